import type { Tree } from '@lezer/common';
import type { QueryNode, RangeNode } from '../query/ast.js';
import type { Span } from '../query/query.js';
import type { Cursor, CursorContext, Keyword } from './cursor.js';
import type { Layout } from './layout.js';
import type { Placeholder } from './placeholder.js';
import type { Spelling } from './spelling.js';

/** The operators that are suggested, by their label. */
export type OperatorLabel = ':' | ':*' | '>' | '>=' | '<' | '<=' | '[ TO ]';

/** What it takes to write and edit a language. */
export interface Writer {
  spelling: Spelling;
  keywords: Partial<Record<Keyword, string>>;
  /** What each operator inserts after a field name. A `|` marks where the cursor goes. */
  operators: Partial<Record<OperatorLabel, string>>;
  /** Whether the engine, not the index pattern, expands the stars in field names, escaped or not. */
  expandsEscapedStars: boolean;
  /** Spells a value to take the place of one end of a range. */
  spellBound(text: string, range: RangeNode): string;
  /** What stands before and after a clause on a nested path, if the language can search one. */
  nest?(path: string): [string, string];
  /** What can be written at a cursor. */
  locate(cursor: Cursor): CursorContext;
  /** Prints an AST as canonical text. `text` is the query that it was read from. */
  print(ast: QueryNode, layout: Layout, text: string): void;
  /** Gives an AST with the same hits and no needless groups, negations or repeated fields. */
  simplify(ast: QueryNode): QueryNode;
  /** Tells what a value that stands at `span` of a parsed template would be a part of. */
  placeholderAt(span: Span, text: string, tree: Tree): Placeholder;
}

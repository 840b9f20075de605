import type { Tree } from '@lezer/common';
import type { QueryNode, RangeNode } from '../query/ast.js';
import type { Span } from '../query/query.js';
import type { Cursor, CursorContext, Keyword } from './cursor.js';
import type { Layout } from './layout.js';
import type { Spelling } from './spelling.js';

/** The operators that are suggested, by their label. */
export type OperatorLabel = ':' | ':*' | '>' | '>=' | '<' | '<=' | '[ TO ]';

/** A place in a template for a value. */
export interface Hole {
  /** Whether a list or a pattern can stand here. Elsewhere the place takes a piece of text. */
  isWhole: boolean;
  /** Whether the place is between quotes or slashes, where only text can stand. */
  isQuoted?: boolean;
  /** Spells text so that here it is that text and nothing else. */
  spell(text: string): string;
}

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
  /** Lays an AST out as canonical text. */
  print(ast: QueryNode, text: string): Layout;
  /** Gives an AST with the same hits and no needless groups, negations or repeated fields. */
  simplify(ast: QueryNode): QueryNode;
  /** Tells what a value that stands at `span` of a parsed template would be a part of. */
  holeAt(span: Span, text: string, tree: Tree): Hole;
}

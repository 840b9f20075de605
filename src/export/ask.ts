// What a query asks of documents, whichever language it came in and whichever it goes out in.

import type { QueryOptions } from '../dsl/options.js';
import type { Field, IndexPattern } from '../index-pattern/index-pattern.js';
import type { End } from '../match/types/search.js';
import type { exportMessages } from '../messages/export.js';
import type { MessageValues } from '../messages/messages.js';
import type { PatternPart } from '../query/ast.js';
import type { Span } from '../query/query.js';
import type { Logic } from './logic.js';

/** What one value, range or regex asks of a field. */
export type Search = (
  | { kind: 'exists' }
  | { kind: 'words'; text: string }
  | { kind: 'phrase'; text: string; slop: number }
  | { kind: 'wildcard'; pattern: readonly PatternPart[]; isAnalyzed?: boolean }
  | { kind: 'regex'; text: string }
  | { kind: 'fuzzy'; text: string; edits: number }
  /** Lucene puts the ends in lower case for a text field, and KQL does not. */
  | { kind: 'range'; lower?: End; upper?: End; isNormalized?: boolean }
) & {
  /** Whether a text field must have every word. */
  needsAll?: boolean;
  ignoreCase?: boolean;
  /** The zone of dates that name none. */
  timeZone?: string;
};

/** A search of one field, or of all that fit a name with stars. */
export interface FieldAsk {
  type: 'field';
  name: string;
  /** Absent where the index pattern has no field of this name. */
  field?: Field;
  search: Search;
  span: Span;
}

/** A condition that one and the same nested object must meet. */
export interface NestedAsk {
  type: 'nested';
  path: string;
  inner: Logic<Ask>;
  span: Span;
}

/** A `gap` is a part that cannot be exported, or that can match nothing. It has been noted. */
export type Ask = FieldAsk | NestedAsk | { type: 'gap' };

/** The key of a note on an export. */
export type NoteKey = keyof typeof exportMessages | 'optional-clause';

/** What one export knows, and the notes that it gathers. */
export interface Export {
  indexPattern: IndexPattern;
  options: QueryOptions;
  /** Whether the other language can search a name with stars, or an object, without a list of its fields. */
  takesLooseNames: boolean;
  note(key: NoteKey, span: Span, values?: MessageValues): void;
}

/** The name that stands for the default fields. */
export const ANY_FIELD = '*';

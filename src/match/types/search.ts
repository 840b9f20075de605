import type { PatternPart } from '../../query/ast.js';
import type { TimeZone } from '../../values/time-zone.js';
import type { Stored } from '../read.js';
import type { Reason } from '../refusal.js';

/** One end of a range. */
export interface End {
  text: string;
  inclusive: boolean;
}

/** What a query asks of a field, whichever language and kind of Query DSL it came in. */
export type Search = (
  | { kind: 'exists' }
  | { kind: 'terms'; texts: readonly string[]; ignoreCase?: boolean }
  | { kind: 'words'; text: string; needsAll?: boolean; endsInPrefix?: boolean }
  | { kind: 'phrase'; text: string; slop: number }
  /** Any of several `words` or `phrase` searches. If lenient, it skips values of the wrong type. */
  | { kind: 'list'; texts: readonly string[]; quoted: boolean; lenient: boolean }
  | { kind: 'range'; lower?: End; upper?: End }
  | { kind: 'wildcard'; pattern: readonly PatternPart[]; ignoreCase?: boolean }
  | { kind: 'regex'; text: string }
  | { kind: 'fuzzy'; text: string; edits: number }
) & {
  /** Whether patterns and range ends are put in lower case for a text field, as Lucene's are. */
  normalize?: boolean;
  /** The time zone of dates that name none. */
  zone?: TimeZone;
  /** The format of the dates in the search, where it is not the field's own. */
  format?: string;
};

/** Tests the values of a field that has some. */
export type ValuesTest = (stored: Stored) => boolean;

/**
 * How a type of field answers a search: with a test, with the reason why the engine rejects the
 * search, or with nothing if no word is left of it after analysis.
 */
export type FieldType = (search: Search, now: number) => ValuesTest | Reason | undefined;

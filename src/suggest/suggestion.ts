import type { Field } from '../index-pattern/index-pattern.js';
import type { Change } from '../query/change.js';
import type { Span } from '../query/query.js';

/** Something to write at the cursor. Apply it as the change that it is. */
export interface Suggestion extends Change {
  kind: 'field' | 'operator' | 'value' | 'keyword' | 'history';
  /** Bare: a field name, an unquoted value, `:`, `:*`, `>=`, `and`. */
  label: string;
  /** The field's description, or a few words on what an operator or keyword does. */
  description?: string;
  /** The parts of `label` that match what was typed. */
  matches?: readonly Span[];
  /** The field that a `field` suggestion names. */
  field?: Field;
  /** The name of the variable that a `value` suggestion writes, without its `$`. */
  variable?: string;
  /** How many documents have a `value`. */
  count?: number;
  /** Where the cursor belongs afterwards, as an offset into `insert`. Default: at its end. */
  cursor?: number;
}

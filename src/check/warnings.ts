import type { CheckInput } from '../dsl/options.js';
import type { Diagnostic } from '../query/diagnostic.js';
import { partsOf } from './query-parts.js';
import { review } from './review.js';

/** The warnings and notes of the built-in checks, for a query without a policy. */
export function findWarnings(input: CheckInput): Diagnostic[] {
  return review(partsOf(input));
}

import type { IndexPattern } from '../../index-pattern/index-pattern.js';

/** The default of `fieldsMaxAge`, in milliseconds. */
export const FIELDS_MAX_AGE = 300_000;

const PARTIAL_MAX_AGE = 10_000;

/** How long to keep a pattern. A partial one goes sooner, since its missing indices may be back. */
export const patternMaxAge =
  (maxAge: number) =>
  ({ partial }: IndexPattern): number =>
    partial ? Math.min(maxAge, PARTIAL_MAX_AGE) : maxAge;

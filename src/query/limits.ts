/** Bounds on the work that one query can cause. */
export interface Limits {
  /** The longest query, in UTF-16 code units. Default 1,000,000. */
  maxLength?: number;
  /** The deepest nesting of brackets. Default 200. */
  maxDepth?: number;
}

/** The default of `maxLength`. */
export const MAX_LENGTH = 1_000_000;

/** The default of `maxDepth`. */
export const MAX_DEPTH = 200;

/** The most diagnostics that one call reports. */
export const MAX_DIAGNOSTICS = 100;

import { MAX_SEARCHES } from '../index-pattern/counting.js';

/** The most that one request to `providerHandler` may hold. */
export const LIMITS = {
  /** Bytes of the body. */
  body: 500_000,
  /** The `limit` of a request for values. */
  values: 1000,
  clauses: 100,
  filters: 100,
  searches: MAX_SEARCHES,
  /** Characters of a prefix, a field name or any other text that is not a query. */
  text: 1000,
  /** Characters of Query DSL, once wildcards over fields and variables are written out. */
  compiled: 4_000_000,
} as const;

/** A request that the handler refuses. Its message is written for the client. */
export class BadRequest extends Error {
  override readonly name = 'BadRequest';
  readonly status: number;

  constructor(message: string, status = 400) {
    super(message);
    this.status = status;
  }
}

/** Gives a function that adds up the size of JSON, and throws once it is over `LIMITS.compiled`. */
export function sizeBudget(): (json: unknown) => void {
  let left: number = LIMITS.compiled;
  // Not `JSON.stringify`, which would run out of memory on one long value under many fields.
  return function spend(json) {
    left -= typeof json === 'string' ? json.length + 3 : 3;
    if (left < 0) {
      const limit = `The limit is ${LIMITS.compiled} characters of Query DSL.`;
      throw new BadRequest(`The queries and filters are too large once compiled. ${limit}`, 413);
    }
    if (typeof json !== 'object' || json === null) return;
    if (!Array.isArray(json)) Object.keys(json).forEach(spend);
    Object.values(json).forEach(spend);
  };
}

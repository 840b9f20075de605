import type { matchingMessages } from '../messages/matching.js';

/** Why a query cannot be matched, with the values for its message. */
export interface Reason {
  key: keyof typeof matchingMessages;
  field?: string;
  type?: string;
  value?: string;
  format?: string;
}

/** Carries a reason up to where the query's text is known, and it can become a `QueryError`. */
export class Refusal extends Error {
  readonly reason: Reason;

  constructor(reason: Reason) {
    super(reason.key);
    this.reason = reason;
  }
}

/** Stops the making of a matcher. */
export function refuse(reason: Reason): never {
  throw new Refusal(reason);
}

/** Refuses a kind of query, or a parameter, that only an engine evaluates. */
export function refuseFeature(name: string): never {
  return refuse({ key: 'cannot-evaluate.feature', value: name });
}

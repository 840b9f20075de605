/** A rule, or a state, that cannot be run. For a query, `cause` has the `QueryError` or the engine's refusal. */
export class RuleError extends Error {
  override readonly name = 'RuleError';
  /** The path of the property at fault, such as `window`, `groupBy[1]` or `entities.query`. */
  readonly property: string;
  /** The message without the property, to show beside a form's field. */
  readonly reason: string;

  constructor(property: string, reason: string, options?: ErrorOptions) {
    super(`Invalid "${property}": ${reason}`, options);
    this.property = property;
    this.reason = reason;
  }
}

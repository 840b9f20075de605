import type { Change } from './change.js';
import type { Span } from './query.js';

/** An error cannot be compiled. A warning compiles, but probably does not do what was meant. */
export type Severity = 'error' | 'warning' | 'info';

/** An edit that mends what a diagnostic reports. */
export interface Fix {
  label: string;
  changes: readonly Change[];
}

/** Something wrong with, or worth knowing about, a span of a query. */
export interface Diagnostic extends Span {
  severity: Severity;
  /** A stable, kebab-case name for the kind of mistake. */
  code: string;
  /** Names the cause and the way out. */
  message: string;
  /** The likeliest fix comes first. */
  fixes: readonly Fix[];
}

/** Thrown for a query that cannot be compiled or evaluated. */
export class QueryError extends Error {
  override readonly name = 'QueryError';
  /** The errors, in the order of the text. */
  readonly diagnostics: readonly Diagnostic[];

  constructor(diagnostics: readonly Diagnostic[]) {
    super(diagnostics[0]?.message);
    this.diagnostics = diagnostics;
  }
}

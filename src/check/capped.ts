import type { Diagnostic } from '../query/diagnostic.js';
import { MAX_DIAGNOSTICS } from '../query/limits.js';

const RANKS = { error: 0, warning: 1, info: 2 };

/** The gravest diagnostics, as many as are ever reported, in the order of the text. */
export function capped(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return [...diagnostics]
    .sort((a, b) => RANKS[a.severity] - RANKS[b.severity] || a.from - b.from)
    .slice(0, MAX_DIAGNOSTICS)
    .sort((a, b) => a.from - b.from);
}

import { errorMessages } from '../messages/errors.js';
import { codeOf, describe, type Finding } from '../messages/finding.js';
import { warningMessages } from '../messages/warnings.js';
import type { Diagnostic, Severity } from '../query/diagnostic.js';
import { MAX_DIAGNOSTICS } from '../query/limits.js';
import type { Span } from '../query/query.js';
import { checks } from './checks.js';
import type { QueryParts } from './query-parts.js';

/** What a host makes of each code. */
export type Severities = Readonly<Partial<Record<string, Severity | 'off'>>>;

const RANKS = { error: 0, warning: 1, info: 2 };
const CATALOG = { ...errorMessages, ...warningMessages };

/** The severity of a code: the host's, or else the one that it comes with. */
export function severityOf(code: string, own: Severity, severities: Severities): Severity | 'off' {
  return (Object.hasOwn(severities, code) ? severities[code] : undefined) ?? own;
}

/** Words findings as diagnostics. Those that overlap a claimed span are symptoms, and are dropped. */
export function report<Key extends string>(
  findings: Iterable<Finding<Key>>,
  catalog: Record<Key, string>,
  own: Severity,
  { text, options }: QueryParts,
  severities: Severities,
  claimed: Span[] = [],
): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  const counts = new Map<string, number>();
  // A check may find several codes, so it can stop early only if none of them could be an error.
  const raises = own === 'error' || Object.values(severities).includes('error');
  for (const finding of findings) {
    const code = codeOf(finding.key);
    const severity = severityOf(code, own, severities);
    // What the host has made an error must never hide behind a warning.
    if (
      severity !== 'error' &&
      claimed.some(({ from, to }) => from < finding.to && finding.from < to)
    )
      continue;
    const count = (counts.get(code) ?? 0) + 1;
    counts.set(code, count);
    if (count > MAX_DIAGNOSTICS) {
      if (raises) continue;
      break;
    }
    claimed.push(finding);
    if (severity !== 'off')
      diagnostics.push(...describe([finding], severity, catalog, text, options));
  }
  return diagnostics;
}

/** Runs the built-in checks. */
export function review(parts: QueryParts, severities: Severities = {}): Diagnostic[] {
  const claimed: Span[] = [];
  return checks
    .filter(({ language = parts.query.language }) => language === parts.query.language)
    .flatMap(({ check, severity }) =>
      report(check(parts), CATALOG, severity ?? 'warning', parts, severities, claimed),
    );
}

/** The gravest diagnostics, as many as are ever reported, in the order of the text. */
export function capped(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return [...diagnostics]
    .sort((a, b) => RANKS[a.severity] - RANKS[b.severity] || a.from - b.from)
    .slice(0, MAX_DIAGNOSTICS)
    .sort((a, b) => a.from - b.from);
}

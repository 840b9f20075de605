import { readContext } from '../dsl/read-context.js';
import { fixChecker, type Trial } from '../languages/checked-fixes.js';
import { readUnchecked } from '../languages/read.js';
import { variableKeeper } from '../languages/variables-in-text.js';
import { errorMessages } from '../messages/errors.js';
import { codeOf, describe, finding, type Finding } from '../messages/finding.js';
import { noteMessages, warningMessages } from '../messages/warnings.js';
import type { Change } from '../query/change.js';
import type { Diagnostic, Severity } from '../query/diagnostic.js';
import { MAX_DIAGNOSTICS } from '../query/limits.js';
import type { Span } from '../query/query.js';
import { overlap } from '../syntax/text.js';
import { meaningChecks, pastingChecks, syntaxChecks, type Registration } from './checks.js';
import { unicodeEscapesIn } from './kql/not-portable.js';
import { partsOf, type CheckFinding, type QueryParts } from './query-parts.js';
import { disturbsSurroundings } from './surroundings.js';
import { misreadsVariable } from './values/variables.js';

/** What a host makes of each code. */
export type Severities = Readonly<Partial<Record<string, Severity | 'off'>>>;

interface Rated<Found> {
  found: Found;
  severity: Severity;
}

const CATALOG = { ...errorMessages, ...warningMessages };

/** The severity of a code: the host's, or else the one that it comes with. */
export function severityOf(code: string, own: Severity, severities: Severities): Severity | 'off' {
  return (Object.hasOwn(severities, code) ? severities[code] : undefined) ?? own;
}

/** Gives findings their severity. Those that overlap a claimed span are symptoms, and are dropped. */
function rate<Found extends Finding>(
  findings: Iterable<Found>,
  own: Severity,
  severities: Severities,
  claimed: Span[],
): Rated<Found>[] {
  const rated: Rated<Found>[] = [];
  const counts = new Map<string, number>();
  // A check may find several codes, so it can stop early only if none of them could be an error.
  const raises = own === 'error' || Object.values(severities).includes('error');
  for (const found of findings) {
    const code = codeOf(found.key);
    const severity = severityOf(code, own, severities);
    // What the host has made an error must never hide behind a warning.
    if (severity !== 'error' && claimed.some((span) => overlap(span, found))) continue;
    const count = (counts.get(code) ?? 0) + 1;
    counts.set(code, count);
    if (count > MAX_DIAGNOSTICS) {
      if (raises) continue;
      break;
    }
    claimed.push(found);
    if (severity !== 'off') rated.push({ found, severity });
  }
  return rated;
}

/** Words findings as diagnostics, with the severity that the host chose. */
export function report<Key extends string>(
  findings: Iterable<Finding<Key>>,
  catalog: Record<Key, string>,
  own: Severity,
  { text, options }: QueryParts,
  severities: Severities,
): Diagnostic[] {
  return rate(findings, own, severities, []).flatMap(({ found, severity }) =>
    describe([found], severity, catalog, text, options),
  );
}

/** What the built-in checks find. Notes are rated last, so that none hides a warning. */
function runChecks(parts: QueryParts, severities: Severities): Rated<CheckFinding>[] {
  const claimed: Span[] = [];
  const notes = new Map<string, CheckFinding[]>();
  const isMisread = misreadsVariable(parts);
  function* warningsOf(findings: Iterable<CheckFinding>, causes: Span[]): Iterable<CheckFinding> {
    for (const found of findings) {
      const { key, scope } = found;
      if (isMisread(found)) continue;
      if (scope && causes.some((cause) => overlap(cause, scope))) continue;
      if (Object.hasOwn(noteMessages, key)) {
        const alike = notes.get(key) ?? [];
        notes.set(key, alike);
        if (alike.length < MAX_DIAGNOSTICS) alike.push(found);
      } else yield found;
    }
  }
  function run(checks: readonly Registration[]): Rated<CheckFinding>[] {
    const causes = [...claimed];
    return checks
      .filter(({ language = parts.query.language }) => language === parts.query.language)
      .flatMap(({ check }) =>
        rate(warningsOf(check(parts), causes), 'warning', severities, claimed),
      );
  }
  return [
    ...run(pastingChecks),
    ...run(syntaxChecks),
    ...run(meaningChecks),
    ...[...notes.values()].flatMap((alike) => rate(alike, 'info', severities, claimed)),
  ];
}

/** All that a fix must not add to: errors, warnings, and fields that the policy forbids. */
function faultsOf(parts: QueryParts, rated: readonly Rated<CheckFinding>[]): Finding[] {
  const { query, ast, indexPattern, options, names } = parts;
  const forbidden = names.filter(({ name }) => options.policy?.allows(name) === false);
  return [
    ...(readContext(indexPattern, options).compileErrors?.(query, ast) ?? []),
    ...forbidden.slice(0, MAX_DIAGNOSTICS).map((use) => finding('field-not-allowed', use.literal)),
    ...rated.filter(({ severity }) => severity !== 'info').map(({ found }) => found),
  ];
}

/** Runs the built-in checks, and tries each fix before it is offered. */
export function review(parts: QueryParts, severities: Severities = {}): Diagnostic[] {
  const { text, query, indexPattern, options, isField } = parts;
  const rated = runChecks(parts, severities);
  if (!rated.length) return [];

  function tryOut(result: string, edit: Change): Trial {
    const fixed = { ...query, query: result };
    const ast = readUnchecked(fixed, options, { isField });
    if (Array.isArray(ast)) return { findings: ast };
    const after = partsOf({ query: fixed, ast, indexPattern, options });
    return {
      findings: faultsOf(after, runChecks(after, severities)),
      disturbs:
        disturbsSurroundings(parts.ast, ast, edit) ||
        unicodeEscapesIn(result) > unicodeEscapesIn(text),
    };
  }

  const keep = variableKeeper(query, options.variables);
  const check = fixChecker(text, faultsOf(parts, rated), tryOut, keep);
  return rated.flatMap(({ found, severity }) => {
    // Another spelling of the same search must not grow into a different search.
    const checked = check(found, codeOf(found.key) !== 'not-portable');
    return describe([checked], severity, CATALOG, text, options);
  });
}

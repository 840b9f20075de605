import type { CheckInput, Policy } from '../dsl/options.js';
import { finding } from '../messages/finding.js';
import { policyMessages } from '../messages/policy.js';
import type { Diagnostic } from '../query/diagnostic.js';
import { forbiddenFields } from './fields/allowed-fields.js';
import { allowedNames, FieldGuard, type AllowedNames } from './policy-fields.js';
import { allowedPattern, allowsAll } from './policy-guard.js';
import { capped } from './capped.js';
import { report, review, severityOf, type Severities } from './review.js';
import { partsOf, type QueryParts } from './query-parts.js';

/** What a host's check reports. It is a warning without fixes unless it says otherwise. */
export type CustomDiagnostic = Omit<Diagnostic, 'severity' | 'fixes'> & Partial<Diagnostic>;

/** A host's own check. It sees only queries that parse. */
export type CustomCheck = (input: CheckInput) => Iterable<CustomDiagnostic>;

/** A host's rules for queries. */
export interface PolicyOptions {
  /** Changes the severity of a warning or note by its code. Errors that stop a query from compiling stay. */
  severity?: Severities;
  /**
   * The only fields that may be searched and are suggested: names, with `*` as a wildcard, or a
   * test. With a test, whatever the engine would expand by itself is refused, such as free text.
   */
  allowedFields?: readonly string[] | ((field: string) => boolean);
  /** Further checks over the AST. */
  checks?: readonly CustomCheck[];
}

/** A host's test that throws has allowed nothing. */
function holds(test: () => boolean): boolean {
  try {
    return test();
  } catch {
    return false;
  }
}

function reachOf(names: AllowedNames): Policy['reach'] {
  return {
    allowsField: (field, pattern) =>
      holds(() => new FieldGuard(names, pattern).allowsSearch(field, 'other')),
    allowsQuery: (input) =>
      holds(() => {
        const [first] = forbiddenFields(partsOf(input), new FieldGuard(names, input.indexPattern));
        return !first;
      }),
  };
}

/** A check that could not run has not approved the query. */
function failure(error: unknown, parts: QueryParts, severities: Severities): Diagnostic[] {
  const failed = finding('check-failed', parts.ast, [], { cause: String(error) });
  return report([failed], policyMessages, 'error', parts, severities);
}

function runCustom(check: CustomCheck, parts: QueryParts, severities: Severities): Diagnostic[] {
  const { query, ast, indexPattern, options } = parts;
  try {
    return [...check({ query, ast, indexPattern, options })].flatMap((found): Diagnostic[] => {
      const { from, to, code, message, fixes = [] } = found;
      const severity = severityOf(code, found.severity ?? 'warning', severities);
      return severity === 'off' ? [] : [{ from, to, severity, code, message, fixes }];
    });
  } catch (error) {
    return failure(error, parts, severities);
  }
}

/** Runs the built-in checks so that no message or fix names a forbidden field. */
function reviewWithin(parts: QueryParts, guard: FieldGuard, severities: Severities): Diagnostic[] {
  const found = review(parts, severities);
  // Only a query with something to report pays for testing every field of the pattern.
  if (!found.length || !parts.indexPattern) return found;
  const indexPattern = allowedPattern(parts.indexPattern, guard);
  return review(partsOf({ ...parts, indexPattern }), severities);
}

function reviewFields(parts: QueryParts, guard: FieldGuard, severities: Severities): Diagnostic[] {
  try {
    const findings = forbiddenFields(parts, guard);
    const forbidden = report(findings, policyMessages, 'error', parts, severities);
    const isOpen = (one: Diagnostic): boolean =>
      !forbidden.some(({ from, to }) => from === one.from && to === one.to);
    return [...forbidden, ...reviewWithin(parts, guard, severities).filter(isOpen)];
  } catch (error) {
    // No severity lowers this, or a test that throws would allow every field.
    return failure(error, parts, {});
  }
}

/**
 * Makes the `policy` option. What it turns into an error, `validate` reports and `toQueryDsl`
 * throws. It carries the checks with it, so that bundles which only compile do not hold them.
 */
export function createPolicy(rules: PolicyOptions): Policy {
  const { severity = {}, allowedFields, checks = [] } = rules;
  const names = allowedFields && allowedNames(allowedFields);
  return {
    rules,
    allows: names ? (field) => holds(() => names.has(field)) : allowsAll,
    reach: names && reachOf(names),
    review(input) {
      const parts = partsOf(input);
      const builtIn = names
        ? reviewFields(parts, new FieldGuard(names, input.indexPattern), severity)
        : review(parts, severity);
      const custom = checks.flatMap((check) => runCustom(check, parts, severity));
      return capped([...builtIn, ...custom]);
    },
  };
}

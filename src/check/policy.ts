import type { CheckInput, Policy } from '../dsl/options.js';
import { finding } from '../messages/finding.js';
import { policyMessages } from '../messages/policy.js';
import type { Diagnostic } from '../query/diagnostic.js';
import { fitsPattern } from '../query/pattern.js';
import { patternOf } from '../syntax/spelling.js';
import { forbiddenFields } from './fields/allowed-fields.js';
import { capped, report, review, severityOf, type Severities } from './review.js';
import { partsOf, type QueryParts } from './query-parts.js';

/** What a host's check reports. It is a warning without fixes unless it says otherwise. */
export type CustomDiagnostic = Omit<Diagnostic, 'severity' | 'fixes'> & Partial<Diagnostic>;

/** A host's own check. It sees only queries that parse. */
export type CustomCheck = (input: CheckInput) => Iterable<CustomDiagnostic>;

/** A host's rules for queries. */
export interface PolicyOptions {
  /** Changes the severity of a warning or note by its code. Errors that stop a query from compiling stay. */
  severity?: Severities;
  /** The only fields that may be searched and are suggested: names, with `*` as a wildcard, or a test. */
  allowedFields?: readonly string[] | ((field: string) => boolean);
  /** Further checks over the AST. */
  checks?: readonly CustomCheck[];
}

function fieldTest(
  allowed: PolicyOptions['allowedFields'] = () => true,
): (field: string) => boolean {
  if (typeof allowed === 'function') return allowed;
  const names = new Set(allowed);
  const patterns = allowed.filter((name) => name.includes('*')).map((name) => patternOf(name));
  return (field) => names.has(field) || patterns.some((pattern) => fitsPattern(field, pattern));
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
    // A check that could not run has not approved the query.
    const failure = finding('check-failed', ast, [], { cause: String(error) });
    return report([failure], policyMessages, 'error', parts, severities);
  }
}

/**
 * Makes the `policy` option. What it turns into an error, `validate` reports and `toQueryDsl`
 * throws. It carries the checks with it, so that bundles which only compile do not hold them.
 */
export function createPolicy(rules: PolicyOptions): Policy {
  const { severity = {}, allowedFields, checks = [] } = rules;
  const allows = fieldTest(allowedFields);
  return {
    rules,
    allows,
    review(input) {
      const parts = partsOf(input);
      const forbidden = allowedFields
        ? report(forbiddenFields(parts, allows), policyMessages, 'error', parts, severity)
        : [];
      const isOpen = (one: Diagnostic): boolean =>
        !forbidden.some(({ from, to }) => from === one.from && to === one.to);
      const custom = checks.flatMap((check) => runCustom(check, parts, severity));
      return capped([...forbidden, ...review(parts, severity).filter(isOpen), ...custom]);
    },
  };
}

// The `kql-query-bar/rules` entry point.

export { checkRule } from './check-rule.js';
export type { Alert, Boundary, Entity, Group, RuleNote, RuleResult } from './result.js';
export { RuleError } from './rule-error.js';
export type { ContainmentRule, Rule, RuleOptions, RuleQuery, ThresholdRule } from './rule.js';
export { runRule } from './run-rule.js';
export type { RuleState } from './state.js';

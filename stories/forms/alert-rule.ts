import { createMatcher, type Query } from 'kql-query-bar/core';
import { webLogsPattern, type WebLog } from '../data/web-logs.js';

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

/** The ways to reduce the matches of a group to one number. */
export const aggregations = {
  count: (values: number[]): number => values.length,
  sum,
  avg: (values: number[]): number => sum(values) / values.length,
  min: (values: number[]): number => values.reduce((a, b) => Math.min(a, b)),
  max: (values: number[]): number => values.reduce((a, b) => Math.max(a, b)),
};

/** Fires when some measure of the logs that match a query passes a threshold. */
export interface AlertRule {
  query: Query;
  /** How far back to look, in date math, such as `1h`. */
  window: string;
  aggregation: keyof typeof aggregations;
  /** The field to aggregate. `count` needs none. */
  field: 'bytes' | 'duration';
  groupBy: '' | 'host' | 'method' | 'response' | 'extension';
  threshold: number;
}

/** What a rule would do now. */
export interface RuleTest {
  matches: WebLog[];
  /** Highest value first. */
  groups: { name: string; value: number; fires: boolean }[];
}

/** Runs a rule on logs in memory. A server would send `buildEsQuery` to its cluster instead. */
export function testRule(rule: AlertRule, logs: readonly WebLog[]): RuleTest {
  const timeRange = { from: `now-${rule.window}`, to: 'now' };
  const matches = logs.filter(createMatcher(rule.query, webLogsPattern, { timeRange }));
  const valuesByGroup = new Map<string, number[]>();
  for (const log of matches) {
    const name = rule.groupBy ? String(log[rule.groupBy] ?? '(none)') : 'All documents';
    const values = valuesByGroup.get(name) ?? [];
    values.push(log[rule.field]);
    valuesByGroup.set(name, values);
  }
  const groups = [...valuesByGroup].map(([name, values]) => {
    const value = aggregations[rule.aggregation](values);
    return { name, value, fires: value > rule.threshold };
  });
  return { matches, groups: groups.sort((a, b) => b.value - a.value) };
}

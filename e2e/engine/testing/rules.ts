import { elasticsearchProvider } from 'kql-query-bar/core';
import { runRule, type Rule, type RuleOptions, type RuleState } from 'kql-query-bar/rules';
import { engineUrl } from './engine.js';

/** A host's `search` at its plainest: it resolves to the JSON of errors too. */
export const search: RuleOptions['search'] = async (index, body, signal) => {
  const headers = { 'content-type': 'application/json' };
  const init = { method: 'POST', headers, body: JSON.stringify(body), signal };
  return (await fetch(`${engineUrl()}/${index}/_search`, init)).json();
};

/** The pattern of some indices, as the engine lists their fields. */
export const patternOf = (index: string, timeFieldName = 'at') =>
  elasticsearchProvider({ url: engineUrl(), index, timeFieldName }).getIndexPattern();

/** Runs a rule time after time, and keeps its state as text in between. */
export function scheduled(rule: Rule, options: Partial<RuleOptions> = {}) {
  let stored = 'null';
  return async (now: number) => {
    const state: RuleState = JSON.parse(stored);
    const result = await runRule(rule, { search, now, state, ...options });
    stored = JSON.stringify(result.state);
    return result;
  };
}

export const MINUTE = 60_000;
const START = Date.parse('2024-03-05T12:00:00Z');
/** A number of minutes after `START`. */
export const minute = (count: number) => START + count * MINUTE;

import { isObject } from '../../query/json.js';
import { MAX_COUNTED, spelled } from '../limits.js';
import { hitsOf, totalOf } from '../reply.js';
import type { RuleNote } from '../result.js';
import { during, newestFirst } from '../searcher.js';
import { countedIn, notAmong, withMatches } from './counted.js';
import { alertOf, documentsOf, judge, sizeOf, valueAggregations, valueIn } from './measure.js';
import type { Outcome, Run } from './run.js';

const TOO_MANY_MATCHES: RuleNote = {
  code: 'too-many-matches',
  property: 'excludePrevious',
  message: `The window has more than ${spelled(MAX_COUNTED)} matches, so the older ones are remembered by time alone. A document that is indexed late among them will not be counted.`,
};

/** Evaluates a threshold rule over all of its documents, with one search. */
export async function runUngrouped(run: Run): Promise<Outcome> {
  const { rule, searcher, timeField, window, firing } = run;
  const before = rule.excludePrevious ? countedIn(window, run.counted) : undefined;
  const from = before?.upTo === undefined ? window.from : before.upTo + 1;
  const conditions = [during(timeField, { ...window, from })];
  if (before?.documents.length) conditions.push(notAmong(before));

  const size = sizeOf(rule);
  const reply = await searcher.search(conditions, {
    size: Math.max(size, before ? MAX_COUNTED + 1 : 1),
    _source: size > 0,
    sort: newestFirst(timeField),
    aggs: valueAggregations(rule),
  });
  const matches = totalOf(reply);
  const hits = hitsOf(reply);
  const answers = isObject(reply.aggregations) ? reply.aggregations : {};
  const group = judge(rule, [], valueIn(rule, matches, answers));
  const counted = before && withMatches(before, hits);

  return {
    matches,
    groups: [group],
    alerts: group.fires ? [{ ...alertOf(group), documents: documentsOf(hits.slice(0, size)) }] : [],
    recovered: firing.length && !group.fires ? [alertOf(group)] : [],
    firing: group.fires ? [[]] : [],
    counted,
    notes: counted?.upTo === undefined ? [] : [{ ...TOO_MANY_MATCHES }],
  };
}

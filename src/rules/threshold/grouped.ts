import { readBuckets, type Bucket } from '../buckets.js';
import { MAX_CARRIED, MAX_GROUPS, spelled } from '../limits.js';
import { hitsOf, partOf, totalOf } from '../reply.js';
import type { Alert, Group, RuleNote } from '../result.js';
import type { ThresholdRule } from '../rule.js';
import { during, newestFirst } from '../searcher.js';
import {
  alertOf,
  documentsOf,
  judge,
  sizeOf,
  valueAggregations,
  valueIn,
  valueOfNone,
} from './measure.js';
import type { Outcome, Run } from './run.js';

const DEFAULT_GROUPS = 10;
/** The groups whose documents one search fetches. With four fields each, they stay within 1,024 clauses. */
const GROUPS_AT_ONCE = 100;

/** A group, and its bucket if it has documents. */
interface Candidate {
  group: Group;
  bucket?: Bucket;
}

const idOf = (key: readonly string[]): string => JSON.stringify(key);

/** Ties keep the engine's order of keys. Groups without a value come last. */
function ranked(candidates: readonly Candidate[], { aggregate }: ThresholdRule): Candidate[] {
  const sign = aggregate?.op === 'min' ? 1 : -1;
  const rankOf = ({ group: { value } }: Candidate): number =>
    value === undefined ? Infinity : sign * value;
  return [...candidates].sort((a, b) => rankOf(a) - rankOf(b) || 0);
}

/** Documents are fetched once it is known which groups fire, since most groups do not. */
async function withDocuments(run: Run, firing: readonly Candidate[]): Promise<Alert[]> {
  const { rule, searcher, timeField, window } = run;
  const size = sizeOf(rule);
  const documents = new Map<Group, Alert['documents']>();
  const wanted = firing.flatMap(({ group, bucket }) => (bucket && size ? { group, bucket } : []));
  for (let start = 0; start < wanted.length; start += GROUPS_AT_ONCE) {
    const batch = wanted.slice(start, start + GROUPS_AT_ONCE);
    const filters = Object.fromEntries(batch.map(({ bucket }, at) => [at, bucket.query()]));
    const newest = { top_hits: { size, sort: newestFirst(timeField) } };
    const reply = await searcher.search([during(timeField, window)], {
      aggs: { groups: { filters: { filters }, aggs: { newest } } },
    });
    totalOf(reply);
    for (const [at, { group }] of batch.entries()) {
      const answer = partOf(reply, 'aggregations', 'groups', 'buckets', String(at), 'newest');
      documents.set(group, documentsOf(hitsOf(answer)));
    }
  }
  return firing.map(({ group }) => ({ ...alertOf(group), documents: documents.get(group) ?? [] }));
}

function notesOn(top: number, passedOver: number, isCut: boolean, forgotten: number): RuleNote[] {
  const notes: RuleNote[] = [];
  if (isCut) {
    const message = `There are more than ${spelled(MAX_GROUPS)} groups. Only the first ${spelled(MAX_GROUPS)}, in the order of their values, were checked. Narrow the query or the window.`;
    notes.push({ code: 'too-many-groups', property: 'groupBy', message });
  }
  if (passedOver) {
    const others = passedOver === 1 ? 'group meets' : 'groups meet';
    const message = `${spelled(passedOver)} more ${others} the threshold outside the top ${spelled(top)}. Raise "groups" to be alerted.`;
    notes.push({ code: 'outside-top-groups', property: 'groups', message });
  }
  if (forgotten) {
    const message = `More than ${spelled(MAX_CARRIED)} alerts outside the top groups have not recovered. ${spelled(forgotten)} of them were forgotten, and their recovery will not be reported.`;
    notes.push({ code: 'state-full', property: 'groupBy', message });
  }
  return notes;
}

/** Evaluates a threshold rule for each of its top groups. */
export async function runGrouped(run: Run): Promise<Outcome> {
  const { rule, searcher, timeField, window } = run;
  const { groupBy = [], groups: count = DEFAULT_GROUPS } = rule;
  const { matches, buckets, isCut } = await readBuckets(searcher, {
    conditions: [during(timeField, window)],
    fields: groupBy,
    property: 'groupBy',
    aggs: valueAggregations(rule),
    limit: MAX_GROUPS,
  });
  const present = buckets.map((bucket): Candidate => {
    const { key, answer } = bucket;
    return { group: judge(rule, key, valueIn(rule, answer.doc_count, answer)), bucket };
  });

  const fired = new Set(run.firing.map(idOf));
  const seen = new Set(buckets.map(({ key }) => idOf(key)));
  const absent = run.firing.filter((key) => !seen.has(idOf(key)));
  // A group that fired for too few documents has not recovered by having none. Past the limit,
  // though, an absent group may only be unread.
  const silent = isCut ? [] : absent.map((key) => ({ group: judge(rule, key, valueOfNone(rule)) }));
  const all = ranked([...present, ...silent], rule);

  const top = all.slice(0, count);
  const firing = top.filter(({ group }) => group.fires);
  const passedOver = all.slice(count).flatMap(({ group }) => (group.fires ? [group.key] : []));
  // Nor has a group recovered by being overtaken.
  const carried = [...passedOver.filter((key) => fired.has(idOf(key))), ...(isCut ? absent : [])];
  return {
    matches,
    groups: top.map(({ group }) => group),
    alerts: await withDocuments(run, firing),
    recovered: all.flatMap(({ group }) =>
      !group.fires && fired.has(idOf(group.key)) ? alertOf(group) : [],
    ),
    firing: [...firing.map(({ group }) => group.key), ...carried.slice(0, MAX_CARRIED)],
    notes: notesOn(count, passedOver.length, isCut, Math.max(carried.length - MAX_CARRIED, 0)),
  };
}

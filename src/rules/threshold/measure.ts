import type { JsonObject } from '../../query/json.js';
import { lacks, partOf, type Hit } from '../reply.js';
import type { Alert, Group } from '../result.js';
import type { ThresholdRule } from '../rule.js';

const DEFAULT_SIZE = 10;

/** How many documents each alert of a rule carries. */
export const sizeOf = ({ size = DEFAULT_SIZE }: ThresholdRule): number => size;

/** Hits as an alert carries them. */
export function documentsOf(hits: readonly Hit[]): Required<Alert>['documents'] {
  return hits.map(({ _index, _id, _source = {} }) => ({ _index, _id, _source }));
}

/** The aggregations that work out a rule's value. A count needs none. */
export function valueAggregations({ aggregate }: ThresholdRule): object {
  if (!aggregate || aggregate.op === 'count') return {};
  return { measure: { [aggregate.op]: { field: aggregate.field } } };
}

/** Reads the value of some documents from their count, or from the answer to `valueAggregations`. */
export function valueIn(
  { aggregate }: ThresholdRule,
  count: unknown,
  answers: JsonObject,
): number | undefined {
  const isCount = !aggregate || aggregate.op === 'count';
  const value = isCount ? count : partOf(answers, 'measure').value;
  if (value === undefined) throw lacks(isCount ? 'doc_count' : 'value');
  // JSON has no infinity, so the engines send it as text.
  return value === null ? undefined : Number(value);
}

/** The value of no documents, as the engine has it. */
export function valueOfNone({ aggregate }: ThresholdRule): number | undefined {
  return !aggregate || aggregate.op === 'count' || aggregate.op === 'sum' ? 0 : undefined;
}

function passes(value: number, { comparator, threshold }: ThresholdRule): boolean {
  const [first = NaN, second = NaN] = threshold;
  switch (comparator) {
    case '>':
      return value > first;
    case '>=':
      return value >= first;
    case '<':
      return value < first;
    case '<=':
      return value <= first;
    case 'between':
      return value >= first && value <= second;
  }
}

/** Holds a value against a rule's threshold. */
export function judge(rule: ThresholdRule, key: string[], value: number | undefined): Group {
  return value === undefined ? { key, fires: false } : { key, value, fires: passes(value, rule) };
}

/** A group as an alert, without documents. */
export const alertOf = ({ fires, ...alert }: Group): Alert => alert;

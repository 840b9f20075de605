import type { Field } from '../index-pattern/index-pattern.js';
import type { QueryDsl } from './query-dsl.js';

/** A value as it stands in Query DSL. */
export type Scalar = string | number | boolean | null;

/** The tests on a scripted field: equality with `value`, or the ends of a range. */
export type ScriptTests = Partial<Record<'value' | 'gt' | 'gte' | 'lt' | 'lte', Scalar>>;

type Key = keyof ScriptTests;

const SIGNS = { value: '==', gt: '>', gte: '>=', lt: '<', lte: '<=' };

/** Scripts compare without coercion, so the value must have the field's type already. */
function typed(value: Scalar, key: Key, { type }: Pick<Field, 'type'>): Scalar {
  const text = String(value);
  if (type === 'number') return text.trim() && Number.isFinite(Number(text)) ? Number(text) : value;
  if (type === 'boolean') return text === 'true' || (text === 'false' ? false : value);
  if (type !== 'date') return value === null ? value : text;
  if (!/^\d{4}(-|$)/.test(text)) return typed(value, key, { type: 'number' });
  // As on the engine, missing time parts round up for these two, and the default zone is UTC.
  const rest = key === 'gt' || key === 'lte' ? '0000-01-01T23:59:59.999' : '0000-01-01T00:00';
  const whole = /T.*[.Z+-]/.test(text) ? text : text + rest.slice(text.length);
  const time = Date.parse(whole.replace(/T[\d:.]+$/, '$&Z'));
  return Number.isNaN(time) ? value : time;
}

function painlessSource({ type, script }: Field, keys: Key[]): string {
  const conditions = keys.map((key) =>
    type === 'string' || type === 'boolean'
      ? `v.toString().compareTo('' + params.${key}) ${SIGNS[key]} 0`
      : `v ${SIGNS[key]} params.${key}`,
  );
  const toMillis =
    type === 'date' ? ' if (!(v instanceof Number)) v = v.toInstant().toEpochMilli();' : '';
  // The lambda lets the field's script have statements and returns of its own.
  return (
    `def run(Supplier s) { return s.get(); } def r = run(() -> { ${script}\n});` +
    ` for (def item : r instanceof List ? r : [r]) { def v = item; if (v == null) continue;${toMillis}` +
    ` if (${conditions.join(' && ')}) return true; } return false;`
  );
}

/** Tests a scripted field. The user's values go in `params`, never into the source. */
export function scriptQuery(field: Field, tests: ScriptTests): QueryDsl {
  const { lang = 'painless', script, type } = field;
  // As on a stored field, a date equals all the time up to its rounded end.
  const { value } = tests;
  const ends: ScriptTests = type === 'date' && value ? { gte: value, lte: value } : tests;
  const keys = Object.keys(ends) as Key[];
  const params = Object.fromEntries(keys.map((key) => [key, typed(ends[key] ?? null, key, field)]));
  const source =
    lang === 'painless'
      ? painlessSource(field, keys)
      : keys.map((key) => `(${script}) ${SIGNS[key]} ${key}`).join(' && ');
  return { script: { script: { source, lang, params } } };
}

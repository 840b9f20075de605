import type { Field } from '../index-pattern/index-pattern.js';
import type { QueryDsl } from './query-dsl.js';

/** A value as it stands in Query DSL. */
export type Scalar = string | number | boolean | null;

/** The tests on a scripted field: equality with `value`, or the ends of a range. */
export type ScriptTests = Partial<Record<'value' | 'gt' | 'gte' | 'lt' | 'lte', Scalar>>;

const SIGNS = { value: '==', gt: '>', gte: '>=', lt: '<', lte: '<=' };

/** Scripts compare without coercion, so the value must have the field's type already. */
function typed(value: Scalar, { type }: Field): Scalar {
  const text = String(value);
  if (type === 'number') return text.trim() && Number.isFinite(Number(text)) ? Number(text) : value;
  if (type === 'boolean') return text === 'true' || (text === 'false' ? false : value);
  if (type !== 'date') return value === null ? value : text;
  // Without a zone, JavaScript would read a time as local and the engine reads it as UTC.
  const time = /^-?\d{5,}$/.test(text)
    ? Number(text)
    : Date.parse(text.replace(/T[\d:.]+$/, '$&Z'));
  return Number.isNaN(time) ? value : time;
}

function painlessSource(field: Field, tests: [keyof ScriptTests, string][]): string {
  const conditions = tests.map(([key, sign]) =>
    field.type === 'string' && key !== 'value'
      ? `v.compareTo(params.${key}) ${sign} 0`
      : `v ${sign} params.${key}`,
  );
  const toMillis =
    field.type === 'date' ? ' if (!(v instanceof Number)) v = v.toInstant().toEpochMilli();' : '';
  // The lambda lets the field's script have statements and returns of its own.
  return (
    `def run(Supplier s) { return s.get(); } def v = run(() -> { ${field.script}\n});` +
    ` if (v == null) return false;${toMillis} return ${conditions.join(' && ')};`
  );
}

/** Tests a scripted field. The user's values go in `params`, never into the source. */
export function scriptQuery(field: Field, tests: ScriptTests): QueryDsl {
  const { lang = 'painless', script } = field;
  const entries = Object.entries(tests) as [keyof ScriptTests, Scalar][];
  const params = Object.fromEntries(entries.map(([key, value]) => [key, typed(value, field)]));
  const signs = entries.map(([key]): [keyof ScriptTests, string] => [key, SIGNS[key]]);
  const source =
    lang === 'painless'
      ? painlessSource(field, signs)
      : signs.map(([key, sign]) => `(${script}) ${sign} ${key}`).join(' && ');
  return { script: { script: { source, lang, params } } };
}

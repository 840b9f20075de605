import type { QueryDsl } from '../dsl/query-dsl.js';
import { isObject } from '../query/json.js';
import type { Fields } from './fields.js';
import { leafOf } from './leaves.js';
import { gatherLists, type List, type ListItem } from './lists.js';
import { always, combine, never, type Test } from './logic.js';
import { parametersOf, valueText } from './parameters.js';
import { listOf, someValue } from './read.js';
import { refuse, refuseFeature } from './refusal.js';

/** Recognises what KQL and filters write for a plain value, with a field or without. */
function listItemOf(dsl: unknown): ListItem | undefined {
  const { match, match_phrase: phrase, multi_match: multi } = (dsl ?? {}) as QueryDsl;
  if (multi) {
    const { type, query: text, lenient, ...others } = multi;
    const quoted = type === 'phrase';
    const isPlain = (quoted || type === 'best_fields') && lenient && !Object.keys(others).length;
    return isPlain && typeof text === 'string' ? { name: '*', text, quoted, lenient } : undefined;
  }
  const [[name = '', text] = [], extra] = Object.entries(match ?? phrase ?? {});
  return typeof text === 'string' && !extra
    ? { name, text, quoted: !match, lenient: false }
    : undefined;
}

function bool(body: unknown, fields: Fields): Test {
  const own = parametersOf(body, ['must', 'filter', 'should', 'must_not', 'minimum_should_match']);
  const tests = (clauses: unknown): Test[] => listOf(clauses).map((dsl) => compile(dsl, fields));
  const minimum = String(own.minimum_should_match ?? 0);
  if (!/^\d+$/.test(minimum)) refuseFeature(`minimum_should_match: ${minimum}`);
  const alternatives = (clauses: unknown): Test[] => {
    const { lists, rest } = gatherLists(listOf(clauses), listItemOf);
    const search = ({ name, search }: List): Test =>
      fields.search(name, search, search.lenient) ?? never;
    return [...lists.map(search), ...tests(rest)];
  };
  const must = [...tests(own.filter), ...tests(own.must)];
  const should = (Number(minimum) > 1 ? tests : alternatives)(own.should);
  const prohibited = alternatives(own.must_not);
  if (!must.length && !should.length && !prohibited.length) return always;
  return combine({ must, should, must_not: prohibited }, Number(minimum));
}

function nested(body: unknown, fields: Fields): Test {
  const own = parametersOf(body, ['path', 'query', 'ignore_unmapped']);
  const path = valueText(own.path);
  const inner = fields.inside(path);
  if (!inner)
    return own.ignore_unmapped ? never : refuse({ key: 'rejected-value.nested', field: path });
  const test = compile(own.query, inner);
  const read = fields.reader(path);
  const hasObject = someValue((value) => isObject(value) && test(value));
  return (source) => hasObject(read(source));
}

/**
 * Turns Query DSL into closures, so that no document pays for reading the query.
 *
 * @throws {Refusal} for what the engine would reject, and for what only an engine can evaluate.
 */
export function compile(dsl: unknown, fields: Fields): Test {
  const [entry, extra] = Object.entries(isObject(dsl) ? dsl : {});
  if (!entry || extra) return refuseFeature(JSON.stringify(dsl));
  const [kind, body] = entry;
  if (kind === 'bool') return bool(body, fields);
  if (kind === 'nested') return nested(body, fields);
  if (kind === 'script') return refuse({ key: 'cannot-evaluate.script' });
  return (leafOf(kind) ?? refuseFeature(kind))(body, fields);
}

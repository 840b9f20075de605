import { isKeyword, type FieldIndex } from '../index-pattern/field-index.js';
import type { QueryDsl } from './query-dsl.js';

/** The default of the engines' `index.max_terms_count`. */
const MAX_TERMS = 65_536;

/** The clauses of a `bool` query that has nothing but `key`, so that they can stand without it. */
function only(key: 'should' | 'filter' | 'must' | 'must_not', { bool }: QueryDsl): QueryDsl[] {
  const { [key]: clauses, ...rest } = bool ?? {};
  const expected = key === 'should' ? '{"minimum_should_match":1}' : '{}';
  return clauses && JSON.stringify(rest) === expected ? [clauses].flat() : [];
}

/** Opens wrappers at any depth. An empty one stays, since the engine reads it as `match_all`. */
function opened(key: 'should' | 'filter' | 'must', dsl: QueryDsl): QueryDsl[] {
  const clauses = only(key, dsl);
  return clauses.length ? clauses.flatMap((clause) => opened(key, clause)) : [dsl];
}

/** The field and value of a query that finds just what `terms` would find. */
function exactTest(dsl: QueryDsl, index: FieldIndex): [string, string] | undefined {
  const tests: object = dsl.term ?? dsl.match ?? dsl.match_phrase ?? {};
  const [name, test] = Object.entries(tests)[0] ?? [''];
  const value: unknown = dsl.term && Object.keys(test ?? {}).join() === 'value' ? test.value : test;
  const field = index.get(name);
  const isExact = isKeyword(field) || field?.type === 'number' || field?.type === 'ip';
  return isExact && typeof value !== 'object' ? [name, value as string] : undefined;
}

/** Compacts alternatives, and joins those on one field into `terms`. */
function merged(alternatives: QueryDsl[], index: FieldIndex): QueryDsl[] {
  const result: QueryDsl[] = [];
  const lists = new Map<string, { at: number; values: string[] }>();
  for (const dsl of alternatives.flatMap((dsl) => opened('should', dsl))) {
    const test = exactTest(dsl, index);
    if (!test) {
      result.push(compact(dsl, index));
      continue;
    }
    const [name, value] = test;
    // One CIDR block would make Elasticsearch spend a clause on every address in the list.
    const key = `${index.get(name)?.type === 'ip' && /\//.test(value)}${name}`;
    const list = lists.get(key);
    if (list && list.values.length < MAX_TERMS) {
      list.values.push(value);
      result[list.at] = { terms: { [name]: list.values } };
    } else lists.set(key, { at: result.push(dsl) - 1, values: [value] });
  }
  return result;
}

/** Gives smaller Query DSL with the same hits. Scores may differ. Unknown shapes stay as they are. */
export function compact(dsl: QueryDsl, index: FieldIndex): QueryDsl {
  if (dsl.nested) return { nested: { ...dsl.nested, query: compact(dsl.nested.query, index) } };
  if (only('should', dsl).length) {
    const should = merged([dsl], index);
    return should[1] ? { bool: { should, minimum_should_match: 1 } } : (should[0] ?? dsl);
  }
  const key = dsl.bool?.must ? 'must' : 'filter';
  const clauses = opened(key, dsl);
  const wanted = clauses.filter((clause) => !only('must_not', clause).length);
  if (wanted[0] === dsl) return dsl;
  const all = wanted.map((clause) => compact(clause, index));
  const none = merged(
    clauses.flatMap((clause) => only('must_not', clause)),
    index,
  );
  if (all[0] && clauses.length === 1) return all[0];
  return { bool: { ...(all[0] && { [key]: all }), ...(none[0] && { must_not: none }) } };
}

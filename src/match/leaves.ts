import { isObject, type JsonObject } from '../query/json.js';
import { readLiteral } from '../lucene/literal.js';
import type { Fields } from './fields.js';
import { boundingBox, hasPointIn, polygon, type Area } from './geo.js';
import { always, anyOf, never, type Test } from './logic.js';
import { isAnd, keyedByField, parametersOf, valueText, zoneOf } from './parameters.js';
import { queryStringTest } from './query-string.js';
import { listOf } from './read.js';
import { refuse, refuseFeature } from './refusal.js';
import type { End, Search } from './types/search.js';

type Leaf = (body: unknown, fields: Fields) => Test;

/** A query of the form `{ field: value }` or `{ field: { [main]: value, …parameters } }`. */
function onField(
  [main, ...others]: [string, ...string[]],
  toSearch: (text: string, parameters: JsonObject) => Search,
): Leaf {
  return (body, fields) => {
    const [name, given] = keyedByField(body);
    const isLong = isObject(given) && !(given instanceof Date);
    const parameters = isLong ? parametersOf(given, [main, ...others]) : { [main]: given };
    const search = toSearch(valueText(parameters[main], name), parameters);
    return fields.search(name, search, parameters.lenient === true) ?? never;
  };
}

function wildcard(text: string, { case_insensitive: ignoreCase }: JsonObject): Search {
  // Unlike Lucene's syntax, this has no `\u` escape, and a last backslash is itself.
  const source = text.replace(/\\([^]?)/g, (escape, next) =>
    next === 'u' ? next : next ? escape : '\\\\',
  );
  const { pattern, text: plain = '' } = readLiteral(source, 0, false) ?? {};
  return pattern
    ? { kind: 'wildcard', pattern, ignoreCase: ignoreCase === true }
    : { kind: 'terms', texts: [plain], ignoreCase: ignoreCase === true };
}

const terms: Leaf = (body, fields) => {
  const [name, values] = keyedByField(body);
  if (!Array.isArray(values)) return refuseFeature('terms lookup');
  const texts = values.map((value) => valueText(value, name));
  return fields.search(name, { kind: 'terms', texts }) ?? never;
};

const range: Leaf = (body, fields) => {
  const [name, given] = keyedByField(body);
  const ends = parametersOf(given, ['gt', 'gte', 'lt', 'lte', 'time_zone', 'format']);
  const format = ends.format === undefined ? undefined : String(ends.format);
  const end = (key: 'gt' | 'lt'): End | undefined => {
    // Of `gt` and `gte` together, the engine takes the later.
    const [found, value] =
      Object.entries(ends).findLast(([own, value]) => own.startsWith(key) && value !== undefined) ??
      [];
    return found && value !== null
      ? { text: valueText(value), inclusive: found !== key }
      : undefined;
  };
  const [lower, upper, zone] = [end('gt'), end('lt'), zoneOf(ends.time_zone)];
  const search: Search =
    lower || upper ? { kind: 'range', lower, upper, zone, format } : { kind: 'exists' };
  return fields.search(name, search) ?? never;
};

/** The names in a `fields` parameter, without their boosts. */
export const namesIn = (fields: unknown): string[] =>
  listOf(fields).map((name) => String(name).replace(/\^[\d.]+$/, ''));

const multiMatch: Leaf = (body, fields) => {
  const own = parametersOf(body, ['query', 'type', 'fields', 'lenient', 'operator', 'slop']);
  const { type = 'best_fields', slop = 0 } = own;
  if (!/^(phrase|(best|most)_fields)$/.test(String(type))) refuseFeature(`type: ${type}`);
  const text = valueText(own.query);
  const search: Search =
    type === 'phrase'
      ? { kind: 'phrase', text, slop: Number(slop) }
      : { kind: 'words', text, needsAll: isAnd(own.operator) };
  const listed = namesIn(own.fields);
  const names = listed.length ? listed : ['*'];
  const lenient = Boolean(own.lenient ?? names.includes('*'));
  return anyOf(names.map((name) => fields.search(name, search, lenient) ?? never));
};

const queryString: Leaf = (body, fields) => {
  const own = parametersOf(body, [
    ...['query', 'fields', 'default_field', 'default_operator', 'lenient'],
    ...['analyze_wildcard', 'phrase_slop', 'time_zone'],
  ]);
  const names = namesIn(own.fields);
  const target = names.length ? names : String(own.default_field ?? '*');
  const query = {
    text: valueText(own.query),
    target,
    // Searching all fields makes the whole query lenient, even the clauses that name a field.
    lenient: Boolean(own.lenient ?? [target].flat().includes('*')),
    operator: isAnd(own.default_operator) ? 'and' : 'or',
    analyzeWildcard: own.analyze_wildcard === true,
    slop: Number(own.phrase_slop ?? 0),
    zone: zoneOf(own.time_zone),
  } as const;
  return queryStringTest(query, fields);
};

function inArea(toArea: (shape: JsonObject) => Area | undefined): Leaf {
  return (body, fields) => {
    const [field, shape] = keyedByField(body, ['ignore_unmapped']);
    const type = fields.get(field)?.type;
    if (type === undefined && isObject(body) && body.ignore_unmapped) return never;
    if (type === 'geo_shape') refuse({ key: 'cannot-evaluate.field', field, type });
    if (type !== 'geo_point') refuse({ key: 'rejected-value.not-geo', field });
    const area =
      (isObject(shape) && toArea(shape)) || refuse({ key: 'rejected-value.shape', field });
    return fields.test(field, (stored) => hasPointIn(area, stored));
  };
}

/** How a kind of query that holds no other query is evaluated, if it can be. */
export function leafOf(kind: string): Leaf | undefined {
  switch (kind) {
    case 'match_all':
      return () => always;
    case 'match_none':
      return () => never;
    case 'exists':
      return (body, fields) =>
        fields.search(valueText(parametersOf(body, ['field']).field), { kind }) ?? never;
    case 'term':
      return onField(['value', 'case_insensitive'], (text, own) => ({
        kind: 'terms',
        texts: [text],
        ignoreCase: own.case_insensitive === true,
      }));
    case 'match':
      return onField(['query', 'operator', 'lenient'], (text, { operator }) => ({
        kind: 'words',
        text,
        needsAll: isAnd(operator),
      }));
    case 'match_phrase':
      return onField(['query', 'slop'], (text, { slop = 0 }) => ({
        kind: 'phrase',
        text,
        slop: Number(slop),
      }));
    case 'wildcard':
      return onField(['value', 'case_insensitive'], wildcard);
    case 'terms':
      return terms;
    case 'range':
      return range;
    case 'multi_match':
      return multiMatch;
    case 'query_string':
      return queryString;
    case 'geo_bounding_box':
      return inArea(boundingBox);
    case 'geo_polygon':
      return inArea(polygon);
    default:
      return undefined;
  }
}

import { nestedPathOf, type FieldIndex } from '../../index-pattern/field-index.js';
import type { Field } from '../../index-pattern/index-pattern.js';
import type { Filter } from '../../query/filter.js';
import { rangeInZone } from '../epochs.js';
import type { QueryOptions } from '../options.js';
import type { QueryDsl } from '../query-dsl.js';
import { scriptQuery, type Scalar } from '../script.js';
import { isObject, objectEntries, type JsonObject } from '../../query/json.js';
import { partsOf, relationOf, storedQuery } from './stored-query.js';

const alternativesOf = ({ bool }: QueryDsl): QueryDsl[] =>
  bool && !bool.must && !bool.filter && !bool.must_not ? [bool.should ?? []].flat() : [];

/** The field that a phrase, phrases, range, exists or geo filter tests. */
function fieldNameOf(dsl: QueryDsl): string | undefined {
  const names = new Set(alternativesOf(dsl).map(fieldNameOf));
  if (names.size) return names.size === 1 ? [...names][0] : undefined;
  const { geo_bounding_box: box, geo_polygon: polygon } = dsl as JsonObject;
  return (
    dsl.exists?.field ??
    Object.keys(dsl.match_phrase ?? dsl.range ?? {})[0] ??
    objectEntries(box ?? polygon)[0]?.[0]
  );
}

/** The engine knows nothing of a scripted field, so a test by its name must become a script. */
function scripted(dsl: QueryDsl, field: Field): QueryDsl {
  const should = alternativesOf(dsl).map((clause) => scripted(clause, field));
  if (should.length) return { bool: { ...dsl.bool, should } };
  const phrase: unknown = dsl.match_phrase?.[field.name];
  if (phrase !== undefined) {
    return scriptQuery(field, { value: (isObject(phrase) ? phrase.query : phrase) as Scalar });
  }
  const ends = Object.entries(dsl.range?.[field.name] ?? {}).filter(
    ([key, end]) => /^[gl]te?$/.test(key) && end !== undefined && end !== null,
  );
  return ends.length ? scriptQuery(field, Object.fromEntries(ends)) : dsl;
}

function combined(
  filter: Filter,
  parts: readonly Filter[],
  index: FieldIndex,
  options: QueryOptions,
): QueryDsl {
  const clauses = parts.map((part): QueryDsl => {
    const dsl = compileFilter(part, index, options);
    return part.meta?.negate ? { bool: { must_not: dsl } } : dsl;
  });
  const isAny = relationOf(filter) === 'or';
  return { bool: isAny ? { should: clauses, minimum_should_match: 1 } : { filter: clauses } };
}

/** A range with a zone of its own is held to the same rules as one in a query. */
function withOwnZone(dsl: QueryDsl, index: FieldIndex): QueryDsl {
  const [name, { time_zone: zone, ...range } = {}] = objectEntries(dsl.range)[0] ?? [];
  if (name === undefined || typeof zone !== 'string') return dsl;
  const format = typeof range.format === 'string' ? range.format : index.get(name)?.dateFormat;
  return { range: { [name]: rangeInZone(range, zone, format) } };
}

/** The Query DSL of a filter with all its parts, before its own `negate` is applied. */
export function compileFilter(filter: Filter, index: FieldIndex, options: QueryOptions): QueryDsl {
  const parts = partsOf(filter);
  if (parts) return combined(filter, parts, index, options);
  const query = withOwnZone(storedQuery(filter), index);
  const name = fieldNameOf(query);
  const field = name === undefined ? undefined : index.get(name);
  if (field?.scripted) return scripted(query, field);
  const path = field && nestedPathOf(field);
  if (path === undefined) return query;
  return {
    nested: { path, query, ...(options.nestedIgnoreUnmapped && { ignore_unmapped: true }) },
  };
}

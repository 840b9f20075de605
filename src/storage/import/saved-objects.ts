import type { Filter } from '../../query/filter.js';
import { isObject, parseJson, type JsonObject } from '../../query/json.js';
import { newId, type SavedQuery } from '../saved-query.js';
import { isFilterList, isTimeRange } from '../shapes.js';
import { leftOut, type ImportProblem } from './problem.js';
import { readStoredQuery } from './stored-query.js';

interface SavedObject {
  type: unknown;
  id: string;
  attributes: JsonObject;
  /** The ids of the objects that it refers to, by the name of the reference. */
  references: ReadonlyMap<unknown, string | undefined>;
}

/** One search of a saved object. A Discover session has one for each tab. */
interface Search {
  id: string;
  title: string;
  /** Kibana's "search source": `query`, `filter`, and `index` or `indexRefName`. */
  source: JsonObject | undefined;
  timeRange: unknown;
}

const textOf = (value: unknown): string | undefined =>
  typeof value === 'string' && value.trim() ? value : undefined;
const recordsOf = (value: unknown): JsonObject[] =>
  Array.isArray(value) ? value.filter(isObject) : [];

/** Kibana stores JSON inside strings. Packages that keep objects in Git unpack it. */
function unpacked(value: unknown): JsonObject | undefined {
  const data = typeof value === 'string' ? parseJson(value) : value;
  return isObject(data) ? data : undefined;
}

/** Exports before Kibana 7 name the keys `_type`, `_id` and `_source`. */
function savedObject(data: JsonObject): SavedObject {
  return {
    type: data.type ?? data._type,
    id: textOf(data.id ?? data._id) ?? newId(),
    attributes: unpacked(data.attributes ?? data._source) ?? {},
    references: new Map(recordsOf(data.references).map(({ name, id }) => [name, textOf(id)])),
  };
}

function searchesOf({ type, id, attributes }: SavedObject): Search[] {
  const title = textOf(attributes.title)?.trim() ?? id;
  if (type === 'query') {
    const { query, filters: filter, timefilter: timeRange } = attributes;
    return [{ id, title, source: query ? { query, filter } : undefined, timeRange }];
  }
  if (type !== 'search') return [];

  const contentOf = (holder: JsonObject): Pick<Search, 'source' | 'timeRange'> => {
    const { timeRestore, timeRange } = 'timeRestore' in holder ? holder : attributes;
    const source = unpacked(unpacked(holder.kibanaSavedObjectMeta)?.searchSourceJSON);
    return { source, timeRange: timeRestore ? timeRange : undefined };
  };
  const tabs = recordsOf(attributes.tabs);
  if (!tabs.length) return [{ id, title, ...contentOf(attributes) }];
  return tabs.map((tab, index) => ({
    id: index ? `${id}:${textOf(tab.id) ?? index}` : id,
    title: tabs.length > 1 ? `${title}: ${textOf(tab.label) ?? index + 1}` : title,
    ...contentOf(unpacked(tab.attributes) ?? {}),
  }));
}

/** Puts the id of a filter's index pattern in place of the name of a reference to it. */
function resolved(filter: Filter, { references }: SavedObject): Filter {
  const { indexRefName, ...meta }: JsonObject = { ...filter.meta };
  const index = references.get(indexRefName ?? meta.index);
  if (index === undefined) return filter;
  meta.index = index;
  return { ...filter, meta };
}

function indexPatternOf(
  source: JsonObject,
  { references }: SavedObject,
  titles: ReadonlyMap<string, string | undefined>,
): Pick<SavedQuery, 'indexPattern' | 'indexPatternId'> {
  // An ad hoc data view of Kibana and a dataset of OpenSearch Dashboards are held inline.
  const inline = [source.index, unpacked(source.query)?.dataset].find(isObject);
  const id = references.get(source.indexRefName) ?? textOf(source.index) ?? textOf(inline?.id);
  const title = (id && titles.get(id)) ?? textOf(inline?.title);
  return { ...(title && { indexPattern: title }), ...(id && { indexPatternId: id }) };
}

function convert(
  { id, title, source, timeRange }: Search,
  object: SavedObject,
  titles: ReadonlyMap<string, string | undefined>,
): SavedQuery | ImportProblem {
  const query = source && readStoredQuery(source.query);
  // Old searches may hold a lone filter in place of a list, or `null` in place of a filter.
  const filters = [source?.filter ?? []].flat().filter((filter) => filter !== null);
  if (!query || !isFilterList(filters)) {
    return leftOut('damaged-query', title, 'its query or filters are damaged.');
  }
  if ('otherLanguage' in query) {
    const reason = `it is written in ${query.otherLanguage}, not in KQL or Lucene.`;
    return leftOut('unsupported-language', title, reason);
  }
  const description = textOf(object.attributes.description);
  return {
    id,
    title,
    ...(description && { description }),
    query,
    filters: filters.map((filter) => resolved(filter, object)),
    ...indexPatternOf(source, object, titles),
    ...(isTimeRange(timeRange) && { timeRange: { from: timeRange.from, to: timeRange.to } }),
  };
}

/**
 * Reads the searches and queries among Kibana's or OpenSearch Dashboards' saved objects. A value
 * is one object, a list of them, or an API answer that holds a list.
 */
export function readSavedObjects(values: readonly unknown[]): {
  queries: SavedQuery[];
  problems: ImportProblem[];
} {
  const objects = recordsOf(values.flat())
    .flatMap((data) => recordsOf(data.objects ?? data.saved_objects ?? [data]))
    .map(savedObject);
  const titles = new Map(
    objects
      .filter(({ type }) => type === 'index-pattern')
      .map(({ id, attributes }) => [id, textOf(attributes.title)]),
  );
  const results = objects.flatMap((object) =>
    searchesOf(object).map((search) => convert(search, object, titles)),
  );
  return {
    queries: results.filter((result) => 'query' in result),
    problems: results.filter((result) => 'code' in result),
  };
}

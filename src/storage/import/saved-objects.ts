import type { Filter } from '../../query/filter.js';
import { isObject, type JsonObject } from '../../query/json.js';
import { isTooDeep } from '../../query/json-depth.js';
import type { SavedQuery } from '../saved-query.js';
import { isFilterList, isTimeRange } from '../shapes.js';
import { leftOut, type ImportProblem } from './problem.js';
import { readStoredQuery } from './stored-query.js';
import { recordsOf, savedObjectsIn, textOf, unpacked, type SavedObject } from './wrappers.js';

/** One search of a saved object. A Discover session has one for each tab. */
interface Search {
  id: string;
  title: string;
  /** Kibana's "search source": `query`, `filter`, and `index` or `indexRefName`. */
  source: JsonObject | undefined;
  timeRange?: unknown;
}

/** The rules that have no query in KQL or Lucene, and what they are written in. */
const RULE_LANGUAGES = /* @__PURE__ */ new Map<unknown, string>([
  ['eql', 'EQL'],
  ['esql', 'ES|QL'],
  ['machine_learning', 'terms of a machine learning job'],
]);

/** A rule's schedule, threshold and exceptions are no part of a search. */
function searchOfRule(id: string, rule: JsonObject): Search {
  const { name, type, query, filters: filter, index, data_view_id: dataView } = rule;
  const language = RULE_LANGUAGES.get(type) ?? rule.language ?? 'kuery';
  const title = [index].flat().filter(textOf).join(',');
  const source = { query: { query, language }, filter, index: { id: dataView, title } };
  return { id, title: textOf(name)?.trim() ?? id, source };
}

function searchesOf({ type, id, attributes }: SavedObject): Search[] {
  if (type === 'security-rule') {
    // Such a rule only points to a saved query, which is an object of its own.
    const isPointer = 'saved_id' in attributes && attributes.query === undefined;
    return isPointer ? [] : [searchOfRule(id, attributes)];
  }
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
  if (!query || !isFilterList(filters) || isTooDeep(filters)) {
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

/** Reads the searches, queries and detection rules among Kibana's or OpenSearch Dashboards' objects. */
export function readSavedObjects(values: readonly unknown[]): {
  queries: SavedQuery[];
  problems: ImportProblem[];
} {
  const objects = savedObjectsIn(values);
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

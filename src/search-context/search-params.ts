import { isFilterList } from '../storage/shapes.js';
import { parseJson } from '../query/json.js';
import { resolveDate } from '../values/resolve-date.js';
import { isUsableFilter } from './describe-filter.js';
import type { SearchState } from './search-state.js';

/** How a search is named in a URL. */
export interface SearchParamsOptions {
  /** Goes before each name, to keep two searches or the page's own parameters apart. */
  prefix?: string;
}

/** What a URL says about a search. */
export interface ParsedSearchParams {
  /** The parts that the URL gives. */
  state: Partial<SearchState>;
  /** The names of the parameters that are there but could not be read. */
  ignored: string[];
}

/** The names of the parameters, without a prefix. */
export const PARAM_NAMES = ['q', 'lang', 'filters', 'from', 'to', 'index', 'refresh'] as const;

/** A link must not make its reader's browser hammer the engine. */
const MIN_INTERVAL = 1000;

function readTime(written: string): string | undefined {
  // A plus sign that was not escaped arrives as a space.
  const text = written.replaceAll(' ', '+');
  return resolveDate(text, { now: 0 }) === undefined ? undefined : text;
}

function readFilters(text: string): SearchState['filters'] | undefined {
  const filters = parseJson(text);
  return isFilterList(filters) && filters.every(isUsableFilter) ? filters : undefined;
}

function readInterval(text: string): number | undefined {
  if (!/^\d{1,10}$/.test(text)) return undefined;
  return Number(text) && Math.max(Number(text), MIN_INTERVAL);
}

/** Writes a whole search as URL parameters, so that a link does not depend on any defaults. */
export function toSearchParams(
  { query, filters, timeRange, indexPattern, refreshInterval }: SearchState,
  { prefix = '' }: SearchParamsOptions = {},
): URLSearchParams {
  const values: Record<(typeof PARAM_NAMES)[number], string | undefined> = {
    q: query.query,
    lang: query.language,
    filters: JSON.stringify(filters),
    from: timeRange.from,
    to: timeRange.to,
    index: indexPattern,
    refresh: String(Math.round(refreshInterval)),
  };
  const params = new URLSearchParams();
  for (const [name, value] of Object.entries(values)) {
    if (value !== undefined) params.set(prefix + name, value);
  }
  return params;
}

/** Reads a search from URL parameters. It never throws: a mangled part costs only itself. */
export function fromSearchParams(
  params: URLSearchParams | string,
  { prefix = '' }: SearchParamsOptions = {},
): ParsedSearchParams {
  const given = new URLSearchParams(params);
  const ignored: string[] = [];

  function read<Value>(
    name: (typeof PARAM_NAMES)[number],
    parse: (text: string) => Value | undefined,
  ): Value | undefined {
    const text = given.get(prefix + name);
    const value = text === null ? undefined : parse(text);
    if (text !== null && value === undefined) ignored.push(prefix + name);
    return value;
  }

  const query = read('q', String);
  const language = read('lang', (text) => (['kuery', 'lucene'] as const).find((id) => id === text));
  const filters = read('filters', readFilters);
  const from = read('from', readTime);
  const to = read('to', readTime);
  const indexPattern = read('index', (text) => text || undefined);
  const refreshInterval = read('refresh', readInterval);
  // An end without a start is no range.
  if (to && !given.has(`${prefix}from`)) ignored.push(`${prefix}to`);

  const state: Partial<SearchState> = {};
  if (query !== undefined || language)
    state.query = { query: query ?? '', language: language ?? 'kuery' };
  if (filters) state.filters = filters;
  if (from) state.timeRange = { from, to: to ?? 'now' };
  if (indexPattern) state.indexPattern = indexPattern;
  if (refreshInterval !== undefined) state.refreshInterval = refreshInterval;
  return { state, ignored };
}

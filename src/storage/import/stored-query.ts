import { isObject, type JsonObject } from '../../query/json.js';
import type { Query } from '../../query/query.js';

/** Whether a `query_string` option is one that Kibana adds to every Lucene query by itself. */
const isImplied = ([name, value]: [string, unknown]): boolean =>
  name === 'query' || name === 'analyze_wildcard' || (name === 'default_field' && value === '*');

/** The Lucene text for Query DSL. Where text would lose something, it is the DSL as JSON. */
function luceneText(dsl: JsonObject): string {
  const { query_string: search, match_all: all } = dsl;
  if (all || !Object.keys(dsl).length) return '';
  const isPlain = isObject(search) && Object.entries(search).every(isImplied);
  return isPlain && typeof search.query === 'string' ? search.query : JSON.stringify(dsl);
}

function fromDsl(dsl: JsonObject): Query | undefined {
  try {
    return { query: luceneText(dsl), language: 'lucene' };
  } catch {
    // JSON can be read at depths at which it cannot be written.
    return undefined;
  }
}

/**
 * Reads a query in any shape that Kibana has stored: bare Query DSL before version 6, and
 * `{ query, language }` since. Gives the name of any other language, or nothing if it is damaged.
 */
export function readStoredQuery(stored: unknown): Query | { otherLanguage: string } | undefined {
  if (stored === undefined || stored === null) return { query: '', language: 'kuery' };
  if (typeof stored === 'string') return { query: stored, language: 'lucene' };
  if (!isObject(stored)) return undefined;
  if ('esql' in stored) return { otherLanguage: 'ES|QL' };
  if ('sql' in stored) return { otherLanguage: 'SQL' };
  if (!('language' in stored || 'query' in stored)) return fromDsl(stored);

  const query = stored.query ?? '';
  const language = stored.language ?? 'lucene';
  if (typeof language !== 'string') return undefined;
  if (!/^(kuery|kql|dql|lucene)$/i.test(language)) return { otherLanguage: language };
  if (isObject(query)) return fromDsl(query);
  if (typeof query !== 'string') return undefined;
  return { query, language: /lucene/i.test(language) ? 'lucene' : 'kuery' };
}

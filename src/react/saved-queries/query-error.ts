import type { QueryOptions } from '../../dsl/options.js';
import { toQueryDsl } from '../../dsl/to-query-dsl.js';
import type { IndexPatternProvider } from '../../index-pattern/provider.js';
import { unlessAborted } from '../../providers/elasticsearch/transport.js';
import { QueryError } from '../../query/diagnostic.js';
import type { Query } from '../../query/query.js';

/** Most errors need no fields, so a slow provider does not hold up the notice for long. */
const FIELDS_TIMEOUT = 1000;

/** The message of a query's first error, if it has one. It never rejects. */
export async function errorIn(
  query: Query,
  provider: IndexPatternProvider | undefined,
  options: QueryOptions | undefined,
): Promise<string | undefined> {
  const signal = AbortSignal.timeout(FIELDS_TIMEOUT);
  const fields = async () => provider && unlessAborted(provider.getIndexPattern(signal), signal);
  try {
    toQueryDsl(query, await fields().catch(() => undefined), options);
    return undefined;
  } catch (error) {
    return error instanceof QueryError ? error.message : undefined;
  }
}

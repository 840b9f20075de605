import { canCount, type IndexPatternProvider } from '../index-pattern/provider.js';
import type { Query } from '../query/query.js';
import type { DiagnoseOptions, Diagnosis } from './diagnosis.js';
import { runDiagnosis } from './run-diagnosis.js';

/**
 * Asks the data why a search finds nothing, and what would find something. It makes at most four
 * requests, and every repair that it offers has been counted.
 *
 * It rejects with a `QueryError` where `toQueryDsl` throws one, with a `TypeError` for a provider
 * that has no `count`, and with the provider's error or a `TimeoutError` if the first request fails.
 *
 * @example
 * const { causes } = await diagnose({ query: 'method:get', language: 'kuery' }, provider);
 * causes[0]?.repairs[0]?.label; // 'Change to GET (1,874 hits)'
 */
export async function diagnose(
  query: Query,
  provider: IndexPatternProvider,
  options: DiagnoseOptions = {},
): Promise<Diagnosis> {
  if (!canCount(provider)) {
    throw new TypeError(
      'diagnose needs a provider with a count method, such as documentsProvider.',
    );
  }
  return runDiagnosis(query, provider, options);
}

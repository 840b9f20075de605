// How time grows on inputs that a careless loop makes quadratic, which would show as a ratio of 100.
import type { Filter, SavedQueryStore } from 'kql-query-bar/core';
import { many } from './inputs.js';
import { core } from './library.js';
import { report, timeRatio } from './measure.js';

/** Each makes its input at a scale of 1 or 10, and gives the work to time. */
const cases: Record<string, (scale: number) => () => unknown> = {
  'Compact 5,000 filters'(scale) {
    const must_not = [{ exists: { field: 'a' } }, { exists: { field: 'b' } }];
    const filters = Array<Filter>(5000 * scale).fill({ query: { bool: { must_not } } });
    return () => core.buildEsQuery(undefined, [], filters, { compact: true });
  },
  'Convert a date of 50,000 characters'(scale) {
    const query = `time:${'T'.repeat(50_000 * scale)}`;
    const indexPattern = { title: 'dates', fields: [{ name: 'time', type: 'date' }] };
    return () => core.convert({ query, language: 'kuery' }, 'lucene', indexPattern);
  },
  'Import 2,000 queries with one title'(scale) {
    const done = (): Promise<void> => Promise.resolve();
    const list = (): Promise<{ queries: [] }> => Promise.resolve({ queries: [] });
    const store: SavedQueryStore = { list, put: done, delete: done };
    const file = core.exportSavedQueries(
      many(2000 * scale, String).map((id) => ({
        id,
        title: 'Errors',
        query: { query: id, language: 'kuery' },
      })),
    );
    return () => core.importSavedQueries(store, file);
  },
  'Read a URL with 5,000 values inside 20 combined filters'(scale) {
    let filter: Filter = core.phrasesFilter('a', many(5000 * scale, String));
    for (let depth = 0; depth < 20 * scale; depth++)
      filter = { meta: { type: 'combined', params: [filter] } };
    const params = new URLSearchParams({ filters: JSON.stringify([filter]) });
    return () => core.fromSearchParams(params);
  },
};

for (const [title, prepare] of Object.entries(cases)) {
  const ratio = await timeRatio(prepare(10), prepare(1));
  report(title, 'time at ten times the size, ratio', ratio, { atMost: 30 });
}

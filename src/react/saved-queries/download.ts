import { exportSavedQueries } from '../../storage/export.js';
import type { SavedQuery } from '../../storage/saved-query.js';

/** Safari reads the file some time after the click. */
const URL_LIFETIME = 60_000;

/** Has the browser save queries as a file that can be imported. */
export function download(queries: readonly SavedQuery[]): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(
    new Blob([exportSavedQueries(queries)], { type: 'application/json' }),
  );
  link.download = 'saved-queries.json';
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), URL_LIFETIME);
}

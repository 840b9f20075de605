import type { SavedQuery } from './saved-query.js';
import { FORMAT_VERSION } from './versioned.js';

/** Marks a file as an export of this package. */
export const EXPORT_FORMAT = 'kql-query-bar/saved-queries';

/** Writes saved queries as the JSON text that `importSavedQueries` reads. */
export function exportSavedQueries(queries: readonly SavedQuery[]): string {
  return `${JSON.stringify({ format: EXPORT_FORMAT, version: FORMAT_VERSION, queries }, null, 2)}\n`;
}

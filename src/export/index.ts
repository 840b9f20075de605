// The `kql-query-bar/export` entry point.

export { toEql } from './eql/to-eql.js';
export { toEsql } from './esql/to-esql.js';
export type { ExportResult } from './export-query.js';

import { documentsProvider } from 'kql-query-bar/core';
import { generateWebLogs, webLogsPattern } from './web-logs.js';

/** The web logs that the stories of the bar and the forms share. */
export const logs = generateWebLogs();

/** Suggests the fields and values of `logs`. */
export const logsProvider = documentsProvider(logs, webLogsPattern);

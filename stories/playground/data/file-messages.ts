// What the page and the worker that reads a file share.

import type { IndexPattern } from 'kql-query-bar/core';

/** The largest file that is read, in megabytes. */
export const MAX_MEGABYTES = 100;

/** What the worker sends: progress, the documents in batches, and last the pattern or an error. */
export type FileMessage =
  | { progress: number; documents?: object[] }
  | { indexPattern: IndexPattern; notes: string[] }
  | { error: string };

import { documentsProvider } from 'kql-query-bar/core';
import type { FileMessage } from './file-messages.js';
import { searchIn, type Source } from './source.js';

/** Loads a CSV, JSON or NDJSON file in a worker. It never leaves the browser. */
export function fileSource(
  file: File,
  signal: AbortSignal,
  onProgress: (done: number) => void,
): Promise<Source> {
  const worker = new Worker(new URL('./file-worker.ts', import.meta.url), { type: 'module' });
  const documents: object[] = [];

  return new Promise<Source>((resolve, reject) => {
    const fail = (reason: string): void =>
      reject(new Error(`${file.name} was not loaded. ${reason}`));
    signal.addEventListener('abort', () => reject(signal.reason));
    worker.onerror = worker.onmessageerror = () => fail('The worker that reads files failed.');
    worker.onmessage = ({ data }: MessageEvent<FileMessage>) => {
      if ('error' in data) return fail(data.error);
      if ('progress' in data) {
        for (const document of data.documents ?? []) documents.push(document);
        return onProgress(data.progress);
      }
      const provider = documentsProvider(documents, data.indexPattern);
      resolve({
        name: file.name,
        ...data,
        provider,
        search: searchIn(documents, data.indexPattern),
      });
    };
    worker.postMessage(file);
  }).finally(() => worker.terminate());
}

// Reads the file that the page sends, so that the page stays responsive meanwhile.

import { inferIndexPattern } from '../../../src/providers/infer-pattern.js';
import { isTooDeep } from '../../../src/query/json-depth.js';
import type { FileMessage } from './file-messages.js';
import { readDocuments } from './read-documents.js';

/** The page unpacks each message in one task, so a batch has about this many bytes of the file. */
const BATCH_BYTES = 500_000;
/** The share of the progress bar that reading takes. Sending the documents takes the rest. */
const READING = 0.8;

const send = (message: FileMessage): void => postMessage(message);

async function load(file: File): Promise<void> {
  const notes: string[] = [];
  let shown = 0;
  const documents = await readDocuments(file, {
    onNote: (note) => notes.push(note),
    onProgress(done) {
      if (done - shown >= 0.02) send({ progress: (shown = done) * READING });
    },
  });
  const indexPattern = inferIndexPattern(documents);
  const size = Math.ceil((documents.length * BATCH_BYTES) / file.size);
  for (let start = 0; start < documents.length; start += size) {
    const batch = documents.slice(start, start + size);
    if (isTooDeep(batch)) throw new Error('A document is nested too deeply.');
    send({ progress: READING + ((1 - READING) * start) / documents.length, documents: batch });
  }
  send({ indexPattern, notes });
}

addEventListener('message', ({ data }: MessageEvent<File>) => {
  load(data).catch((error: Error) => send({ error: error.message }));
});

import { isObject, type JsonObject } from '../../../src/query/json.js';
import { decodeText } from '../../../src/storage/decode-text.js';
import { MAX_MEGABYTES } from './file-messages.js';
import { readCsv, tableIn } from './read-csv.js';
import { readJson } from './read-json.js';
import { restoreTypes } from './restore-types.js';

/** How a caller follows the reading of a file. */
export interface ReadListeners {
  /** Gets the share of the work that is done, from 0 to 1. */
  onProgress?: (done: number) => void;
  /** Gets each thing that the visitor should know about how the file was read. */
  onNote?: (note: string) => void;
}

/** The first bytes of gzip and of zip. */
const isCompressed = ([first, second]: Uint8Array): boolean =>
  (first === 0x1f && second === 0x8b) || (first === 0x50 && second === 0x4b);

/** What the first line looks like in JSON, after any comments. */
const OPENS_AS_JSON = /^(?:\s*(?:\/\/|#|```).*\n)*\s*(?:\{|\[\s*(?:[{[\]]|$))/;

/**
 * Reads the documents of a CSV, JSON or NDJSON file. It imports no more of the package than it
 * needs, since it runs in a worker.
 *
 * @throws {Error} with a message for the visitor.
 */
export async function readDocuments(
  file: Pick<Blob, 'size' | 'arrayBuffer'> & { name?: string },
  { onProgress = () => {}, onNote = () => {} }: ReadListeners = {},
): Promise<JsonObject[]> {
  if (file.size > MAX_MEGABYTES * 1e6) {
    throw new Error(
      `The file has ${Math.ceil(file.size / 1e6)} MB, and the limit is ${MAX_MEGABYTES} MB. Load a part of it.`,
    );
  }
  const name = file.name ?? '';
  if (/\.(xls[xmb]?|ods|numbers)$/i.test(name))
    throw new Error('Save the spreadsheet as CSV first.');
  const bytes = new Uint8Array(await file.arrayBuffer());
  if (isCompressed(bytes)) throw new Error('The file is compressed. Unpack it first.');
  const text = decodeText(bytes).replace(/\r\n?/g, '\n');

  const isJson = OPENS_AS_JSON.test(text) || /\.(nd)?jsonl?$/i.test(name);
  const table = isJson ? undefined : tableIn(text, /\.[ct]sv$/i.test(name));
  const onRead = (done: number): void => onProgress(done / 2);
  const rows = table ? readCsv(table, onRead, onNote) : readJson(text, onRead);
  const documents = rows.map((row) => (isObject(row._source) ? row._source : row));
  if (!documents.length) throw new Error('The file has no documents.');
  restoreTypes(documents, table?.delimiter, (done) => onProgress((1 + done) / 2), onNote);
  return documents;
}

import { decodeText } from 'kql-query-bar/core';
import { jsonValues, type JsonValue } from './json-values.js';
import { restoreTypes } from './restore-types.js';

/** The largest file that is read, in megabytes. */
export const MAX_MEGABYTES = 100;

type Document = Record<string, unknown>;

const isDocument = (value: unknown): value is Document =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The first bytes of gzip and of zip. */
const isCompressed = ([first, second]: Uint8Array): boolean =>
  (first === 0x1f && second === 0x8b) || (first === 0x50 && second === 0x4b);

/** A line such as `{"index":{"_id":"1"}}`, which only announces a document to the bulk API. */
function isBulkAction(document: Document): boolean {
  const action = document.index ?? document.create;
  if (!isDocument(action) || Object.keys(document).length > 1) return false;
  return Object.keys(action).every((key) => /^(_\w+|routing|pipeline)$/.test(key));
}

/** The list in a search reply, or in a file that is one object around one list of objects. */
function wrappedList(value: Document, isWholeFile: boolean): unknown[] | undefined {
  if (isDocument(value.hits) && Array.isArray(value.hits.hits)) return value.hits.hits;
  const [only, ...others] = Object.values(value);
  const isWrapper = isWholeFile && !others.length && Array.isArray(only) && only.every(isDocument);
  return isWrapper ? only : undefined;
}

function documentsIn({ value, line }: JsonValue, isWholeFile: boolean): Document[] {
  const list = isDocument(value) ? (wrappedList(value, isWholeFile) ?? [value]) : value;
  if (!Array.isArray(list)) throw new Error(`Line ${line} is not a JSON object.`);
  return list.map((item, position) => {
    if (isDocument(item)) return isDocument(item._source) ? item._source : item;
    throw new Error(`Item ${position + 1} of the list on line ${line} is not a JSON object.`);
  });
}

/**
 * Reads the documents of a JSON or NDJSON file, which may be a search reply or a bulk request.
 *
 * @throws {Error} with a message for the visitor.
 */
export async function readDocuments(file: Pick<Blob, 'size' | 'arrayBuffer'>): Promise<Document[]> {
  if (file.size > MAX_MEGABYTES * 1e6) {
    throw new Error(
      `The file has ${Math.ceil(file.size / 1e6)} MB, and the limit is ${MAX_MEGABYTES} MB. Load a part of it.`,
    );
  }
  const bytes = new Uint8Array(await file.arrayBuffer());
  if (isCompressed(bytes)) throw new Error('The file is compressed. Unpack it first.');
  const values = jsonValues(decodeText(bytes));
  const documents = values
    .flatMap((value) => documentsIn(value, values.length === 1))
    .filter((document) => !isBulkAction(document));
  if (!documents.length) throw new Error('The file has no documents.');
  restoreTypes(documents);
  return documents;
}

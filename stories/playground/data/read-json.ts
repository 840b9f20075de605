import { visit } from 'jsonc-parser';
import { isObject, type JsonObject } from '../../../src/query/json.js';
import { jsonPieces, type JsonPiece } from '../../../src/storage/json-values.js';

const EXCERPT_LENGTH = 60;

/** Browsers word their JSON errors differently, and some name no place. */
function mistakeIn({ text, line: firstLine }: JsonPiece): Error {
  let place: { line: number; column: number } | undefined;
  visit(
    text.trimEnd(),
    { onError: (_code, _offset, _length, line, column) => void (place ??= { line, column }) },
    { disallowComments: true },
  );
  const { line = 0, column = 0 } = place ?? {};
  const start = Math.max(0, column - EXCERPT_LENGTH / 2);
  const excerpt = text.split('\n', line + 1)[line]?.slice(start, start + EXCERPT_LENGTH) ?? '';
  return new Error(
    `Line ${firstLine + line} is not valid JSON, at column ${column + 1}: ${excerpt.trim()}`,
  );
}

/** A line such as `{"index":{"_id":"1"}}`, which only announces a document to the bulk API. */
function isBulkAction(document: JsonObject): boolean {
  const action = document.index ?? document.create;
  if (!isObject(action) || Object.keys(document).length > 1) return false;
  return Object.keys(action).every((key) => /^(_\w+|routing|pipeline)$/.test(key));
}

/** The list in a search reply, or in a file that is one object around one list of objects. */
function wrappedList(value: JsonObject, isWholeFile: boolean): unknown[] | undefined {
  if (isObject(value.hits) && Array.isArray(value.hits.hits)) return value.hits.hits;
  const [only, ...others] = Object.values(value);
  const isWrapper = isWholeFile && !others.length && Array.isArray(only) && only.every(isObject);
  return isWrapper ? only : undefined;
}

function documentsIn({ value, line }: JsonPiece, isWholeFile: boolean): JsonObject[] {
  const list = isObject(value) ? (wrappedList(value, isWholeFile) ?? [value]) : value;
  if (!Array.isArray(list)) throw new Error(`Line ${line} is not a JSON object.`);
  return list.map((item, position) => {
    if (isObject(item)) return item;
    throw new Error(`Item ${position + 1} of the list on line ${line} is not a JSON object.`);
  });
}

/**
 * Reads the documents of JSON or NDJSON, which may be a search reply or a bulk request.
 *
 * @throws {Error} that names the first broken line.
 */
export function readJson(text: string, onProgress: (done: number) => void): JsonObject[] {
  const pieces: JsonPiece[] = [];
  let read = 0;
  for (const piece of jsonPieces(text)) {
    if (piece.value === undefined) throw mistakeIn(piece);
    pieces.push(piece);
    onProgress((read += piece.text.length) / text.length);
  }
  return pieces
    .flatMap((piece) => documentsIn(piece, pieces.length === 1))
    .filter((document) => !isBulkAction(document));
}

import { documentsProvider } from 'kql-query-bar/core';
import { readDocuments } from './read-documents.js';
import { searchIn, type Source } from './source.js';

/** Loads a JSON or NDJSON file. It never leaves the browser. */
export async function fileSource(file: File): Promise<Source> {
  const documents = await readDocuments(file).catch((cause: Error) => {
    throw new Error(`${file.name} was not loaded. ${cause.message}`, { cause });
  });
  const provider = documentsProvider(documents);
  const indexPattern = await provider.getIndexPattern();
  return { name: file.name, indexPattern, provider, search: searchIn(documents, indexPattern) };
}

import type { IndexPattern } from 'kql-query-bar/core';
import { documents, indexPattern } from './corpus.js';

/** Each row has a text, a keyword, a number and a nested field. */
const HALVES = [
  /^(title|tag|label|user\.name|size|ratio|active|items\.name|items\.parts\.weight)\b/,
  /^(body|odd name|user\.home|level|price|address|seen|items\.(note|stock|parts\.code))\b/,
];

function withOneValue(value: unknown, path: string, isSingle: RegExp): unknown {
  const isField = indexPattern.fields.some(({ name }) => name === path);
  if (isField && !isSingle.test(path)) return value;
  if (isField) return [value].flat(Infinity).find((one) => one !== null && one !== undefined);
  if (Array.isArray(value)) return value.map((one) => withOneValue(one, path, isSingle));
  const entries = Object.entries(value ?? {}).map(([key, inner]) => [
    key,
    withOneValue(inner, path ? `${path}.${key}` : key, isSingle),
  ]);
  return Object.fromEntries(entries);
}

/**
 * The corpus twice. In each copy half of the fields have one value at most, and the pattern calls
 * the others `multiValued`, so every field is met both ways.
 */
export const halfRepeated = HALVES.map((isSingle) => ({
  documents: documents.map((document) => withOneValue(document, '', isSingle) as object),
  indexPattern: {
    ...indexPattern,
    fields: indexPattern.fields.map((field) => ({
      ...field,
      multiValued: !isSingle.test(field.name),
    })),
  } satisfies IndexPattern,
}));

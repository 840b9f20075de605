import { isObject, parseJson } from '../query/json.js';
import { StorageError } from './storage-error.js';

/** The version of the stored format. It rises only when older releases would misread the data. */
export const FORMAT_VERSION = 1;

/** Whether data is marked with a version of the format that this release does not know. */
export function isNewer({ version }: Record<string, unknown>): boolean {
  return typeof version === 'number' && version > FORMAT_VERSION;
}

/**
 * Reads the text of a stored item, with the keys that this release does not know.
 *
 * @throws {StorageError} when it is `corrupt` or `newer`.
 */
export function readVersioned<Data>(
  item: string,
  text: string,
  hasShape: (data: unknown) => data is Data,
): Data {
  const data = parseJson(text);
  if (isObject(data) && isNewer(data)) throw new StorageError('newer', item);
  if (isObject(data) && data.version === FORMAT_VERSION && hasShape(data)) return data;
  throw new StorageError('corrupt', item);
}

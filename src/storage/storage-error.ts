/**
 * What went wrong: the storage is forbidden or absent (`unavailable`), has no room (`full`), holds
 * something unreadable (`corrupt`) or from a later release (`newer`), or lacks the item (`missing`).
 */
export type StorageErrorCode = 'unavailable' | 'full' | 'corrupt' | 'newer' | 'missing';

const CAUSES: Record<StorageErrorCode, string> = {
  unavailable: 'is out of reach: the browser forbids storage here, or has none.',
  full: 'could not be written: the storage is full.',
  corrupt: 'is damaged, and was left as it is.',
  newer: 'was written by a newer release, and was left as it is.',
  missing: 'is no longer there.',
};

/** A stored item that could not be read or written. What the storage held is unchanged. */
export class StorageError extends Error {
  override readonly name = 'StorageError';
  readonly code: StorageErrorCode;
  /** The name of the item in the storage. */
  readonly item: string;

  constructor(code: StorageErrorCode, item: string, options?: ErrorOptions) {
    super(`The stored item "${item}" ${CAUSES[code]}`, options);
    this.code = code;
    this.item = item;
  }
}

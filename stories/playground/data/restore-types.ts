import { forEachLeaf } from './leaves.js';

const DATE_AND_TIME = /^(\d{4}-\d\d-\d\d)[ T](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|[+-][\d:]+)?$/;

/** Gives what a text stands for, if that loses nothing: `"007"` and `"1.10"` are not numbers. */
type Reading = (text: string) => number | string | undefined;

const READINGS: Reading[] = [
  (text) => (/\d/.test(text) && String(Number(text)) === text ? Number(text) : undefined),
  (text) => (DATE_AND_TIME.test(text) ? text.replace(DATE_AND_TIME, '$1T$2$3') : undefined),
];

/**
 * Exports from spreadsheets and databases quote their numbers and put a space in their dates. As
 * text, these would compare wrongly. A field is rewritten in place if all its values read one way.
 */
export function restoreTypes(documents: readonly object[]): void {
  const candidates = new Map<string, Reading[]>();
  for (const document of documents) {
    forEachLeaf(document, ({ name, value }) => {
      if (typeof value !== 'string' || !value) return;
      const readings = candidates.get(name) ?? READINGS;
      if (!readings.length) return;
      candidates.set(
        name,
        readings.filter((read) => read(value) !== undefined),
      );
    });
  }
  if (![...candidates.values()].some((readings) => readings.length)) return;
  for (const document of documents) {
    forEachLeaf(document, ({ name, value, holder, key }) => {
      const read = candidates.get(name)?.[0];
      if (read && typeof value === 'string') holder[key] = read(value) ?? null;
    });
  }
}

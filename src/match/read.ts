/**
 * What a document holds under a name: `undefined`, one value, or a flat list without nulls. Most
 * fields have one value, which so costs no list.
 */
export type Stored = unknown;

/** Reads one field of a document or of a nested object. */
export type Reader = (source: unknown) => Stored;

/** No mapping is deeper than this, and a list that holds itself must not overflow the stack. */
const MAX_DEPTH = 50;

const isValue = (item: unknown): boolean => item !== null && item !== undefined;
const isSingle = (item: unknown): boolean => isValue(item) && !Array.isArray(item);

/** The values as a list. */
export function listOf(stored: Stored): readonly unknown[] {
  return Array.isArray(stored) ? stored : stored === undefined ? [] : [stored];
}

/** Lifts a test of one value to all the values of a field. */
export function someValue(test: (value: unknown) => boolean): (stored: Stored) => boolean {
  return (stored) => (Array.isArray(stored) ? stored.some(test) : test(stored));
}

function flattened(value: unknown): Stored {
  if (!Array.isArray(value)) return value;
  const list = value.every(isSingle) ? value : value.flat(MAX_DEPTH).filter(isSingle);
  return list.length ? list : undefined;
}

interface Step {
  key: string;
  /** Whether every object inherits the key, like `constructor`. Only then is ownership checked. */
  isInherited: boolean;
  rest: Reader;
}

function readerOfSteps(steps: readonly Step[]): Reader {
  return function read(source): Stored {
    if (typeof source !== 'object' || source === null) return undefined;
    if (Array.isArray(source)) return flattened(listOf(flattened(source)).map(read));
    let found: Stored;
    for (const { key, isInherited, rest } of steps) {
      const value = (source as Record<string, unknown>)[key];
      if (value === undefined || value === null) continue;
      if (isInherited && !Object.hasOwn(source, key)) continue;
      found = found === undefined ? rest(value) : flattened([found, rest(value)]);
    }
    return found;
  };
}

/** Reads a dotted name through objects and lists. Any of its dots may be part of a key. */
export function readerOf(name: string): Reader {
  const split = name.split('.', MAX_DEPTH);
  const segments = split.length < MAX_DEPTH ? split : [name];
  // Each pass puts the reader for one more segment, from the right, in front.
  const readers: Reader[] = [flattened];
  for (let start = segments.length - 1; start >= 0; start--) {
    const steps = readers.map((rest, index): Step => {
      const key = segments.slice(start, start + index + 1).join('.');
      return { key, isInherited: key in Object.prototype, rest };
    });
    readers.unshift(readerOfSteps(steps));
  }
  return readers[0] ?? flattened;
}

/** The plain values at any depth below some values, as a `flattened` field indexes them. */
export function leavesOf(stored: Stored): Stored {
  const leaves: unknown[] = [];
  const pending = new Set(listOf(stored));
  for (const value of pending) {
    if (typeof value !== 'object' || value instanceof Date) leaves.push(value);
    else for (const inner of Object.values(value ?? {})) pending.add(inner);
  }
  return flattened(leaves);
}

/** The values that a field with this `ignore_above` indexes. */
export function notLongerThan(length: number, stored: Stored): Stored {
  const fits = (value: unknown): boolean =>
    typeof value === 'object' || String(value).length <= length;
  if (Array.isArray(stored)) return flattened(stored.filter(fits));
  return fits(stored) ? stored : undefined;
}

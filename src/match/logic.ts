import type { Occurrence } from '../lucene/occurrence.js';

/** Tests a document, or one nested object. */
export type Test = (source: object) => boolean;

/** Matches everything. */
export const always = (): boolean => true;

/** Matches nothing. */
export const never = (): boolean => false;

function chain(tests: readonly Test[], decisive: boolean): Test {
  const neutral = decisive ? never : always;
  const list = tests.filter((test) => test !== neutral);
  if (list.length < 2) return list[0] ?? neutral;
  return (source) => {
    for (const test of list) if (test(source) === decisive) return decisive;
    return !decisive;
  };
}

/** Matches when any of the tests does. */
export const anyOf = (tests: readonly Test[]): Test => chain(tests, true);

function atLeast(count: number, tests: readonly Test[]): Test {
  if (count < 2) return count ? anyOf(tests) : always;
  return (source) => tests.filter((test) => test(source)).length >= count;
}

/** Joins tests as a `bool` query does: optional ones count only if none is required. */
export function combine(
  { must, should, must_not: prohibited }: Record<Occurrence, readonly Test[]>,
  minimumShould = 0,
): Test {
  const excluded = anyOf(prohibited);
  const needed = Math.max(minimumShould, should.length && !must.length ? 1 : 0);
  const allowed: Test = excluded === never ? always : (source) => !excluded(source);
  return chain([...must, atLeast(needed, should), allowed], false);
}

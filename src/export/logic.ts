/** Leaves joined by `and`, `or` and `not`. */
export type Logic<Leaf> =
  | { type: 'leaf'; leaf: Leaf }
  | { type: 'not'; part: Logic<Leaf> }
  | { type: 'and' | 'or'; parts: readonly Logic<Leaf>[] };

/** Holds for every document. */
export const ALWAYS: Logic<never> = { type: 'and', parts: [] };

/** Holds for no document. */
export const NEVER: Logic<never> = { type: 'or', parts: [] };

/** One leaf by itself. */
export const just = <Leaf>(leaf: Leaf): Logic<Leaf> => ({ type: 'leaf', leaf });

/** The negation of a part. */
export function not<Leaf>(part: Logic<Leaf>): Logic<Leaf> {
  if (part === ALWAYS || part === NEVER) return part === ALWAYS ? NEVER : ALWAYS;
  return part.type === 'not' ? part.part : { type: 'not', part };
}

/** Joins parts into one flat chain, in which `ALWAYS` and `NEVER` are worked out. */
export function join<Leaf>(type: 'and' | 'or', given: readonly Logic<Leaf>[]): Logic<Leaf> {
  const [neutral, decisive] = type === 'and' ? [ALWAYS, NEVER] : [NEVER, ALWAYS];
  if (given.includes(decisive)) return decisive;
  const parts = given.flatMap((part) => (part.type === type ? part.parts : part));
  return parts.length > 1 ? { type, parts } : (parts[0] ?? neutral);
}

/** Replaces each leaf, in the order of the text. */
export function mapLeaves<From, To>(
  logic: Logic<From>,
  replace: (leaf: From) => Logic<To>,
): Logic<To> {
  if (logic.type === 'leaf') return replace(logic.leaf);
  if (logic.type === 'not') return not(mapLeaves(logic.part, replace));
  return join(
    logic.type,
    logic.parts.map((part) => mapLeaves(part, replace)),
  );
}

/** Whether a leaf passes a test. */
export function someLeaf<Leaf>(logic: Logic<Leaf>, test: (leaf: Leaf) => boolean): boolean {
  if (logic.type === 'leaf') return test(logic.leaf);
  if (logic.type === 'not') return someLeaf(logic.part, test);
  return logic.parts.some((part) => someLeaf(part, test));
}

/** A value in an order. Whole numbers too large for a `number` are a `bigint`, and only those. */
export type Ordinal = number | bigint;

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** The bits of each mapping type that holds whole numbers. */
const INTEGER_BITS = /* @__PURE__ */ new Map([
  ['byte', 32],
  ['short', 32],
  ['integer', 32],
  ['long', 64],
  ['unsigned_long', 65],
]);

/** Gives each whole number one form, so that `===` and sets can compare them. */
export function toOrdinal(value: bigint): Ordinal {
  return Number.isSafeInteger(Number(value)) ? Number(value) : value;
}

/** Whether a mapping type holds whole numbers. */
export function isIntegerType(esType: string): boolean {
  return INTEGER_BITS.has(esType);
}

/**
 * Reads a number as the engine does in a query on a field of this mapping type. Gives nothing for
 * what it rejects: text that is no number, and numbers beyond the type's range.
 */
export function parseNumber(text: string, esType = 'double'): Ordinal | undefined {
  const bits = INTEGER_BITS.get(esType) ?? 0;
  // All but longs go through Java's parser of doubles, which allows spaces and a type suffix.
  const digits = bits > 32 ? text : text.trim().replace(/[df]$/i, '');
  if (!DECIMAL.test(digits)) return undefined;
  const value = Number(digits);
  if (!bits)
    return Number.isFinite(esType === 'float' ? Math.fround(value) : value) ? value : undefined;
  const isLarge = Math.abs(value) > Number.MAX_SAFE_INTEGER && Math.abs(value) < 2 ** 66;
  const exact = isLarge ? BigInt(/[.e]/i.test(digits) ? value : digits) : value;
  return exact >= -(2 ** (bits - 1)) && exact < 2 ** (bits - 1) ? exact : undefined;
}

function isPlain(value: unknown): value is Record<string, unknown> {
  return Array.isArray(value) || (!!value && Object.getPrototypeOf(value) === Object.prototype);
}

/**
 * Compares arrays and plain objects by their contents, so that a prop written inline does not count
 * as a change. `areAlike` decides for any other two values that are not the same one.
 */
export function isAlike(
  a: unknown,
  b: unknown,
  areAlike: (a: unknown, b: unknown) => boolean = () => false,
): boolean {
  if (Object.is(a, b)) return true;
  if (!isPlain(a) || !isPlain(b)) return areAlike(a, b);
  const keys = Object.keys(a);
  return (
    Array.isArray(a) === Array.isArray(b) &&
    keys.length === Object.keys(b).length &&
    keys.every((key) => Object.hasOwn(b, key) && isAlike(a[key], b[key], areAlike))
  );
}

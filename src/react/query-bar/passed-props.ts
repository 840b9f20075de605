/** The `aria-*` or `data-*` props, which the bar passes on to one of its elements. */
export function propsStartingWith(
  prefix: 'aria-' | 'data-',
  props: object,
): Record<string, unknown> {
  return Object.fromEntries(Object.entries(props).filter(([name]) => name.startsWith(prefix)));
}

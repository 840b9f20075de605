/**
 * Lazily gives what `find` finds in each item. A `for…of` in a generator allocates at each step,
 * and over a long query that garbage makes the collector move the whole AST.
 */
export function* findEach<Item, Found>(
  items: readonly Item[],
  find: (item: Item) => Found | undefined,
): Iterable<Found> {
  for (let index = 0; index < items.length; index++) {
    const found = find(items[index] as Item);
    if (found) yield found;
  }
}

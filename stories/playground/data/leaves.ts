/** A plain value in a document: its dotted field name, and where it is held. */
export interface Leaf {
  name: string;
  value: unknown;
  holder: Record<string, unknown>;
  key: string;
}

/**
 * Calls `visit` for each plain value in a document. Nulls are no values. It goes level by level,
 * because a visitor's file may be nested more deeply than the call stack allows.
 */
export function forEachLeaf(document: object, visit: (leaf: Leaf) => void): void {
  const queue: [object, string?][] = [[document]];
  for (const [holder, path] of queue) {
    for (const [key, value] of Object.entries(holder)) {
      const name = path === undefined ? key : Array.isArray(holder) ? path : `${path}.${key}`;
      if (typeof value !== 'object') visit({ name, value, holder: holder as Leaf['holder'], key });
      else if (value) queue.push([value, name]);
    }
  }
}

/** The values of a document by dotted field name. */
export function valuesByName(document: object): Map<string, unknown[]> {
  const values = new Map<string, unknown[]>();
  forEachLeaf(document, ({ name, value }) => {
    if (!values.get(name)?.push(value)) values.set(name, [value]);
  });
  return values;
}

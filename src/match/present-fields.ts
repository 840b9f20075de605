import type { Field } from '../index-pattern/index-pattern.js';

/** The fields whose values are under one dotted name, and the names that go on from it. */
interface Branch {
  fields: Field[];
  next?: Map<string, Branch>;
}

function isPlain(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

function follow(start: Branch, key: string): Branch | undefined {
  if (!key.includes('.')) return start.next?.get(key);
  return key.split('.').reduce<Branch | undefined>((from, step) => from?.next?.get(step), start);
}

/**
 * Finds fields by the keys that a document has. Asking a document for each of a great many fields
 * would take quadratic time where every document brings keys of its own.
 */
export class PresentFields {
  private readonly root: Branch = { fields: [] };

  /** Adds a field whose values documents hold under this name. */
  add(name: string, field: Field): void {
    let branch = this.root;
    for (const step of name.split('.')) {
      const next = branch.next?.get(step) ?? { fields: [] };
      (branch.next ??= new Map()).set(step, next);
      branch = next;
    }
    branch.fields.push(field);
  }

  /** The fields that may have a value. An instance of a class hides its getters, so it gives nothing. */
  in(source: object): Set<Field> | undefined {
    const found = new Set<Field>();
    const lists = new Map<unknown, Branch>();
    const pending: [unknown, Branch][] = [[source, this.root]];
    for (const [value, branch] of pending) {
      for (const field of branch.fields) found.add(field);
      if (!branch.next || !value || typeof value !== 'object') continue;
      if (Array.isArray(value)) {
        // A list may hold itself.
        if (lists.get(value) !== branch) for (const item of value) pending.push([item, branch]);
        lists.set(value, branch);
        continue;
      }
      if (!isPlain(value)) return undefined;
      for (const [key, inner] of Object.entries(value)) {
        const next = follow(branch, key);
        if (next) pending.push([inner, next]);
      }
    }
    return found;
  }
}

import type { Literal, PatternPart } from '../query/ast.js';
import { fitsPattern } from '../query/pattern.js';
import { fullName } from '../query/visit.js';
import type { Field, IndexPattern } from './index-pattern.js';

const NO_FIELDS: readonly Field[] = [];
const REMEMBERED_PATTERNS = 500;

/** Wraps a computation over the fields of a pattern so that it runs once for each list of them. */
export function perFields<Result>(
  compute: (fields: readonly Field[]) => Result,
): (indexPattern: Pick<IndexPattern, 'fields'> | undefined) => Result {
  const results = new WeakMap<readonly Field[], Result>();
  return (indexPattern) => {
    if (Array.isArray(indexPattern)) {
      throw new TypeError(
        'Pass one index pattern, not a list. One can hold the fields of several.',
      );
    }
    const fields = indexPattern?.fields ?? NO_FIELDS;
    if (!Array.isArray(fields)) throw new TypeError('The fields of a pattern must be an array.');
    let result = results.get(fields);
    if (result === undefined) results.set(fields, (result = compute(fields)));
    return result;
  };
}

/** Finds fields by name in constant time. */
export class FieldIndex {
  readonly fields: readonly Field[];
  /** Each in a list of one, which is what `resolve` gives for every clause on the field. */
  private readonly byName = new Map<string, readonly Field[]>();
  private readonly byPattern = new Map<string, readonly Field[]>();

  constructor(fields: readonly Field[]) {
    this.fields = fields;
    for (const field of fields)
      if (!this.byName.has(field.name)) this.byName.set(field.name, [field]);
  }

  /** The field with exactly this name. */
  get(name: string): Field | undefined {
    return this.byName.get(name)?.[0];
  }

  /** The fields whose names fit a wildcard pattern, in the order of the index pattern. */
  matching(pattern: readonly PatternPart[]): readonly Field[] {
    const key = JSON.stringify(pattern);
    let fields = this.byPattern.get(key);
    if (!fields) {
      if (this.byPattern.size >= REMEMBERED_PATTERNS) this.byPattern.clear();
      fields = this.fields.filter((field) => fitsPattern(field.name, pattern));
      this.byPattern.set(key, fields);
    }
    return fields;
  }

  /** The fields that a name in a query stands for, inside a nested path if one is given. */
  resolve({ text, pattern }: Pick<Literal, 'text' | 'pattern'>, path?: string): readonly Field[] {
    if (!pattern) return this.byName.get(fullName(text, path)) ?? NO_FIELDS;
    if (path === undefined) return this.matching(pattern);
    const [first, ...rest] = pattern;
    return this.matching(
      typeof first === 'string' ? [fullName(first, path), ...rest] : [`${path}.`, ...pattern],
    );
  }
}

/** The look-up of an index pattern's fields, built once. */
export const fieldIndex = /* @__PURE__ */ perFields((fields) => new FieldIndex(fields));

/** The path of the nested objects that hold a field, if it is in any. */
export function nestedPathOf(field: Field): string | undefined {
  return field.subType?.nested?.path;
}

/** Whether a field is a `keyword` in every index, so that it takes term-level queries. */
export function isKeyword(field: Field | undefined): boolean {
  return field?.esTypes?.length === 1 && field.esTypes[0] === 'keyword';
}

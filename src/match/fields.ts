import { fieldIndex, nestedPathOf } from '../index-pattern/field-index.js';
import type { Field, IndexPattern } from '../index-pattern/index-pattern.js';
import { always, anyOf, never, type Test } from './logic.js';
import { fieldsNamed, mayBeNested, sourceNameOf } from './names.js';
import { leavesOf, readerOf, type Reader } from './read.js';
import { refuse } from './refusal.js';
import { fieldTypeOf, mappingTypeOf } from './types/field-types.js';
import type { FieldType, Search, ValuesTest } from './types/search.js';

/** Fields of one type. They share the test of a search, so thousands of them cost little to set up. */
interface Group {
  /** The first of the fields, for messages. */
  field: string;
  type: string;
  answer: FieldType | undefined;
  /** Fields in another nested path have no reader, but can still reject a search. */
  readers: Reader[];
}

function testOf(readers: readonly Reader[], test: ValuesTest): Test {
  const [first] = readers;
  const holds = (stored: unknown): boolean => stored !== undefined && test(stored);
  if (readers.length < 2) return first ? (source) => holds(first(source)) : never;
  return (source) => {
    for (const read of readers) if (holds(read(source))) return true;
    return false;
  };
}

/** The fields of a pattern as seen from whole documents, or from the objects at one nested path. */
export class Fields {
  private readonly indexPattern: IndexPattern;
  private readonly now: number;
  private readonly path: string | undefined;
  private readonly groupsByName = new Map<string, Group[]>();
  private readonly innerByPath = new Map<string, Fields>();

  constructor(indexPattern: IndexPattern, now: number, path?: string) {
    this.indexPattern = indexPattern;
    this.now = now;
    this.path = path;
  }

  /** The field of the pattern with this name. */
  get(name: string): Field | undefined {
    return fieldIndex(this.indexPattern).get(name);
  }

  /** Reads a full name from here. What lies outside this nested path has no values. */
  reader(name: string): Reader {
    if (this.path === undefined) return readerOf(name);
    return name.startsWith(`${this.path}.`)
      ? readerOf(name.slice(this.path.length + 1))
      : () => undefined;
  }

  /** The fields as seen from a nested path, if it is one. */
  inside(path: string): Fields | undefined {
    if (!mayBeNested(path, this.indexPattern)) return undefined;
    const inner = this.innerByPath.get(path) ?? new Fields(this.indexPattern, this.now, path);
    this.innerByPath.set(path, inner);
    return inner;
  }

  /**
   * Searches the fields that a name stands for. Gives nothing if no word is left of the search.
   * A field that rejects the search matches nothing if `lenient`, and is an error otherwise.
   */
  search(name: string, search: Search, lenient = false): Test | undefined {
    const groups = this.groups(name, search.kind === 'exists');
    const tests = groups.flatMap(({ field, type, answer, readers }) => {
      const test = answer ? answer(search, this.now) : withoutTerms(search, type);
      if (typeof test !== 'object') return test ? testOf(readers, test) : [];
      const canPass = lenient && (test.key.startsWith('rejected') || name !== field);
      return canPass ? never : refuse({ ...test, field, type });
    });
    return groups.length && !tests.length ? undefined : anyOf(tests);
  }

  /** Tests the values of a field in a way that no search covers. */
  test(name: string, test: ValuesTest): Test {
    return anyOf(this.groups(name, false).map(({ readers }) => testOf(readers, test)));
  }

  private groups(name: string, opensObjects: boolean): Group[] {
    const key = `${opensObjects} ${name}`;
    const known = this.groupsByName.get(key);
    if (known) return known;
    const byType = new Map<string, Group>();
    for (const field of fieldsNamed(name, this.indexPattern, opensObjects)) {
      const type = mappingTypeOf(field);
      const group = byType.get(type) ?? {
        field: field.name,
        type,
        answer: fieldTypeOf(type),
        readers: [],
      };
      byType.set(type, group);
      if (nestedPathOf(field) === this.path) group.readers.push(this.valuesReader(field, type));
    }
    const groups = [...byType.values()];
    this.groupsByName.set(key, groups);
    return groups;
  }

  private valuesReader(field: Field, type: string): Reader {
    const read = this.reader(sourceNameOf(field, this.indexPattern));
    return /^flat/.test(type) ? (source) => leavesOf(read(source)) : read;
  }
}

function withoutTerms(search: Search, type: string): ReturnType<FieldType> {
  if (search.kind === 'exists') return always;
  return { key: type.startsWith('geo_') ? 'rejected-value.geo' : 'cannot-evaluate.field' };
}

import { fieldIndex, nestedPathOf } from '../index-pattern/field-index.js';
import type { Field, IndexPattern } from '../index-pattern/index-pattern.js';
import { always, anyOf, never, type Test } from './logic.js';
import { fieldsNamed, mayBeNested, sourceNameOf } from './names.js';
import { PresentFields } from './present-fields.js';
import { leavesOf, notLongerThan, readerOf, type Reader } from './read.js';
import { refuse } from './refusal.js';
import { DYNAMIC, fieldTypeOf, mappingTypeOf } from './types/field-types.js';
import { keywordType } from './types/strings.js';
import type { FieldType, Search, ValuesTest } from './types/search.js';

/** A test takes about a kilobyte. The engines allow a hundredth as many clauses by default. */
const MAX_TESTS = 110_000;
/** What a field under a wildcard name takes of a test's memory. */
const COST_OF_FIELD = 0.05;
/** Above this many fields, it is quicker to go through the keys of a document. */
const MANY_FIELDS = 200;

/** Fields of one type. They share the test of a search, so thousands of them cost little to set up. */
interface Group {
  /** The first of the fields, for messages. */
  field: string;
  type: string;
  answer: FieldType | undefined;
  /** Fields in another nested path have no reader, but can still reject a search. */
  readers: Map<Field, Reader>;
}

/** The fields of a pattern as seen from whole documents, or from the objects at one nested path. */
export class Fields {
  private readonly indexPattern: IndexPattern;
  private readonly now: number;
  private readonly path: string | undefined;
  /** Shared with the nested paths, since it bounds the whole matcher. */
  private readonly budget: { tests: number };
  private readonly groupsByName = new Map<string, Group[]>();
  private readonly readers = new Map<Field, Reader>();
  private readonly present = new PresentFields();
  private readonly innerByPath = new Map<string, Fields>();

  constructor(
    indexPattern: IndexPattern,
    now: number,
    path?: string,
    budget = { tests: MAX_TESTS },
  ) {
    this.budget = budget;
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
    const inner =
      this.innerByPath.get(path) ?? new Fields(this.indexPattern, this.now, path, this.budget);
    this.innerByPath.set(path, inner);
    return inner;
  }

  /**
   * Searches the fields that a name stands for. Gives nothing if no word is left of the search.
   * A field that rejects the search matches nothing if `lenient`, and is an error otherwise.
   */
  search(name: string, search: Search, lenient = false): Test | undefined {
    if (search.kind !== 'exists' && this.get(name)?.customAnalysis) {
      refuse({ key: 'cannot-evaluate.analysis', field: name });
    }
    const groups = this.groups(name, search.kind === 'exists');
    const tests = groups.flatMap(({ field, type, answer, readers }) => {
      const test = answer ? answer(search, this.now) : withoutTerms(search, type);
      // A field of unknown type has a test for each type that its values may have.
      if (typeof test === 'function') this.budget.tests -= type === DYNAMIC ? 2 : 1;
      if (this.budget.tests < 0) refuse({ key: 'cannot-evaluate.size' });
      if (typeof test !== 'object') return test ? this.testOf(readers, test) : [];
      const canPass = lenient && (test.key.startsWith('rejected') || name !== field);
      return canPass ? never : refuse({ ...test, field, type });
    });
    return groups.length && !tests.length ? undefined : anyOf(tests);
  }

  /** Tests the values of a field in a way that no search covers. */
  test(name: string, test: ValuesTest): Test {
    return anyOf(this.groups(name, false).map(({ readers }) => this.testOf(readers, test)));
  }

  private testOf(readers: Group['readers'], test: ValuesTest): Test {
    const [first] = readers.values();
    const holds = (stored: unknown): boolean => stored !== undefined && test(stored);
    if (readers.size < 2) return first ? (source) => holds(first(source)) : never;
    return (source) => {
      const present = readers.size > MANY_FIELDS ? this.present.in(source) : undefined;
      if (present) return [...present].some((field) => holds(readers.get(field)?.(source)));
      for (const read of readers.values()) if (holds(read(source))) return true;
      return false;
    };
  }

  private groups(name: string, opensObjects: boolean): Group[] {
    const key = `${opensObjects} ${name}`;
    const known = this.groupsByName.get(key);
    if (known) return known;
    const byType = new Map<FieldType | string, Group>();
    const named = fieldsNamed(name, this.indexPattern, opensObjects);
    if (named.length > 1) this.budget.tests -= named.length * COST_OF_FIELD;
    for (const field of named) {
      const type = mappingTypeOf(field);
      const answer = fieldTypeOf(type, field.dateFormat);
      // The many types that are searched as keywords share one test.
      const kind = answer === keywordType ? answer : `${type} ${field.dateFormat}`;
      const group = byType.get(kind) ?? { field: field.name, type, answer, readers: new Map() };
      byType.set(kind, group);
      if (nestedPathOf(field) !== this.path) continue;
      const isMany = named.length > MANY_FIELDS;
      group.readers.set(field, isMany ? this.sharedReader(field) : this.valuesReader(field));
    }
    const groups = [...byType.values()];
    this.groupsByName.set(key, groups);
    return groups;
  }

  /** Readers of many fields are shared between names, and are found by the keys of a document. */
  private sharedReader(field: Field): Reader {
    let read = this.readers.get(field);
    if (!read) {
      this.readers.set(field, (read = this.valuesReader(field)));
      const start = this.path === undefined ? 0 : this.path.length + 1;
      this.present.add(sourceNameOf(field, this.indexPattern).slice(start), field);
    }
    return read;
  }

  private valuesReader(field: Field): Reader {
    const read = this.reader(sourceNameOf(field, this.indexPattern));
    const isFlat = mappingTypeOf(field).startsWith('flat');
    const values: Reader = isFlat ? (source) => leavesOf(read(source)) : read;
    const { ignoreAbove } = field;
    return ignoreAbove === undefined
      ? values
      : (source) => notLongerThan(ignoreAbove, values(source));
  }
}

function withoutTerms(search: Search, type: string): ReturnType<FieldType> {
  if (search.kind === 'exists') return always;
  return { key: type.startsWith('geo_') ? 'rejected-value.geo' : 'cannot-evaluate.field' };
}

import { fieldIndex } from '../../index-pattern/field-index.js';
import type { IndexPattern } from '../../index-pattern/index-pattern.js';
import { sourceNameOf } from '../../match/names.js';
import { readerOf, type Stored } from '../../match/read.js';
import { spelled } from '../limits.js';
import type { Hit } from '../reply.js';
import type { RuleNote } from '../result.js';

/** Where `_source` holds a field's values. For an alias or a multi-field, `path` is not its name. */
export function inSource(
  name: string,
  indexPattern: IndexPattern,
): { name: string; path: string; read(hit: Hit): Stored } {
  const field = fieldIndex(indexPattern).get(name);
  const path = field ? sourceNameOf(field, indexPattern) : name;
  const read = readerOf(path);
  return { name, path, read: (hit) => (name === '_id' ? hit._id : read(hit._source)) };
}

/** One note for all that could not be read, given why by name. It tells of the first. */
export function unreadable(
  code: RuleNote['code'],
  property: string,
  noun: string,
  faults: ReadonlyMap<string, string>,
): RuleNote[] {
  const [first] = faults;
  if (!first) return [];
  const others = faults.size > 1 ? ` ${spelled(faults.size - 1)} more could not be read.` : '';
  return [
    { code, property, message: `The ${noun} "${first[0]}" was passed over: ${first[1]}.${others}` },
  ];
}

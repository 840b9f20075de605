import type { QueryOptions } from '../dsl/options.js';
import { fieldIndex, isKeyword, nestedPathOf } from '../index-pattern/field-index.js';
import { flattenedParent, isMetadata, isText } from '../index-pattern/field-kinds.js';
import type { Field, IndexPattern } from '../index-pattern/index-pattern.js';
import type { conversionMessages } from '../messages/conversion.js';
import type { Finding } from '../messages/finding.js';
import type { Literal, QueryNode, RangeNode } from '../query/ast.js';
import type { Span } from '../query/query.js';
import { textsOf } from '../query/variables.js';

/** The key of a note on a conversion. */
export type NoteKey = keyof typeof conversionMessages;

/** What one conversion knows, and the notes that it gathers. */
export interface Conversion {
  indexPattern: IndexPattern | undefined;
  options: QueryOptions;
  note(key: NoteKey, span: Span, values?: Finding['values']): void;
}

/** The field that a clause searches. Without a name, it searches the default fields. */
export interface Target {
  name?: Literal;
  field?: Field;
  /** Whether values are known to be indexed whole, and not split into words. */
  isWhole: boolean;
}

/** Looks up a name that has no wildcard. */
export function targetOf(name: Literal, { indexPattern }: Conversion): Target {
  const field = fieldIndex(indexPattern).get(name.text) ?? flattenedParent(name.text, indexPattern);
  const hasKnownTypes =
    field?.type === 'string' ? field.esTypes?.length : field?.type !== 'conflict';
  const isWhole = field ? !!hasKnownTypes && !isText(field) : isMetadata(name.text);
  return { name, field, isWhole };
}

/** Whether Lucene's search of several fields at once finds what KQL's search of each one does. */
export function arePlainStrings(fields: readonly Field[]): boolean {
  return fields.every(
    (field) => field.type === 'string' && !field.scripted && nestedPathOf(field) === undefined,
  );
}

/** Whether an analyzer may find no word in a term, in which case Lucene drops its clause. */
export function mayVanish(node: QueryNode, { name, isWhole }: Target): boolean {
  if (node.type !== 'term' || node.value.pattern || isWhole) return false;
  // The default fields include keywords, which take any text but none.
  const word = name ? /[\p{L}\p{Nd}]/u : /[^]/;
  const texts = textsOf(node.value);
  return texts.length > 0 && !texts.some((text) => word.test(text));
}

/** Notes the ends of a range that Lucene would read otherwise: it lower-cases them on text. */
export function checkBounds(
  { lower, upper }: RangeNode,
  target: Target,
  conversion: Conversion,
): void {
  for (const { value } of [lower, upper].filter((bound) => !!bound)) {
    const [text = ''] = textsOf(value);
    const isDate = !target.field && /^(now|\d{4}-\d\d)/.test(text);
    const changesCase = !target.isWhole && !isDate && text !== text.toLowerCase();
    if (changesCase || !text || text === '*') conversion.note('no-equivalent.value', value);
  }
}

/** Notes a value that the `caseInsensitive` option, which Lucene lacks, makes match more. */
export function checkCase(
  value: Literal,
  { name }: Target,
  { indexPattern, options, note }: Conversion,
): void {
  const applies =
    options.caseInsensitive && name && fieldIndex(indexPattern).resolve(name).some(isKeyword);
  if (applies && /\p{L}/u.test(value.text))
    note('no-equivalent.option', value, { option: 'caseInsensitive' });
}

/** Whether the `timeZone` option decides what a date means. */
export function dependsOnTimeZone(date: string): boolean {
  return !/T[^T]*(Z|[+-]\d\d:?\d\d)$/.test(date);
}

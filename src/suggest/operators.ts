import { fieldIndex } from '../index-pattern/field-index.js';
import { flattenedParent, isText, takesOnlyExists } from '../index-pattern/field-kinds.js';
import type { Field } from '../index-pattern/index-pattern.js';
import { fullName } from '../query/visit.js';
import type { OperatorSlot } from '../syntax/cursor.js';
import type { OperatorLabel } from '../syntax/writer.js';
import type { SuggestInput } from './input.js';
import type { Suggestion } from './suggestion.js';
import { say, type SuggestionKey } from './wording.js';

type Operators = Partial<Record<OperatorLabel, SuggestionKey>>;

const MAGNITUDES: Operators = {
  '>': 'operator.greater',
  '>=': 'operator.greater-or-equal',
  '<': 'operator.less',
  '<=': 'operator.less-or-equal',
  '[ TO ]': 'operator.between',
};

const TIMES: Operators = {
  '>': 'operator.after',
  '>=': 'operator.after-or-equal',
  '<': 'operator.before',
  '<=': 'operator.before-or-equal',
  '[ TO ]': 'operator.between',
};

function operatorsFor(field: Field): Operators {
  const exists: Operators = field.scripted ? {} : { ':*': 'operator.exists' };
  if (takesOnlyExists(field)) return exists;
  const ranges = /^date/.test(field.type)
    ? TIMES
    : /^(number|ip)/.test(field.type)
      ? MAGNITUDES
      : {};
  return { ':': isText(field) ? 'operator.contains' : 'operator.equals', ...ranges, ...exists };
}

/** The operators that suit the field before a slot. Text that is no field gets none. */
export function operatorSuggestions(
  { from, to, name }: OperatorSlot,
  input: SuggestInput,
): Suggestion[] {
  const { context, writer, indexPattern, options } = input;
  const full = fullName(name, context.nestedPath);
  const field = fieldIndex(indexPattern).get(full) ?? flattenedParent(full, indexPattern);
  const operators = Object.entries(field ? operatorsFor(field) : {}) as [
    OperatorLabel,
    SuggestionKey,
  ][];
  return operators.flatMap(([label, key]): Suggestion[] => {
    const template = writer.operators[label];
    if (template === undefined) return [];
    const insert = template.replace('|', '');
    const cursor = insert === template ? undefined : template.indexOf('|');
    return [{ kind: 'operator', label, from, to, insert, cursor, description: say(key, options) }];
  });
}

import { fitsType } from '../check/values/rejected.js';
import { isFieldAllowed } from '../dsl/options.js';
import { fieldIndex } from '../index-pattern/field-index.js';
import type { VariableValue } from '../query/ast.js';
import { valuesOfVariable } from '../query/variables.js';
import { fullName } from '../query/visit.js';
import { spaceStart } from '../syntax/text.js';
import type { SuggestInput } from './input.js';
import type { Suggestion } from './suggestion.js';

const MOST_SHOWN = 10;

/** A variable's values in a line, as JSON would write them, so that spaces and types show. */
export function previewOf(values: readonly VariableValue[]): string {
  const shown = values
    .slice(0, MOST_SHOWN)
    .map((value) => (typeof value === 'string' ? JSON.stringify(value) : String(value)));
  if (values.length > MOST_SHOWN) shown.push(`… +${values.length - MOST_SHOWN}`);
  return values.length === 1 ? shown.join() : `[${shown.join(', ')}]`;
}

/** The variables that fit at the cursor. After a `$` they are all offered, even without a field. */
export function variableSuggestions(input: SuggestInput): Suggestion[] {
  const { query, context, indexPattern, options } = input;
  const { value, field: free, nestedPath } = context;
  const text = query.query;
  const slot = value ?? free;
  if (!options.variables || !slot || text[slot.from] === '"') return [];
  const { from, to, prefix } = slot;
  const isAsked = prefix[0] === '$';
  const before = text.slice(0, spaceStart(text, from)).slice(-10);
  const needsName =
    free?.clauseEnd !== undefined || nestedPath !== undefined || /_exists_:\(?$/.test(before);
  if (!value && (!isAsked || needsName)) return [];

  const field = value && fieldIndex(indexPattern).get(fullName(value.name, nestedPath));
  if (field && !isFieldAllowed(field.name, indexPattern, options.policy)) return [];
  const isCompared = !!value?.isBound || /[<>]=?$/.test(before) || /[<>]/.test(text.charAt(from));
  const fits = (one: VariableValue): boolean =>
    isAsked || !field || fitsType(String(one), field, isCompared);
  const typed = prefix.replace(/^\$/, '').toLowerCase();

  return Object.keys(options.variables)
    .flatMap((name): Suggestion[] => {
      const label = `$${name}`;
      const values = valuesOfVariable(label, options.variables);
      const found = name.toLowerCase().indexOf(typed);
      if (!values || (isAsked ? found < 0 : found !== 0) || value?.listed.has(label)) return [];
      if ((isCompared && values.length !== 1) || !values.slice(0, MOST_SHOWN).every(fits))
        return [];
      // A slot spells what goes around a value too, such as Lucene's `>=`.
      const insert =
        value?.spell('0', true).replace('0', () => label) ?? (free?.lead ?? '') + label;
      const start = isAsked && !found ? 0 : found + 1;
      const matches = prefix ? [{ from: start, to: found + 1 + typed.length }] : [];
      const description = previewOf(values);
      return [{ kind: 'value', variable: name, label, from, to, insert, description, matches }];
    })
    .sort((a, b) => (a.matches?.[0]?.from ?? 0) - (b.matches?.[0]?.from ?? 0));
}

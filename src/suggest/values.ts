import { compileErrors } from '../dsl/compilers.js';
import { fieldIndex, nestedPathOf } from '../index-pattern/field-index.js';
import { keywordSubField, takesOnlyExists } from '../index-pattern/field-kinds.js';
import type { Field } from '../index-pattern/index-pattern.js';
import type { ValueRequest, ValueSuggestion } from '../index-pattern/provider.js';
import { parse } from '../languages/parse.js';
import { suggestionMessages } from '../messages/suggestions.js';
import type { Query } from '../query/query.js';
import { fullName } from '../query/visit.js';
import type { ValueSlot } from '../syntax/cursor.js';
import type { SuggestInput } from './input.js';
import type { Suggestion } from './suggestion.js';
import { say, type SuggestionKey } from './wording.js';

const DEFAULT_LIMIT = 20;
/** The most further values to ask for, to make up for those that are in the list already. */
const MOST_EXTRA = 200;

type Value = ValueSuggestion & { description?: string };

/** The values that are known without asking, and what to ask the provider for. */
export interface ValueSource {
  known: Suggestion[];
  request?: ValueRequest;
  /** Turns the provider's answer into suggestions. */
  suggest(values: readonly ValueSuggestion[]): Suggestion[];
}

function knownValues({ type }: Field, { options }: SuggestInput): Value[] | undefined {
  if (type === 'boolean') return [{ value: true }, { value: false }];
  if (!type.startsWith('date')) return undefined;
  return (Object.keys(suggestionMessages) as SuggestionKey[])
    .filter((key) => key.startsWith('date.'))
    .map((key) => ({ value: key.slice('date.'.length), description: say(key, options) }));
}

/** What narrows the values. Clauses with errors are left out, since the query may be half typed. */
function narrowing(input: SuggestInput): Partial<ValueRequest> {
  const { query, context, writer, indexPattern, options } = input;
  if (options.narrow === false) return {};
  const { language } = query;
  const compiling = (texts: string[], [open, close] = ['', '']): Query[] =>
    texts.flatMap((text) => {
      const whole = { query: open + text + close, language };
      const { ast } = parse(whole, options);
      const compiles = ast && !compileErrors({ query: whole, ast, indexPattern, options }).length;
      return compiles ? { query: text, language } : [];
    });
  const { clauses, nestedClauses } = context.neighbours();
  return {
    clauses: compiling(clauses),
    nestedClauses: compiling(nestedClauses, writer.nest?.(context.nestedPath ?? '')),
    filters: options.filters,
    timeRange: options.timeRange,
  };
}

/** Where the values for a slot come from. An unknown field has none. */
export function valueSource(slot: ValueSlot, input: SuggestInput): ValueSource | undefined {
  const { context, indexPattern, options } = input;
  const field = fieldIndex(indexPattern).get(fullName(slot.name, context.nestedPath));
  if (!field || takesOnlyExists(field) || options.policy?.allows(field.name) === false)
    return undefined;
  const { from, to, prefix, listed } = slot;
  const limit = options.limit ?? DEFAULT_LIMIT;
  const isBare = /^(number|boolean|date)/.test(field.type);

  function suggest(values: readonly Value[]): Suggestion[] {
    const seen = new Set<string>();
    const starting: Suggestion[] = [];
    const containing: Suggestion[] = [];
    for (const { value, count, description } of values) {
      const label = String(value);
      const found = label.toLowerCase().indexOf(prefix.toLowerCase());
      if (found < 0 || listed.has(label) || seen.has(label)) continue;
      seen.add(label);
      const insert = slot.spell(label, isBare);
      const matches = prefix ? [{ from: found, to: found + prefix.length }] : [];
      (found ? containing : starting).push({
        kind: 'value',
        label,
        from,
        to,
        insert,
        count,
        description,
        matches,
      });
    }
    return [...starting, ...containing].slice(0, limit);
  }

  const known = knownValues(field, input);
  if (known) return { known: suggest(known), suggest };
  const request: ValueRequest = {
    field: keywordSubField(field, indexPattern) ?? field,
    prefix,
    limit: limit + Math.min(listed.size, MOST_EXTRA),
    ...narrowing(input),
  };
  if (nestedPathOf(field) !== context.nestedPath) delete request.nestedClauses;
  return { known: [], request, suggest };
}

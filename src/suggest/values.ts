import { compileErrors } from '../dsl/compilers.js';
import { isFieldAllowed, type CheckInput } from '../dsl/options.js';
import { writeVariables } from '../dsl/write-variables.js';
import { fieldIndex, nestedPathOf } from '../index-pattern/field-index.js';
import { keywordSubField, takesOnlyExists } from '../index-pattern/field-kinds.js';
import type { Field } from '../index-pattern/index-pattern.js';
import type { ValueRequest, ValueSuggestion } from '../index-pattern/provider.js';
import { parse } from '../languages/parse.js';
import { suggestionMessages } from '../messages/suggestions.js';
import type { Query } from '../query/query.js';
import { fullName } from '../query/visit.js';
import type { ValueSlot } from '../syntax/cursor.js';
import type { Editing, SuggestInput } from './input.js';
import type { Suggestion } from './suggestion.js';
import { say, type SuggestionKey } from './wording.js';

const DEFAULT_LIMIT = 20;
/** The most further values to ask for, to make up for those that are in the list already. */
const MOST_EXTRA = 200;

/** A value to suggest. */
export interface FoundValue extends ValueSuggestion {
  description?: string;
  /** Whether the field has it, but not in any document that the rest of the search finds. */
  isElsewhere?: boolean;
}

type Ask = (request: ValueRequest) => Promise<readonly ValueSuggestion[]>;

/** The values that are known without asking, and what to ask the provider for. */
export interface ValueSource {
  known: Suggestion[];
  request?: ValueRequest;
  /** Asks for the values, through `ask`, as often as it takes. */
  fetch(ask: Ask): Promise<readonly FoundValue[]>;
  /** Turns the provider's answer into suggestions. */
  suggest(values: readonly ValueSuggestion[]): Suggestion[];
}

function knownValues({ type }: Field, { options }: SuggestInput): FoundValue[] | undefined {
  if (type === 'boolean') return [{ value: true }, { value: false }];
  if (!type.startsWith('date')) return undefined;
  return (Object.keys(suggestionMessages) as SuggestionKey[])
    .filter((key) => key.startsWith('date.'))
    .map((key) => ({ value: key.slice('date.'.length), description: say(key, options) }));
}

/** Values that a forbidden field has narrowed would tell of that field. */
function keepsToPolicy(clause: CheckInput): boolean {
  const { defaultField, queryStringOptions, ...bare } = clause.options;
  // The provider compiles the clause by its own options, which may lack the default fields.
  return [clause, { ...clause, options: bare }].every(
    (reading) => bare.policy?.reach?.allowsQuery(reading) ?? true,
  );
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
      const clause = ast && { query: whole, ast, indexPattern, options };
      if (!clause || compileErrors(clause).length || !keepsToPolicy(clause)) return [];
      // With the values in the text, no provider needs to know of variables.
      const written = writeVariables(clause);
      return { query: written.slice(open.length, written.length - close.length), language };
    });
  const { clauses, nestedClauses } = context.neighbours();
  return {
    clauses: compiling(clauses),
    nestedClauses: compiling(nestedClauses, writer.nest?.(context.nestedPath ?? '')),
    filters: options.filters,
    timeRange: options.timeRange,
  };
}

/** The values for a request. If its narrowing leaves none, those without it, marked as such. */
async function hereOrElsewhere(
  request: ValueRequest,
  ask: Ask,
  { options }: SuggestInput,
): Promise<readonly FoundValue[]> {
  const values = await ask(request);
  const { clauses, nestedClauses, filters, timeRange, ...unnarrowed } = request;
  const isNarrowed = clauses?.length || nestedClauses?.length || filters?.length || timeRange;
  if (values.length || !isNarrowed) return values;
  const description = say('value.elsewhere', options);
  const others = await ask(unnarrowed);
  return others.map((other) => ({ ...other, count: 0, description, isElsewhere: true }));
}

/** Where the values for a slot come from. An unknown field has none. */
export function valueSource(
  slot: ValueSlot,
  input: SuggestInput,
  editing?: Editing,
): ValueSource | undefined {
  const { context, indexPattern, options } = input;
  const field = fieldIndex(indexPattern).get(fullName(slot.name, context.nestedPath));
  if (!field || takesOnlyExists(field) || !isFieldAllowed(field.name, indexPattern, options.policy))
    return undefined;
  const { from, to, prefix, whole, listed } = slot;
  const limit = options.limit ?? DEFAULT_LIMIT;
  const isBare = /^(number|boolean|date)/.test(field.type);

  const positionIn = (label: string): number => label.toLowerCase().indexOf(prefix.toLowerCase());
  const isAtRest = !!editing && editing.typedFrom === undefined;

  /** Whether the value is finished, so that the others are offered in its place. */
  function isFinished(values: readonly ValueSuggestion[]): boolean {
    const labels = values.map(({ value }) => String(value));
    return labels.includes(whole) || (isAtRest && labels.every((label) => positionIn(label) < 0));
  }

  function suggest(values: readonly FoundValue[]): Suggestion[] {
    const seen = new Set<string>();
    const starting: Suggestion[] = [];
    const containing: Suggestion[] = [];
    const others: Suggestion[] = [];
    for (const { value, count, description } of values) {
      const label = String(value);
      if (listed.has(label) || seen.has(label)) continue;
      seen.add(label);
      const found = positionIn(label);
      const insert = slot.spell(label, isBare);
      const matches = prefix && found >= 0 ? [{ from: found, to: found + prefix.length }] : [];
      const group = found < 0 ? others : found ? containing : starting;
      group.push({ kind: 'value', label, from, to, insert, count, description, matches });
    }
    return [...starting, ...containing, ...(isFinished(values) ? others : [])].slice(0, limit);
  }

  const known = knownValues(field, input);
  if (known) return { known: suggest(known), suggest, fetch: async () => known };
  const request: ValueRequest = {
    field: keywordSubField(field, indexPattern) ?? field,
    prefix,
    limit: limit + Math.min(listed.size, MOST_EXTRA),
    ...(prefix && options.matchAnywhere !== false && { anywhere: true }),
    ...narrowing(input),
  };
  if (nestedPathOf(field) !== context.nestedPath) delete request.nestedClauses;
  const fetch: ValueSource['fetch'] = async (ask) => {
    const values = await hereOrElsewhere(request, ask, input);
    if (!prefix || values.length >= limit || !isFinished(values)) return values;
    const { anywhere, ...rest } = request;
    return [...values, ...(await hereOrElsewhere({ ...rest, prefix: '' }, ask, input))];
  };
  return { known: [], request, suggest, fetch };
}

import type { Tree } from '@lezer/common';
import { fieldIndex } from '../index-pattern/field-index.js';
import type { IndexPattern } from '../index-pattern/index-pattern.js';
import type { ValueRequest, ValueSuggestion } from '../index-pattern/provider.js';
import { refusal } from '../languages/read.js';
import { readers } from '../languages/readers.js';
import { writers } from '../languages/writers.js';
import type { Query, Span } from '../query/query.js';
import { fullName } from '../query/visit.js';
import { emptySlot } from '../syntax/cursor.js';
import { matchAt } from '../syntax/text.js';
import { fieldSuggestions } from './fields.js';
import { keywordSuggestions } from './keywords.js';
import { operatorSuggestions } from './operators.js';
import { endingAt, missingConjunction } from './in-front.js';
import type { Editing, SuggestInput, SuggestOptions } from './input.js';
import type { Suggestion } from './suggestion.js';
import { valueSource, type ValueSource } from './values.js';
import { variableSuggestions } from './variables.js';

export type { SuggestOptions };

/** The part of the suggestions that takes a provider. */
export interface ValuePlan extends Pick<ValueSource, 'fetch'> {
  request: ValueRequest;
  /** Differs between plans whose `fetch` could give different values. */
  key: string;
  /** The whole list, given the provider's values. They may be those of an earlier plan. */
  complete(values: readonly ValueSuggestion[]): Suggestion[];
}

/** The span of a name, keyword or value, and the field of a value. */
export interface PlannedSlot extends Span {
  field?: string;
}

/** The suggestions at a cursor, split into what is known at once and what takes a provider. */
export interface SuggestionPlan {
  /** Ready now, best first. */
  suggestions: Suggestion[];
  /** What was typed of the thing under the cursor. Empty after a space. */
  prefix: string;
  /** What is being written at the cursor, if anything is. */
  slot?: PlannedSlot;
  values?: ValuePlan;
}

/** Reads what stands around a cursor. Gives nothing for a query that is over a limit. */
export function suggestInputAt(
  query: Query,
  cursor: number,
  indexPattern: IndexPattern | undefined,
  options: SuggestOptions,
  tree?: Tree,
): SuggestInput | undefined {
  if (refusal(query, options)) return undefined;
  const { query: text, language } = query;
  const writer = writers[language];
  const offset = Math.max(0, Math.min(Math.trunc(cursor) || 0, text.length));
  const context = writer.locate({
    text,
    tree: tree ?? readers[language].parser.parse(text),
    offset,
    isField: (name, path) => !!fieldIndex(indexPattern).get(fullName(name, path)),
  });
  return { query, offset, context, writer, indexPattern, options };
}

function planAt(
  input: SuggestInput,
  finish: (suggestion: Suggestion) => Suggestion,
  editing?: Editing,
): SuggestionPlan {
  const { field, operator, value, keyword } = input.context;
  const [closeFields, looseFields] = field ? fieldSuggestions(field, input) : [[], []];
  const operators = operator ? operatorSuggestions(operator, input) : [];
  const source = value && valueSource(value, input, editing);
  const typed = field ?? value ?? keyword;
  const followsSpace = !!typed && /\s$/.test(typed.prefix) && keyword?.prefix === '';
  const slot = followsSpace ? keyword : (value ?? typed);
  // A field name that stands alone is about to get its operator, not a conjunction.
  const keywords =
    keyword && !(operators.length && !keyword.prefix) ? keywordSuggestions(keyword, input) : [];
  // After a whole clause a conjunction is likeliest, unless its letters may go on with the value.
  const keywordsLead = keyword?.keywords.includes('and') && !(value && keyword.prefix);
  const variables = variableSuggestions(input);
  const variablesLead = typed?.prefix[0] === '$';
  const order = (values: Suggestion[]): Suggestion[] =>
    [
      ...(keywordsLead ? keywords : []),
      ...(variablesLead ? [...variables, ...values] : [...values, ...variables]),
      ...closeFields,
      ...operators,
      ...(keywordsLead ? [] : keywords),
      ...(followsSpace ? [] : looseFields),
    ].map(finish);
  return {
    suggestions: order(source?.known ?? []),
    prefix: followsSpace ? '' : (typed?.prefix ?? ''),
    slot: slot && {
      from: slot.from,
      to: slot.to,
      field: slot === value ? fullName(value.name, input.context.nestedPath) : undefined,
    },
    values: source?.request && {
      request: source.request,
      key: JSON.stringify([source.request, value?.whole]),
      fetch: source.fetch,
      complete: (values) => order(source.suggest(values)),
    },
  };
}

/** The input as it would be with more text after the cursor. */
function withInserted(
  insert: string,
  { query, offset, indexPattern, options }: SuggestInput,
): SuggestInput | undefined {
  const text = query.query.slice(0, offset) + insert + query.query.slice(offset);
  return suggestInputAt({ ...query, query: text }, offset, indexPattern, options);
}

/** Works out the suggestions at a cursor without waiting for anything. */
export function planSuggestions(
  query: Query,
  cursor: number,
  indexPattern: IndexPattern | undefined,
  options: SuggestOptions,
  editing?: Editing,
): SuggestionPlan {
  const none = { suggestions: [], prefix: '' };
  const input = suggestInputAt(query, cursor, indexPattern, options, editing?.tree);
  if (!input) return none;
  const conjunction = missingConjunction(input, editing);
  if (!conjunction) return planAt(input, (suggestion) => suggestion, editing);
  const apart = withInserted(conjunction, input);
  return apart ? planAt(apart, (each) => endingAt(input.offset, conjunction, each), editing) : none;
}

/** `and` and `or`, for a cursor at the end of a finished value. None if the query goes on already. */
export function planConjunctions(
  query: Query,
  cursor: number,
  options: SuggestOptions,
  tree?: Tree,
): SuggestionPlan {
  const input = suggestInputAt(query, cursor, undefined, options, tree);
  const isLast = !!matchAt(/\s*($|[)}])/y, query.query, cursor);
  const slot = { ...emptySlot(cursor), keywords: ['and', 'or'] as const };
  return {
    suggestions:
      input && isLast && !input.context.value?.isBound ? keywordSuggestions(slot, input) : [],
    prefix: '',
  };
}

import type { Tree } from '@lezer/common';
import { fieldIndex } from '../index-pattern/field-index.js';
import type { IndexPattern } from '../index-pattern/index-pattern.js';
import type { ValueRequest, ValueSuggestion } from '../index-pattern/provider.js';
import { refusal } from '../languages/read.js';
import { readers } from '../languages/readers.js';
import { writers } from '../languages/writers.js';
import type { Query } from '../query/query.js';
import { fullName } from '../query/visit.js';
import { fieldSuggestions } from './fields.js';
import { keywordSuggestions } from './keywords.js';
import { operatorSuggestions } from './operators.js';
import type { SuggestInput, SuggestOptions } from './input.js';
import type { Suggestion } from './suggestion.js';
import { valueSource } from './values.js';

export type { SuggestOptions };

/** The suggestions at a cursor, split into what is known at once and what takes a provider. */
export interface SuggestionPlan {
  /** Ready now, best first. */
  suggestions: Suggestion[];
  /** What was typed of the thing under the cursor. Empty after a space. */
  prefix: string;
  values?: {
    request: ValueRequest;
    /** The whole list, given the provider's values. Those that do not fit the prefix are dropped. */
    complete(values: readonly ValueSuggestion[]): Suggestion[];
  };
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
  const context = writer.locate({
    text,
    tree: tree ?? readers[language].parser.parse(text),
    offset: Math.max(0, Math.min(Math.trunc(cursor) || 0, text.length)),
    isField: (name, path) => !!fieldIndex(indexPattern).get(fullName(name, path)),
  });
  return { query, context, writer, indexPattern, options };
}

/** Works out the suggestions at a cursor without waiting for anything. */
export function planSuggestions(
  query: Query,
  cursor: number,
  indexPattern: IndexPattern | undefined,
  options: SuggestOptions,
  tree?: Tree,
): SuggestionPlan {
  const input = suggestInputAt(query, cursor, indexPattern, options, tree);
  if (!input) return { suggestions: [], prefix: '' };
  const { field, operator, value, keyword } = input.context;
  const [closeFields, looseFields] = field ? fieldSuggestions(field, input) : [[], []];
  const operators = operator ? operatorSuggestions(operator, input) : [];
  const source = value && valueSource(value, input);
  const typed = field ?? value ?? keyword;
  const followsSpace = !!typed && /\s$/.test(typed.prefix) && keyword?.prefix === '';
  // A field name that stands alone is about to get its operator, not a conjunction.
  const keywords =
    keyword && !(operators.length && !keyword.prefix) ? keywordSuggestions(keyword, input) : [];
  // After a whole clause a conjunction is likeliest, unless its letters may go on with the value.
  const keywordsLead = keyword?.keywords.includes('and') && !(value && keyword.prefix);
  const order = (values: Suggestion[]): Suggestion[] => [
    ...(keywordsLead ? keywords : []),
    ...values,
    ...closeFields,
    ...operators,
    ...(keywordsLead ? [] : keywords),
    ...(followsSpace ? [] : looseFields),
  ];
  return {
    suggestions: order(source?.known ?? []),
    prefix: followsSpace ? '' : (typed?.prefix ?? ''),
    values: source?.request && {
      request: source.request,
      complete: (values) => order(source.suggest(values)),
    },
  };
}

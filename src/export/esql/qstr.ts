// `QSTR()` runs Lucene. It is for the searches that have no plain form, and for names that may be no column.

import { isText } from '../../index-pattern/field-kinds.js';
import { luceneSpelling, spellBound } from '../../lucene/spelling.js';
import type { End } from '../../match/types/search.js';
import { EXISTS } from '../../query/field-uses.js';
import type { JsonObject } from '../../query/json.js';
import { spellValue } from '../../syntax/spelling.js';
import { ANY_FIELD, type FieldAsk, type Search } from '../ask.js';
import { limitsOf } from '../comparisons.js';
import { fixed, type Condition } from '../condition.js';
import { just } from '../logic.js';
import { hasLetters, quote, regexOf } from '../strings.js';
import { searchCall, type Settings } from './predicates.js';

/** The parameters of `query_string` that `QSTR()` takes as options. */
const OPTION =
  /^(allow_leading_wildcard|analyze_wildcard|analyzer|auto_generate_synonyms_phrase_query|boost|default_(field|operator)|enable_position_increments|fuzziness|fuzzy_(max_expansions|prefix_length|transpositions)|lenient|max_determinized_states|minimum_should_match|phrase_slop|quote_(analyzer|field_suffix)|rewrite|time_zone)$/;

const { word, phrase } = luceneSpelling;

/** Whether a field is known to be indexed as it is, so that a phrase is just a value. */
const isWhole = ({ field }: FieldAsk): boolean =>
  !!field?.esTypes?.length && !isText(field) && !field.customAnalysis;

function range(lower?: End, upper?: End): string | undefined {
  // Between brackets, a star is an open end however it is written, and `""` is two quotes.
  if ([lower, upper].some((end) => end?.text === '' || end?.text === '*')) return undefined;
  const [only, second] = limitsOf({ kind: 'range', lower, upper });
  if (only && !second && /^\w[\w.+-]*$/.test(only.text)) return only.operator + only.text;
  const [from, to] = [lower, upper].map((end) => (end ? spellBound(end.text) : '*'));
  return `${lower?.inclusive === false ? '{' : '['}${from} TO ${to}${upper?.inclusive === false ? '}' : ']'}`;
}

function value(ask: FieldAsk, search: Search & { kind: 'words' | 'phrase' }): string | undefined {
  const { text } = search;
  // A phrase gets no time zone.
  if (ask.field?.type === 'date')
    return range({ text, inclusive: true }, { text, inclusive: true });
  if (search.ignoreCase && hasLetters([text])) return `/${regexOf([text], true)}/`;
  if (isWhole(ask)) return spellValue(luceneSpelling, text);
  if (search.kind === 'phrase') return phrase(text) + (search.slop ? `~${search.slop}` : '');
  // Nothing keeps a leading `<` or `>` from being a comparison.
  return /^$|^[<>]./s.test(text) ? undefined : word([text]);
}

/** The Lucene that follows a field's colon, if Lucene can say it. */
function termOf(ask: FieldAsk): string | undefined {
  const { search } = ask;
  switch (search.kind) {
    case 'exists':
      return '*';
    case 'wildcard':
      return search.ignoreCase && hasLetters(search.pattern)
        ? `/${regexOf(search.pattern, true)}/`
        : word(search.pattern);
    case 'regex':
      return `/${search.text}/`;
    case 'fuzzy':
      return `${word([search.text])}~${search.edits}`;
    case 'range': {
      const hasCapitals = limitsOf(search).some(({ text }) => text !== text.toLowerCase());
      if (hasCapitals && !search.isNormalized && !isWhole(ask)) return undefined;
      return range(search.lower, search.upper);
    }
    default:
      return value(ask, search);
  }
}

function settingsOf(ask: FieldAsk): Settings {
  const { field, search } = ask;
  const isAnalyzed = !isWhole(ask) && search.kind === 'wildcard' && search.isAnalyzed;
  const needsAll = !isWhole(ask) && search.needsAll && (search.kind === 'words' || isAnalyzed);
  const mayBeDate = !field || /^(date|conflict)/.test(field.type);
  return {
    analyze_wildcard: isAnalyzed || undefined,
    default_operator: needsAll ? 'AND' : undefined,
    time_zone: mayBeDate ? search.timeZone : undefined,
  };
}

/** A search through `QSTR()`, if Lucene can say it. Alternatives on one field share a call. */
export function qstr(ask: FieldAsk): Condition | undefined {
  const { name, search } = ask;
  const term = termOf(ask);
  if (term === undefined || name === EXISTS) return undefined;
  const settings = settingsOf(ask);
  if (name === ANY_FIELD && search.kind === 'exists') {
    // A lone star would match even a document without fields.
    return fixed(searchCall('QSTR', [quote(luceneSpelling.exists(luceneSpelling.field(name)))]));
  }
  const call = (terms: readonly string[]): string => {
    const list = terms.join(' OR ');
    const field = luceneSpelling.field(name);
    const text = name === ANY_FIELD ? list : `${field}:${terms.length > 1 ? `(${list})` : list}`;
    return searchCall('QSTR', [quote(text)], settings);
  };
  return just({
    key: call([]),
    values: [term],
    write: (terms, isNegated) => (isNegated ? undefined : call(terms)),
  });
}

/** A whole `query_string` query through `QSTR()`, if that has an option for each parameter. */
export function wholeQstr(body: JsonObject): Condition | undefined {
  // The name and the tie breaker do not change the hits.
  const { query, _name, tie_breaker, ...parameters } = body;
  const fits = ([key, value]: [string, unknown]): boolean =>
    OPTION.test(key) && /^(string|number|boolean)$/.test(typeof value);
  if (!Object.entries(parameters).every(fits)) return undefined;
  return fixed(searchCall('QSTR', [quote(String(query))], parameters as Settings));
}

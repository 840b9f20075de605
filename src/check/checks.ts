import type { Language } from '../query/query.js';
import { fieldsOutsideDataset } from './fields/dataset.js';
import { nestedExists } from './fields/nested-exists.js';
import { unknownFields } from './fields/unknown-field.js';
import { unusableFields } from './fields/unusable-field.js';
import { clausesInValues } from './kql/clause-in-value.js';
import { danglingOperators } from './kql/dangling-operator.js';
import { luceneHabits } from './kql/lucene-syntax.js';
import { unportableForms } from './kql/not-portable.js';
import { nullValues } from './kql/null-value.js';
import { scriptedPatterns } from './kql/scripted-field.js';
import { oddFuzziness } from './lucene/fuzziness.js';
import { implicitOrs, signsAsOperators } from './lucene/implicit-or.js';
import { kqlHabits } from './lucene/kql-syntax.js';
import { negativeNumbers } from './lucene/negative-number.js';
import { precedenceSurprises } from './lucene/precedence.js';
import { impreciseNumbers } from './lucene/imprecise-number.js';
import { regexHabits, unportableRegexes } from './lucene/regex-habits.js';
import { regexMistakes } from './lucene/regex.js';
import {
  comparisonsWithoutField,
  spacedMembers,
  spacedNames,
  wordsOutsideField,
} from './lucene/spaced-values.js';
import { unreachableFields } from './lucene/unreachable-field.js';
import { unspacedOperators } from './lucene/unspaced-operator.js';
import { wrappedDsl } from './lucene/wrapped-dsl.js';
import type { Check } from './query-parts.js';
import { foreignQuotes } from './text/foreign-quotes.js';
import { foreignWildcards } from './text/foreign-wildcard.js';
import { invisibleCharacters } from './text/invisible-character.js';
import { listsWithoutOr } from './text/list-without-or.js';
import { lookalikes } from './text/lookalike.js';
import { pastedQuery } from './text/pasted.js';
import { colonsLeftOut, mistypedKeywords } from './text/slips.js';
import { sqlConditions } from './text/sql-syntax.js';
import { valuesAsFields } from './text/value-as-field.js';
import { valuesWithoutField } from './text/value-without-field.js';
import { windowsPaths } from './text/windows-path.js';
import { emptyRanges } from './values/empty-range.js';
import { epochDates } from './values/epoch-date.js';
import { overlongValues, valuesHeldAsText } from './values/held-as-text.js';
import { invalidValues } from './values/invalid-value.js';
import { spelledRanges } from './values/spelled-range.js';
import { mistypedVariables, variablesInText } from './values/variables.js';
import { splitPatterns, unmatchablePatterns, unmatchableRegexes } from './words/patterns.js';
import { quotedStars } from './words/quoted-star.js';
import { analyzedValues } from './words/split-word.js';

/** A check, and the language that it is for if not all. */
export interface Registration {
  check: Check;
  language?: Language;
}

/** The check of what pasting did. It runs first, since it can change the structure of the whole query. */
export const pastingChecks: readonly Registration[] = [{ check: pastedQuery }];

/**
 * The checks of how a query is written. Where two findings overlap, the earlier check's is kept, so causes come
 * before their symptoms: `bytes:[1 TO 5]` is a Lucene range, and only for that reason no number.
 */
export const syntaxChecks: readonly Registration[] = [
  { check: invisibleCharacters },
  { check: sqlConditions },
  { check: foreignQuotes },
  { check: valuesAsFields },
  { check: spacedNames, language: 'lucene' },
  { check: negativeNumbers, language: 'lucene' },
  { check: spelledRanges },
  { check: clausesInValues, language: 'kuery' },
  { check: luceneHabits, language: 'kuery' },
  { check: danglingOperators, language: 'kuery' },
  { check: nullValues, language: 'kuery' },
  { check: regexHabits, language: 'lucene' },
  { check: regexMistakes, language: 'lucene' },
  { check: kqlHabits, language: 'lucene' },
  { check: mistypedKeywords },
  { check: signsAsOperators, language: 'lucene' },
  { check: unspacedOperators, language: 'lucene' },
  { check: colonsLeftOut },
  { check: oddFuzziness, language: 'lucene' },
  { check: precedenceSurprises, language: 'lucene' },
  { check: wrappedDsl, language: 'lucene' },
  { check: impreciseNumbers, language: 'lucene' },
  { check: comparisonsWithoutField, language: 'lucene' },
  { check: wordsOutsideField, language: 'lucene' },
  { check: listsWithoutOr },
  { check: spacedMembers, language: 'lucene' },
  { check: windowsPaths },
];

/** The checks of what a query does with the fields and values that it names. They run last. */
export const meaningChecks: readonly Registration[] = [
  { check: nestedExists },
  { check: unknownFields },
  { check: fieldsOutsideDataset },
  { check: unusableFields },
  { check: unreachableFields, language: 'lucene' },
  { check: scriptedPatterns, language: 'kuery' },
  { check: mistypedVariables },
  { check: invalidValues },
  { check: epochDates },
  { check: quotedStars },
  { check: foreignWildcards },
  { check: lookalikes },
  { check: valuesHeldAsText },
  { check: splitPatterns, language: 'kuery' },
  { check: unmatchablePatterns },
  { check: unmatchableRegexes, language: 'lucene' },
  { check: analyzedValues },
  { check: overlongValues },
  { check: emptyRanges },
  { check: implicitOrs, language: 'lucene' },
  { check: variablesInText },
  { check: valuesWithoutField },
  { check: unportableForms, language: 'kuery' },
  { check: unportableRegexes, language: 'lucene' },
];

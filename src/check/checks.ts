import type { Language } from '../query/query.js';
import { fieldsOutsideDataset } from './fields/dataset.js';
import { unknownFields } from './fields/unknown-field.js';
import { unusableFields } from './fields/unusable-field.js';
import { danglingOperators } from './kql/dangling-operator.js';
import { luceneHabits } from './kql/lucene-syntax.js';
import { unportableForms } from './kql/not-portable.js';
import { nullValues } from './kql/null-value.js';
import { scriptedPatterns } from './kql/scripted-field.js';
import { splitPatterns } from './kql/split-pattern.js';
import { oddFuzziness } from './lucene/fuzziness.js';
import { kqlHabits } from './lucene/kql-syntax.js';
import { precedenceSurprises } from './lucene/precedence.js';
import { impreciseNumbers } from './lucene/imprecise-number.js';
import { regexMistakes } from './lucene/regex.js';
import { unreachableFields } from './lucene/unreachable-field.js';
import { unspacedOperators } from './lucene/unspaced-operator.js';
import { wrappedDsl } from './lucene/wrapped-dsl.js';
import type { Check } from './query-parts.js';
import { foreignQuotes } from './text/foreign-quotes.js';
import { invisibleCharacters } from './text/invisible-character.js';
import { listsWithoutOr } from './text/list-without-or.js';
import { quotedStars } from './text/quoted-star.js';
import { sqlConditions } from './text/sql-syntax.js';
import { valuesAsFields } from './text/value-as-field.js';
import { valuesWithoutField } from './text/value-without-field.js';
import { windowsPaths } from './text/windows-path.js';
import { emptyRanges } from './values/empty-range.js';
import { invalidValues } from './values/invalid-value.js';

/** A check, the language that it is for if not all, and whether it gives only notes. */
export interface Registration {
  check: Check;
  language?: Language;
  severity?: 'info';
}

/**
 * Every built-in check. Where two findings overlap, the earlier check's is kept, so causes come
 * before their symptoms: `bytes:[1 TO 5]` is a Lucene range, and only for that reason no number.
 */
export const checks: readonly Registration[] = [
  { check: invisibleCharacters },
  { check: sqlConditions },
  { check: foreignQuotes },
  { check: valuesAsFields },
  { check: luceneHabits, language: 'kuery' },
  { check: danglingOperators, language: 'kuery' },
  { check: nullValues, language: 'kuery' },
  { check: regexMistakes, language: 'lucene' },
  { check: kqlHabits, language: 'lucene' },
  { check: unspacedOperators, language: 'lucene' },
  { check: oddFuzziness, language: 'lucene' },
  { check: precedenceSurprises, language: 'lucene' },
  { check: wrappedDsl, language: 'lucene' },
  { check: impreciseNumbers, language: 'lucene' },
  { check: listsWithoutOr },
  { check: windowsPaths },
  { check: unknownFields },
  { check: fieldsOutsideDataset },
  { check: unusableFields },
  { check: unreachableFields, language: 'lucene' },
  { check: scriptedPatterns, language: 'kuery' },
  { check: invalidValues },
  { check: quotedStars },
  { check: splitPatterns, language: 'kuery' },
  { check: emptyRanges },
  { check: valuesWithoutField, severity: 'info' },
  { check: unportableForms, language: 'kuery', severity: 'info' },
];

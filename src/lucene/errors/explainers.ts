import type { Explainer } from '../../syntax/broken-rule.js';
import type { LuceneRule } from '../read.js';
import { explainEmpty, explainUnclosed } from '../../syntax/unclosed.js';
import { explainRange } from './range.js';
import { explainEscape, explainFields, explainQuote, explainStray } from './clause.js';
import { explainDangling, explainLeading, explainRepeated, explainSuffix } from './operators.js';
import { explainJson } from './json.js';

/** What explains each kind of broken rule. */
export const luceneExplainers: Record<LuceneRule, Explainer> = {
  'dangling-operator': explainDangling,
  'dangling-operator.leading': explainLeading,
  'empty-group': explainEmpty,
  'invalid-boost': explainSuffix,
  'invalid-clause': explainFields,
  'invalid-escape': explainEscape,
  'invalid-fuzziness': explainSuffix,
  'invalid-json': explainJson,
  'invalid-range': explainRange,
  'repeated-operator': explainRepeated,
  'special-character.stray': explainStray,
  'unclosed-bracket': explainUnclosed,
  'unclosed-quote': explainQuote,
};

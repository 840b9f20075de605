import type { Explainer } from '../../syntax/broken-rule.js';
import type { KqlRule } from '../read.js';
import { explainUnclosedQuote } from '../../syntax/quotes.js';
import { explainEmpty } from '../../syntax/unclosed.js';
import { explainBraces, explainOpenBracket, explainUnmatched } from './brackets.js';
import { explainClauseInList, explainComparison, explainEscape } from './comparison.js';
import { explainGap } from './gap.js';
import { explainDangling, explainRepeatedNot } from './operators.js';

/** What explains each kind of broken rule. */
export const kqlExplainers: Record<KqlRule, Explainer> = {
  'clause-in-list': explainClauseInList,
  'dangling-operator': explainDangling,
  'empty-group': explainEmpty,
  'invalid-clause': explainComparison,
  'invalid-escape': explainEscape,
  'missing-operator': explainGap,
  'repeated-operator': explainRepeatedNot,
  'special-character.braces': explainBraces,
  'unclosed-bracket': explainOpenBracket,
  'unclosed-quote': explainUnclosedQuote,
  'unmatched-bracket': explainUnmatched,
};

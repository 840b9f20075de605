import type { Tree } from '@lezer/common';
import { finding, type ErrorFinding } from '../messages/finding.js';
import type { QueryNode } from '../query/ast.js';
import { MAX_DEPTH, MAX_LENGTH, type Limits } from '../query/limits.js';
import type { Query } from '../query/query.js';
import { hasManyBrackets, tooDeepInText, tooDeepInTree } from '../syntax/depth.js';
import { INVISIBLE, invisibleAt, withoutInvisible } from '../syntax/invisible.js';
import type { Reading } from '../syntax/language.js';
import { explain } from './explain.js';
import { readers } from './readers.js';

/** Why a query must not reach a parser: its language is unknown, or it is over a limit. */
export function refusal(
  { query: text, language }: Query,
  limits: Limits,
): ErrorFinding | undefined {
  if (typeof text !== 'string') throw new TypeError('A query must be { query: string, language }.');
  const { maxLength = MAX_LENGTH, maxDepth = MAX_DEPTH } = limits;
  if (!Object.hasOwn(readers, language)) {
    return finding('unknown-language', { from: 0, to: text.length }, [], { language });
  }
  if (text.length > maxLength) {
    const limit = maxLength.toLocaleString('en');
    return finding('query-too-long', { from: maxLength, to: text.length }, [], { limit });
  }
  if (!hasManyBrackets(text, maxDepth)) return undefined;
  const from = tooDeepInText(text, readers[language].brackets(text), maxDepth);
  if (from === undefined) return undefined;
  return finding('query-too-deep', { from, to: from + 1 }, [], { limit: maxDepth });
}

/** The AST of a query, or the rules that it breaks. A limit that it passes is an error outright. */
function readTree(query: Query, limits: Limits, tree?: Tree): Reading | { refused: ErrorFinding } {
  const refused = refusal(query, limits);
  if (refused) return { refused };
  const text = query.query;
  const reader = readers[query.language];
  const whole = tree ?? reader.parser.parse(text);
  const tooDeep = hasManyBrackets(text, MAX_DEPTH) ? tooDeepInTree(whole) : undefined;
  if (tooDeep !== undefined) {
    const from = Math.min(tooDeep, text.length - 1);
    return { refused: finding('query-too-deep.parser', { from, to: from + 1 }) };
  }
  return reader.read(text, whole);
}

/** The real error of a text that only an invisible character keeps from parsing. */
function invisibleCause(
  { query: text, language }: Query,
  limits: Limits,
): ErrorFinding | undefined {
  const from = text.search(INVISIBLE);
  if (from < 0 || !('type' in readTree({ query: withoutInvisible(text), language }, limits))) {
    return undefined;
  }
  const error = invisibleAt(text, from, { from: 0, to: text.length });
  // The character has no width, so its neighbours are underlined with it.
  return { ...error, from: Math.max(from - 1, 0), to: Math.min(from + 2, text.length) };
}

/** The AST of a query, or its errors. `tree` must cover the whole text. */
export function read(query: Query, limits: Limits, tree?: Tree): QueryNode | ErrorFinding[] {
  const reading = readTree(query, limits, tree);
  if ('refused' in reading) return [reading.refused];
  if (!Array.isArray(reading)) return reading;
  const invisible = invisibleCause(query, limits);
  return invisible ? [invisible] : explain(reading, query);
}

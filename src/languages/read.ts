import type { Tree } from '@lezer/common';
import { finding, type ErrorFinding } from '../messages/finding.js';
import type { QueryNode } from '../query/ast.js';
import { MAX_DEPTH, MAX_LENGTH, type Limits } from '../query/limits.js';
import type { Query } from '../query/query.js';
import type { Defect } from '../syntax/defects.js';
import { hasManyBrackets, tooDeepInText, tooDeepInTree } from '../syntax/depth.js';
import { readers } from './readers.js';

/** Turns the defects of a query, in the order of its text, into errors. */
export type Explain = (defects: readonly Defect[], query: Query, limits: Limits) => ErrorFinding[];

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

/** The AST of a query, or its errors. `tree` must cover the whole text. */
export function read(
  query: Query,
  limits: Limits,
  explain: Explain,
  tree?: Tree,
): QueryNode | ErrorFinding[] {
  const refused = refusal(query, limits);
  if (refused) return [refused];
  const text = query.query;
  const reader = readers[query.language];
  const whole = tree ?? (reader.quickParser ?? reader.parser).parse(text);
  const tooDeep = hasManyBrackets(text, MAX_DEPTH) ? tooDeepInTree(whole) : undefined;
  if (tooDeep !== undefined) {
    const from = Math.min(tooDeep, text.length - 1);
    return [finding('query-too-deep.parser', { from, to: from + 1 })];
  }
  let reading = reader.read(text, whole);
  if (Array.isArray(reading) && !tree && reader.quickParser) {
    reading = reader.read(text, reader.parser.parse(text));
  }
  if (!Array.isArray(reading)) return reading;
  reading.sort((a, b) => a.at - b.at);
  return explain(reading, query, limits);
}

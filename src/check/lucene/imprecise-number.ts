import { JSON_TOKEN } from '../../lucene/json.js';
import { finding } from '../../messages/finding.js';
import type { QueryParts, CheckFinding } from '../query-parts.js';

/** Finds whole numbers in Query DSL that JavaScript rounds when it reads the JSON. */
export function* impreciseNumbers({ ast, text }: QueryParts): Iterable<CheckFinding> {
  if (ast.type !== 'dsl') return;
  for (const { 0: token, index: from } of text.matchAll(JSON_TOKEN)) {
    if (!/^-?\d+$/.test(token) || Number.isSafeInteger(Number(token))) continue;
    yield finding('imprecise-number', { from, to: from + token.length }, [`"${token}"`]);
  }
}

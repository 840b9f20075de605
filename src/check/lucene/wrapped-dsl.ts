import { finding } from '../../messages/finding.js';
import type { QueryParts, CheckFinding } from '../query-parts.js';

/** Finds a whole search request where only its query belongs. */
export function* wrappedDsl({ ast, text }: QueryParts): Iterable<CheckFinding> {
  if (ast.type !== 'dsl' || !Object.hasOwn(ast.json, 'query')) return;
  // Unwrapping would drop any other key, such as `size`.
  const inner = Object.keys(ast.json).length === 1 ? /:([^]*)\}\s*$/.exec(text)?.[1] : undefined;
  const fix = inner ? { from: 0, to: text.length, insert: inner.trim() } : undefined;
  const from = text.indexOf('"query"');
  yield finding('wrapped-dsl', from < 0 ? ast : { from, to: from + '"query"'.length }, [fix]);
}

import { JSON_TOKEN } from '../../lucene/json.js';
import { finding } from '../../messages/finding.js';
import type { Subject, Warning } from '../subject.js';

/** Finds what is valid JSON but will not do as Query DSL. */
export function* queryDslMistakes({ ast, text }: Subject): Iterable<Warning> {
  if (ast.type !== 'dsl') return;
  if (Object.hasOwn(ast.json, 'query')) {
    const inner = Object.keys(ast.json).length === 1 ? /:([^]*)\}\s*$/.exec(text)?.[1] : undefined;
    const from = text.indexOf('"query"');
    const fix = inner ? { from: 0, to: text.length, insert: inner.trim() } : undefined;
    yield finding('wrapped-dsl', from < 0 ? ast : { from, to: from + '"query"'.length }, [fix]);
  }
  for (const { 0: token, index: from } of text.matchAll(JSON_TOKEN)) {
    if (!/^-?\d+$/.test(token) || Number.isSafeInteger(Number(token))) continue;
    yield finding('imprecise-number', { from, to: from + token.length }, [`"${token}"`]);
  }
}

import type { SyntaxNode } from '@lezer/common';
import { finding } from '../../messages/finding.js';
import { insertion, type SyntaxFinding } from '../../syntax/broken-rule.js';
import { spaceStart } from '../../syntax/text.js';
import { JSON_TOKEN } from '../json.js';
import { parseJson } from '../../query/json.js';

/** Finds the first token that breaks JSON's grammar. `JSON.parse` does not say where portably. */
export function explainJson(_: SyntaxNode, text: string): SyntaxFinding {
  const closers: string[] = [];
  let expected: 'value' | 'key' | ':' | ',' = 'value';
  let previous = { from: 0, to: 0 };
  for (const { 0: token, index: from } of text.matchAll(JSON_TOKEN)) {
    const span = { from, to: from + token.length };
    const before = text.charAt(previous.from);
    const inObject = closers.at(-1) === '}';
    if (token === closers.at(-1) && (expected === ',' || '{['.includes(before))) {
      closers.pop();
      expected = ',';
    } else if (token === expected && token.length === 1 && closers.length) {
      expected = token === ',' && inObject ? 'key' : 'value';
    } else if (expected === 'value' && '{['.includes(token)) {
      closers.push(token === '{' ? '}' : ']');
      expected = token === '{' ? 'key' : 'value';
    } else if (expected === 'value' && parseJson(token) !== undefined) expected = ',';
    else if (expected === 'key' && typeof parseJson(token) === 'string') expected = ':';
    else {
      const isSpareComma = before === ',' && token === closers.at(-1);
      return finding('invalid-json', isSpareComma ? previous : span, isSpareComma ? [''] : []);
    }
    previous = span;
  }
  const fix = insertion(spaceStart(text, text.length), closers.reverse().join(''));
  return finding('invalid-json.unclosed', previous, expected === ',' ? [fix] : []);
}

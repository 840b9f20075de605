import { finding } from '../messages/finding.js';
import type { Reading } from '../syntax/language.js';
import { spaceStart } from '../syntax/text.js';

/** Matches a text that opens as a JSON object. The grammar's tokenizer draws the same line. */
export const OPENS_AS_JSON = /^\s*\{\s*(?:\}|"(?:[^"\\]|\\[^])*"\s*:)/;

/** Matches each token of JSON, and each character that is none. */
export const JSON_TOKEN = /"[^"\\]*(?:\\[^][^"\\]*)*"?|[\w.+-]+|\S/g;

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Finds the first token that breaks JSON's grammar. `JSON.parse` does not say where portably. */
function explainJson(text: string): Reading {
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
    } else if (expected === 'value' && parsed(token) !== undefined) expected = ',';
    else if (expected === 'key' && typeof parsed(token) === 'string') expected = ':';
    else {
      const isSpareComma = before === ',' && token === closers.at(-1);
      return [finding('invalid-json', isSpareComma ? previous : span, isSpareComma ? [''] : [])];
    }
    previous = span;
  }
  const end = spaceStart(text, text.length);
  const insert = closers.reverse().join('');
  const fix = { from: end, to: end, insert, label: 'fix.insert' } as const;
  return [finding('invalid-json.unclosed', previous, expected === ',' ? [fix] : [])];
}

/** Reads Query DSL that was typed as JSON. */
export function readJson(text: string): Reading {
  const json = parsed(text) as Record<string, unknown> | undefined;
  return json ? { type: 'dsl', from: 0, to: text.length, json } : explainJson(text);
}

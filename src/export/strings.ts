import type { PatternPart } from '../query/ast.js';

const ESCAPES: Partial<Record<string, string>> = { '\n': 'n', '\r': 'r', '\t': 't' };

/** A string literal, which ES|QL, EQL and KQL all write alike. */
export const quote = (text: string): string =>
  `"${text.replace(/[\\"\n\r\t]/g, (character) => `\\${ESCAPES[character] ?? character}`)}"`;

/** A field name, in backticks unless each part of it is a plain word and none is reserved. */
export function identifier(name: string, reserved: RegExp): string {
  const isPlain = (part: string): boolean =>
    /^([a-z]|[_@]\w)\w*$/i.test(part) && !reserved.test(part);
  return name.split('.').every(isPlain) ? name : `\`${name.replaceAll('`', '``')}\``;
}

/** The text of a pattern without its wildcards. */
export const textOf = (pattern: readonly PatternPart[]): string =>
  pattern.filter((part) => typeof part === 'string').join('');

/** Whether ignoring case changes what a pattern finds. The engine ignores only that of A to Z. */
export const hasLetters = (pattern: readonly PatternPart[]): boolean =>
  /[a-z]/i.test(textOf(pattern));

/** Whether a pattern has letters whose case the engine does not ignore, though a lower-casing function would. */
export function hasOtherLetters(pattern: readonly PatternPart[]): boolean {
  const others = textOf(pattern).replace(/[a-z]/gi, '');
  return others.toLowerCase() !== others.toUpperCase();
}

/** The Lucene regex that matches what a pattern does. */
export function regexOf(pattern: readonly PatternPart[], ignoreCase = false): string {
  const eitherCase = (letter: string): string => `[${letter.toLowerCase()}${letter.toUpperCase()}]`;
  const pieces = pattern.map((part) => {
    if (typeof part !== 'string') return part.wildcard === '*' ? '.*' : '.';
    const escaped = part.replace(/[.?+*|{}[\]()"\\#@&<>~/]/g, '\\$&');
    return ignoreCase ? escaped.replace(/[a-z]/gi, eitherCase) : escaped;
  });
  return pieces.join('');
}

import type { SyntaxNode } from '@lezer/common';
import { finding } from '../../messages/finding.js';
import type { Span } from '../../query/query.js';
import { childrenOf, type SyntaxFinding } from '../../syntax/broken-rule.js';
import {
  explainUnclosedQuote,
  explainUnopenedQuote,
  foreignQuotesAt,
  swallowsNextPhrase,
} from '../../syntax/quotes.js';
import { sqlConditionAt } from '../../syntax/sql.js';
import { isClosedQuote, matchAt, sourceOf, spaceEnd, spaceStart } from '../../syntax/text.js';
import { kqlComparisonAt } from '../kql-comparison.js';
import { luceneSpelling } from '../spelling.js';
import { unspacedOperatorIn } from '../unspaced.js';
import { respellRun, runAround, slashFix } from '../value-run.js';
import { explainSuffix } from './operators.js';

/** Explains a value with a character in it that Lucene takes for syntax. */
export function needsQuotes(run: Span, text: string): SyntaxFinding {
  // Whoever starts with an anchor is thinking of a regular expression.
  const [, start, end] = /^\^([\w.-]+?)(?:\.?\*|(\$))?$/.exec(sourceOf(text, run)) ?? [];
  const anchored = start && `/${start}${end ? '' : '.*'}/`;
  const character = /[:/[\]{}^~\\]|^[+!-]/.exec(sourceOf(text, run))?.[0] ?? ':';
  return finding('special-character', run, [anchored, respellRun(text, run)], { character });
}

/** Recognises SQL, KQL or foreign quotes that start shortly before a node and reach into it. */
export function explainHabit(node: SyntaxNode, text: string): SyntaxFinding | undefined {
  const start = Math.max(node.from - 200, 0);
  for (const { index } of text.slice(start, node.from + 1).matchAll(/(?<![^\s(:])\S/g)) {
    const from = start + index;
    const habit =
      foreignQuotesAt(text, from, luceneSpelling) ??
      (text[from - 1] === ':'
        ? undefined
        : (sqlConditionAt(text, from, luceneSpelling) ?? kqlComparisonAt(text, from)));
    if (habit && habit.to > node.from) return habit;
  }
  return undefined;
}

/** Explains a clause with a wildcard in its field, without a value, or with several fields. */
export function explainFields(clause: SyntaxNode, text: string): SyntaxFinding {
  const [field = clause, colon = clause, value] = childrenOf(clause);
  const name = sourceOf(text, field);
  const habit = explainHabit(colon, text);
  if (habit) return habit;
  if (name !== '*' && /(?<!\\)[*?]/.test(name)) {
    return finding('special-character.field', field, [name.replace(/(?<!\\)[*?]/g, '\\$&')]);
  }
  const unspaced = value && unspacedOperatorIn(value, text);
  if (unspaced) return unspaced;
  const [, own, sign, other] =
    (value?.name === 'Field' &&
      /^([\w.-]+)([&|,;])([\p{L}_@][^=]*)$/u.exec(sourceOf(text, value))) ||
    [];
  if (value && own) {
    const fix = `${own} ${sign === '|' ? 'OR' : 'AND'} ${other}`;
    return finding('missing-operator', value, [fix]);
  }
  const not = matchAt(/\s*(?:NOT\s+|!(?=[\p{L}\d"(]))/uy, text, colon.to);
  if (not) {
    const span = { from: clause.from, to: colon.to + not[0].length };
    return finding('kql-syntax.not', span, [`NOT ${name}:`]);
  }
  if (matchAt(/[^\s)]/y, text, colon.to)) return needsQuotes(runAround(colon, text), text);
  const negative = matchAt(/(?<=:\s+)-[\d.]+(?![^\s)])/y, text, spaceEnd(text, colon.to));
  if (negative) {
    return needsQuotes({ from: negative.index, to: negative.index + negative[0].length }, text);
  }
  if (value && !/\s/.test(text.charAt(value.nextSibling?.to ?? value.to))) {
    const run = runAround(value, text);
    if (/:.*[:/\\]/.test(sourceOf(text, run))) return needsQuotes(run, text);
  }
  return finding('missing-value', { from: clause.from, to: colon.to });
}

/** Explains a character that belongs to no clause. */
export function explainStray(stray: SyntaxNode, text: string): SyntaxFinding {
  const character = text.charAt(stray.from);
  const habit = explainHabit(stray, text);
  if (habit) return habit;
  if ('^~'.includes(character)) return explainSuffix(stray);
  if (')]}'.includes(character)) return finding('unmatched-bracket', stray, ['']);
  const before = stray.prevSibling?.lastChild;
  if (character === ':' && before?.name === 'Phrase' && !before.prevSibling) {
    const name = luceneSpelling.field(sourceOf(text, before).slice(1, -1));
    return finding('special-character.field', before, [name]);
  }
  const run = runAround(stray, text);
  if (character === ':' && run.from === stray.from && !text.startsWith('::', run.from)) {
    return finding('missing-field', stray);
  }
  if (character === '\\') return explainEscape(stray, text);
  if (character === '/') return finding('unclosed-regex', run, [slashFix(text, run)]);
  return needsQuotes(run, text);
}

/** Explains a broken `\u` escape, or a backslash at the very end. */
export function explainEscape(node: SyntaxNode, text: string): SyntaxFinding {
  if (node.name === 'Phrase') {
    return finding('invalid-escape', node, [sourceOf(text, node).replace(/\\\\?(?!")/g, '\\\\')]);
  }
  const run = runAround(node, text);
  return finding('invalid-escape', run, [respellRun(text, run)]);
}

/** Explains the last phrase being open, which may be the doing of an earlier one. */
export function explainQuote(last: SyntaxNode, text: string): SyntaxFinding {
  for (const { 0: source, index: from } of text.matchAll(/\\[^]|"[^"\\]*(?:\\[^][^"\\]*)*"?/g)) {
    const phrase = { from, to: from + source.length };
    if (source[0] !== '"') continue;
    if (!isClosedQuote(source) || !swallowsNextPhrase(source)) continue;
    return explainUnclosedQuote(phrase, text);
  }
  const closesWord = /^"(\s*$|\s*\)|\s+(AND|OR)\s)/.test(sourceOf(text, last));
  const word = runAround({ from: last.from, to: last.from }, text);
  if (closesWord && word.from < last.from && spaceStart(text, last.from) === last.from) {
    return explainUnopenedQuote({ from: word.from, to: last.from }, text);
  }
  return explainUnclosedQuote(last, text);
}

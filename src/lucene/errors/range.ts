import type { SyntaxNode } from '@lezer/common';
import { finding } from '../../messages/finding.js';
import type { SyntaxFinding } from '../../syntax/broken-rule.js';
import { hasSpareParenthesis, matchAt, sourceOf } from '../../syntax/text.js';
import { listAt } from '../../syntax/value-list.js';
import { luceneSpelling } from '../spelling.js';
import { runAround } from '../value-run.js';
import { explainHabit, needsQuotes } from './clause.js';

const ALMOST_RANGE =
  /([[{])\s*("[^"]*"|[^\s\]},]+?)(?:\s+(?:to|-)\s+|\s*(?:,|\.\.)\s*|\s+(?!to\b))("[^"]*"|[^\s\]})]+)(\s*[\]}])?/iy;

/** Explains brackets that hold something other than `from TO to`. */
export function explainRange(range: SyntaxNode, text: string): SyntaxFinding {
  const { from } = range;
  const source = sourceOf(text, range);
  const isClosed = range.lastChild?.name === 'CloseRange';
  const covers = isClosed ? range.to : Infinity;
  // Two numbers in brackets are more likely a range than a list.
  const habit =
    explainHabit(range, text) ??
    listAt(text, from, luceneSpelling, /^.[\d., ]+.$/.test(source) ? 3 : 2);
  if (habit) return habit;
  if (/^\s*\{\s*['\w]+\s*:/.test(text))
    return { ...finding('invalid-json', range), covers: Infinity };
  if (/^\{\s*(not\s+)?[\p{L}_@][\p{L}\p{M}\p{N}_.@]*\s*[:<>]/iu.test(source)) {
    return { ...finding('kql-syntax.nested', range), covers };
  }

  const mended = source
    .replace(/^(.\d+)(?:-|TO)(?=\d+.$)/, '$1 TO ')
    .replace(/(\d{4}-\d\d-\d\d) (?=\d\d:)/g, '$1T')
    .replace(/(?<=\sTO)\s*(?=[\]}]$)/, ' *');
  if (isClosed && mended !== source) return finding('invalid-range', range, [mended]);
  const [match, open, lower, upper, close] = matchAt(ALMOST_RANGE, text, from) ?? [];
  // `[1 TO 5)` is how mathematics leaves the end out.
  if (match && text[from + match.length] === ')' && !close && hasSpareParenthesis(text)) {
    const span = { from, to: from + match.length + 1 };
    return { ...finding('invalid-range', span, [`${open}${lower} TO ${upper}}`]), covers };
  }
  if (match && (close ?? !isClosed)) {
    const fix = `${open}${lower} TO ${upper}${close?.trim() ?? (open === '[' ? ']' : '}')}`;
    const span = { from, to: from + match.length };
    return { ...finding(close ? 'invalid-range' : 'unclosed-bracket', span, [fix]), covers };
  }
  if (!isClosed) return { ...finding('unclosed-bracket', { from, to: from + 1 }), covers };
  if (/\sTO\b|^.\s*TO\s/.test(source)) return finding('invalid-range', range);
  return needsQuotes(runAround(range, text), text);
}

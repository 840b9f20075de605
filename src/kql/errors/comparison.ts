import type { SyntaxNode } from '@lezer/common';
import { finding } from '../../messages/finding.js';
import { MAX_DIAGNOSTICS } from '../../query/limits.js';
import type { Span } from '../../query/query.js';
import { childrenOf, insertion, type SyntaxFinding } from '../../syntax/broken-rule.js';
import { NAME } from '../../syntax/names.js';
import { isOneValueAt } from '../../syntax/one-value.js';
import { explainUnclosedQuote } from '../../syntax/quotes.js';
import { respell } from '../../syntax/spelling.js';
import { grouped, isClosedQuote, matchAt, sourceOf, spaceStart } from '../../syntax/text.js';
import { unclosedBracket } from '../../syntax/unclosed.js';
import { valueFirstAt } from '../../syntax/value-first.js';
import { kqlSpelling } from '../spelling.js';
import { listOwner } from '../tree.js';
import { explainBrokenValue, runEnd } from './gap.js';
import { explainHabit } from './habits.js';
import { explainSeam, seamAround } from './operators.js';

const LAST_FIELD = /(?<=[\s&|,;][!+-]?)[\p{L}@_][\p{L}\p{M}\p{N}_.@*-]*$/u;
const RANGE_LIST = /\((?:\s*[<>]=?\s*[^\s()<>]+(?:\s+(?:and|or)\s|\s+(?=[<>])|\s*(?=\))))+\)/iy;
const AFTER = new RegExp(
  `^(?<field>${NAME})\\s*>(?<sign>=?)\\s*(?<lower>[^\\s:<>]+)\\s+(?<rest><[^:<>]+)$`,
  'u',
);
const EARLIER_COMPARISON = new RegExp(
  `(${NAME})\\s*[<>]=?\\s*(?:"[^"]*"|\\S+)\\s+(?:and|or)\\s+$`,
  'iu',
);

function needsQuotes(span: Span, text: string): SyntaxFinding {
  const raw = sourceOf(text, span);
  const character = /[:<>]/.exec(raw)?.[0] ?? '\\';
  return finding('special-character', span, [respell(kqlSpelling, raw)], { character });
}

/** Where the field of a further clause starts, if `word` swallowed it as in `a:1 b:2`. */
function swallowedField(word: SyntaxNode, text: string): number | undefined {
  if (word.name !== 'Word' || !word.nextSibling) return undefined;
  const tail = text.slice(Math.max(word.from, word.to - 200), word.to);
  const field = LAST_FIELD.exec(tail)?.[0];
  const from = word.to - (field?.length ?? 0);
  return field && !isOneValueAt(text, from) ? from : undefined;
}

/** Explains a clause with several operators, given what follows its first one. */
function explainOperators(clause: SyntaxNode, pieces: SyntaxNode[], text: string): SyntaxFinding {
  const errors: SyntaxFinding[] = [];
  let valueStart = pieces[0];
  for (const piece of pieces) {
    const field = swallowedField(piece, text);
    if (field === undefined || !valueStart || errors.length === MAX_DIAGNOSTICS) continue;
    const seam = { from: seamAround(text, field, piece.from).from, to: field };
    if (piece !== valueStart)
      errors.push(needsQuotes({ from: valueStart.from, to: seam.from }, text));
    else if (seam.from > piece.from) errors.push(explainSeam(seam, text, true, false));
    else errors.push(finding('missing-value', piece.prevSibling ?? piece));
    valueStart = pieces[pieces.indexOf(piece) + 2];
  }
  const whole = needsQuotes(
    { from: pieces[0]?.from ?? clause.from, to: runEnd(clause, text) },
    text,
  );
  const [first, ...others] = errors;
  if (!first) return whole;
  // `message:error code: 5` may as well be one value.
  const edits = first.key === 'missing-operator' ? [...first.edits, ...whole.edits] : first.edits;
  return { ...first, edits, others, covers: clause.to };
}

/** Recognises `1 < bytes < 5` and `bytes > 1 < 5`. */
function explainBetween(clause: SyntaxNode, text: string): SyntaxFinding | undefined {
  const around = valueFirstAt(text, clause.from, kqlSpelling);
  if (around?.to === clause.to) return around;
  const source = sourceOf(text, clause);
  const { lower, sign, field, rest } = AFTER.exec(source)?.groups ?? {};
  const fix = `${field} >${sign} ${lower} and ${field} ${rest}`;
  return rest
    ? finding('comparison-value', clause, [grouped(fix, 'and', text, clause)], { operator: '<' })
    : undefined;
}

/** Explains a clause that is not one field, one operator and one fitting value. */
export function explainComparison(clause: SyntaxNode, text: string): SyntaxFinding {
  const [field, operator, ...pieces] = childrenOf(clause);
  const [value, next] = pieces;
  const last = clause.lastChild ?? clause;
  const habit =
    explainHabit(clause, text, value?.from ?? clause.to) ?? explainBetween(clause, text);
  if (habit) return habit;
  if (isOneValueAt(text, clause.from) && pieces.length) {
    return needsQuotes({ from: clause.from, to: runEnd(clause, text) }, text);
  }
  if (field?.name !== 'Field' || !operator) {
    // In `bytes > 1 and < 5`, the field is that of the comparison before.
    const before = text.slice(Math.max(clause.from - 200, 0), clause.from);
    const name = text[clause.from] === ':' ? undefined : EARLIER_COMPARISON.exec(before)?.[1];
    return finding(
      'missing-field',
      field ?? clause,
      name ? [insertion(clause.from, `${name} `)] : [],
    );
  }
  if (!value) return finding('missing-value', { from: clause.from, to: operator.to });

  const symbol = sourceOf(text, operator);
  if (
    symbol === ':' &&
    /^[<>]/.test(sourceOf(text, value)) &&
    (last.name !== 'Operator' || !next)
  ) {
    const span = { from: field.to, to: next?.from ?? value.to };
    const fix = { ...span, insert: ` ${sourceOf(text, value)} ` };
    return finding('lucene-syntax.range', { from: operator.from, to: value.to }, [fix]);
  }
  const isOpen = last.name === 'Phrase' && !isClosedQuote(sourceOf(text, last));
  if (isOpen && pieces.length < 3) return explainUnclosedQuote(last, text);
  if (pieces.some((piece) => piece.name === 'Operator')) {
    return explainOperators(clause, pieces, text);
  }
  return finding('comparison-value', { from: value.from, to: last.to }, [], { operator: symbol });
}

/** Explains a clause that stands among the values of `field:( … )`. */
export function explainClauseInList(clause: SyntaxNode, text: string): SyntaxFinding {
  const owner = listOwner(clause) ?? clause;
  const list = owner.getChild('Group') ?? clause;
  const habit = explainHabit(clause, text, clause.from);
  if (habit) return habit;
  if (isOneValueAt(text, clause.from)) return needsQuotes(clause, text);

  if (matchAt(RANGE_LIST, text, list.from)) {
    const field = sourceOf(text, owner.firstChild ?? owner);
    const fix = sourceOf(text, list)
      .replace(/(?<![\s(]|\sand|\sor)\s+(?=[<>])/gi, ' and ')
      .replace(/([<>]=?)\s*/g, (_, sign) => `${field} ${sign} `);
    return finding('lucene-syntax.range', owner, [fix]);
  }
  const before = /\s(and|or)\s+(not\s+)?$/i.exec(text.slice(list.from, clause.from));
  if (before && list.lastChild?.name !== 'Close') {
    return unclosedBracket(list, spaceStart(text, list.from + before.index), ')');
  }
  return finding('clause-in-list', clause, needsQuotes(clause, text).edits);
}

/** Explains unquoted text with a backslash that escapes nothing. */
export function explainEscape(word: SyntaxNode, text: string): SyntaxFinding {
  const clause = word.parent?.name === 'Comparison' ? word.parent : word;
  if (word.name === 'Field' && !isOneValueAt(text, word.from)) {
    const name = sourceOf(text, word).replace(/\\(.)/g, '$1');
    return finding('invalid-escape.field', word, [kqlSpelling.field(name)]);
  }
  const habit = explainHabit(clause, text, word.from);
  if (habit) return habit;
  if (clause !== word && isOneValueAt(text, clause.from)) return needsQuotes(clause, text);

  const { to, edits } = explainBrokenValue(word, clause, text);
  const raw = text.slice(word.from, to);
  // Lucene and Markdown escape punctuation that KQL leaves alone, as in `a\-b`.
  const isLucene = !/\\(?![-+/.!^~?=&|[\]_@ ])/.test(raw);
  const withoutEscapes = isLucene ? respell(kqlSpelling, raw.replaceAll('\\', '')) : undefined;
  return finding('invalid-escape', { from: word.from, to }, [withoutEscapes, ...edits]);
}

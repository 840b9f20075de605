import { isKeyword } from '../../index-pattern/field-index.js';
import type { Field } from '../../index-pattern/index-pattern.js';
import { luceneRangeAt } from '../../kql/lucene-range.js';
import { spellBound } from '../../lucene/spelling.js';
import { finding, type Edit } from '../../messages/finding.js';
import type { QueryNode, TermNode } from '../../query/ast.js';
import type { Span } from '../../query/query.js';
import { matchAt, sourceOf } from '../../syntax/text.js';
import { findEach } from '../find-each.js';
import { asOwnClause } from '../own-clause.js';
import type { CheckFinding, Placed, QueryParts } from '../query-parts.js';
import { CODE_FIELD } from './lists.js';
import { fitsType, parsedTypeOf } from './rejected.js';

const END = '("[^"]{1,60}"|[^\\s()[\\]"]{1,60}?)';
const between = (separator: string): RegExp =>
  new RegExp(`\\[?${END}(?:${separator})${END}\\]?(?![^\\s)}])`, 'iy');
const WITH_WORD = between('\\s+to\\s+');
const WITH_SIGN = between('\\s+-\\s+|\\s?(?:\\.\\.\\.?|[–—~～])\\s?');
const WITH_DASH = between('(?<=\\d)-');
const NUMBERS: Field = { name: '', type: 'number' };

interface SpelledRange extends Span {
  lower: string;
  upper: string;
}

function rangeAt(text: string, from: number, field: Field | undefined): SpelledRange | undefined {
  const type = field && parsedTypeOf(field);
  const fits = (end: string): boolean =>
    end === '*' || (field && type ? fitsType(end, field, true) : /^-?[\d.]+$/.test(end));
  const spellings = !type
    ? [WITH_WORD]
    : [WITH_WORD, WITH_SIGN, ...(type === 'date' ? [] : [WITH_DASH])];
  for (const spelling of spellings) {
    const [source, ...ends] = matchAt(spelling, text, from) ?? [];
    const [lower = '', upper = ''] = ends.map((end) => end.replaceAll('"', ''));
    // Where the type is not known, only Lucene's own word says that a range was meant.
    if (!source || !fits(lower) || !fits(upper) || (!type && !/\sTO\s/.test(source))) continue;
    if (spelling === WITH_DASH && Number(lower) > Number(upper)) continue;
    return { from, to: from + source.length, lower, upper };
  }
  return undefined;
}

/** `5xx`, and on a field of codes `5*`, as the numbers that start so. */
function classOf({ from, to }: Span, source: string, name: string): SpelledRange | undefined {
  const [, digits, rest] = /^(\d{1,9})([xX?]{1,9}|\*+)$/.exec(source) ?? [];
  if (!digits || !rest) return undefined;
  const isStar = rest[0] === '*';
  if (isStar && !(CODE_FIELD.test(name) && /^[1-5]\d?$/.test(digits) && !/port|id$/.test(name)))
    return;
  const length = isStar ? 3 : digits.length + rest.length;
  return { from, to, lower: digits.padEnd(length, '0'), upper: digits.padEnd(length, '9') };
}

/** A regular expression such as `5..` or `5[0-9]{2}`, written as `5xx`. */
function withXs(regex: string): string {
  return regex
    .replace(/\[0-9\]|\\d|\.(?!\*)/g, 'x')
    .replace(/x\{(\d)\}/g, (_, count: string) => 'x'.repeat(+count))
    .replace('.*', '*');
}

/** The range that a term on a field of numbers spells without two ends, or inside quotes. */
function rangeIn(node: TermNode, name: string, field: Field): SpelledRange | undefined {
  const { from, to, value } = node;
  const lower = /^([\d.]+)\+$/.exec(value.text)?.[1];
  const quoted = value.quoted ? rangeAt(value.text, 0, field) : undefined;
  if (quoted?.to === value.text.length) return { ...quoted, from, to };
  return lower ? { from, to, lower, upper: '*' } : classOf(node, value.text, name);
}

/** Finds ranges that are spelled `1 TO 5`, `500-599`, `1..5` or `5xx`. */
export function* spelledRanges(parts: QueryParts): Iterable<CheckFinding> {
  const { text, query, spelling, terms, regexes } = parts;

  function asRange(placed: Placed<QueryNode>, name: string, range: SpelledRange): Edit | undefined {
    const { from, to, lower, upper } = range;
    if (query.language === 'lucene') {
      const ends = [lower, upper].map((end) => (end === '*' ? end : spellBound(end)));
      const parens = text.slice(from - 2, from) === ':(' && text[to] === ')' ? 1 : 0;
      return { from: from - parens, to: to + parens, insert: `[${ends.join(' TO ')}]` };
    }
    const ends = [
      ...(lower === '*' ? [] : [spelling.compare(name, '>=', lower)]),
      ...(upper === '*' ? [] : [spelling.compare(name, '<=', upper)]),
    ];
    return asOwnClause(placed, ends.join(' and '), text, 'and');
  }

  yield* findEach(regexes, (placed) => {
    const { node, clause, fields } = placed;
    if (!clause || fields[0]?.type !== 'number' || fields[1]) return;
    const range = classOf(node, withXs(node.source), clause.field.text);
    return range && finding('spelled-range', node, [asRange(placed, '', range)], { ...range });
  });

  yield* findEach(terms, (placed) => {
    const { node, clause, fields } = placed;
    const [field, second] = fields;
    if (!clause || second) return;
    const isWhole =
      /^\d+$/.test(node.value.text) && !matchAt(/~|\s+(?:to|-|\.\.|–)\s/iy, text, node.value.to);
    if (isWhole) return;
    // Lucene's own range is recognised as that.
    if (luceneRangeAt(text, node.from, node.from)) return;
    const name = sourceOf(text, clause.field);
    if (field?.type === 'string') {
      const isClass = /^[1-5](?:xx|\dx)$/i.test(sourceOf(text, node)) && isKeyword(field);
      if (isClass && !/class|group|family|range|categ/i.test(name)) {
        const one = query.language === 'lucene' ? '?' : '*';
        const pattern = node.value.text.replace(/x/gi, one).replace('**', '*');
        return finding('spelled-range.keyword', node, [pattern], { field: field.name });
      }
      if (query.language !== 'lucene' || !isKeyword(field)) return;
    }
    const range =
      rangeAt(text, node.from, field) ??
      (field?.type === 'number' ? rangeIn(node, name, field) : undefined);
    // Without a pattern, only the name suggests that the field holds numbers.
    const likely =
      !field && /(?:status|response)(?:[._]?code)?$/i.test(name) && !node.value.pattern
        ? (rangeAt(text, node.from, NUMBERS) ?? classOf(node, node.value.text, name))
        : undefined;
    const found = range ?? likely;
    if (!found || found.to < node.to) return;
    const key = range ? 'spelled-range' : 'spelled-range.maybe';
    return finding(key, found, [asRange(placed, name, found)], { ...found });
  });
}

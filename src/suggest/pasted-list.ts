import type { Query, Span } from '../query/query.js';
import { matchAt, sourceOf, spaceStart } from '../syntax/text.js';
import { suggestInputAt } from './plan.js';
import type { SuggestOptions } from './input.js';
import type { Suggestion } from './suggestion.js';
import { say } from './wording.js';

const CELL = /\s*("(?:[^"]|"")*"|'[^']*'|[^,;\t]*)\s*(?:[,;\t]|$)/g;

function unquote(cell: string): string {
  const [, quote, inner] = /^(["'])([^]*)\1$/.exec(cell) ?? [];
  return quote === '"' ? (inner ?? '').replaceAll('""', '"') : (inner ?? cell);
}

/** The distinct values of a pasted column or row. In a column, a comma is part of its value. */
function valuesOf(pasted: string): string[] {
  const list = pasted
    .trim()
    .replace(/^\[([^]*)\]$/, '$1')
    .trim();
  const cells = /[\r\n]/.test(list)
    ? list.split(/[\r\n]+/).map((line) => line.trim().replace(/[,;]$/, ''))
    : Array.from(list.matchAll(CELL), ([, cell = '']) => cell.trim());
  return [...new Set(cells.filter(Boolean).map(unquote))];
}

/** The offer to turn a column or a comma-separated list, pasted after `field:`, into an or-list. */
export function listSuggestion(
  query: Query,
  pasted: Span,
  options: SuggestOptions = {},
): Suggestion | undefined {
  const text = query.query;
  const source = sourceOf(text, pasted);
  const isQueryAlready = /^\s*\(|["\n]\s*(or|and)\s|\s(or|and)\s*["\n]/i.test(source);
  const values = isQueryAlready ? [] : valuesOf(source);
  const before = text.charAt(spaceStart(text, pasted.from) - 1);
  if (values.length < 2 || /["<>=[{]/.test(before)) return undefined;

  const head = { ...query, query: text.slice(0, pasted.from) };
  const input = suggestInputAt(head, pasted.from, undefined, options);
  const slot = input?.context.value;
  if (!input || !slot || slot.from < pasted.from) return undefined;
  const { spelling } = input.writer;
  const list = values.map((value) => spelling.phrase(value)).join(` ${spelling.or} `);
  const isBracketed = before === '(' && matchAt(/\s*\)/y, text, pasted.to);
  const label = say('pasted-list', options, { count: values.length });
  return {
    kind: 'value',
    label,
    from: pasted.from,
    to: pasted.to,
    insert: isBracketed ? list : `(${list})`,
  };
}

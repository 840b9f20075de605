import { NAME, type IsField } from '../names.js';
import type { Spelling } from '../spelling.js';
import { spellExactly } from '../value-list.js';

/** A field that has, or lacks, a value. */
interface Pair {
  name: string;
  value: string;
  isNegated?: boolean;
}

const PARAMETER = new RegExp(`^(${NAME})([=:])([^\\s&=:"'()*\\\\]+)$`, 'u');
const LABEL = new RegExp(`\\s*(${NAME})\\s*(!?)=\\s*"([^"\\\\]+)"\\s*(?:,|$)`, 'guy');

function decoded(value: string): string {
  try {
    return decodeURIComponent(value.replaceAll('+', ' '));
  } catch {
    return value;
  }
}

/** Reads `a=1&b=2`, as in a URL, and `a:1&b:2`. */
function parametersIn(source: string): Pair[] | undefined {
  if (!source.includes('&')) return undefined;
  const matches = source
    .replace(/^\?/, '')
    .split('&')
    .map((part) => PARAMETER.exec(part) ?? []);
  const sign = matches[0]?.[2];
  // In `url:a&b=c`, the rest belongs to the value.
  if (!sign || matches.some((match) => match[2] !== sign)) return undefined;
  return matches.map(([, name = '', , value = '']) => ({
    name,
    value: sign === '=' ? decoded(value) : value,
  }));
}

/** Reads `{a="1", b!="2"}`, as Prometheus and Loki write it. */
function labelsIn(source: string): Pair[] | undefined {
  if (source[0] !== '{' || source.at(-1) !== '}') return undefined;
  const inner = source.slice(1, -1);
  const matches = [...inner.matchAll(LABEL)];
  if (!matches.length || matches.map(([match]) => match).join('') !== inner) return undefined;
  return matches.map(([, name = '', not, value = '']) => ({ name, value, isNegated: !!not }));
}

/** Rewrites a text that is nothing but pairs of a field and a value. A field that comes again gets an or-list. */
export function withoutPairs(text: string, spelling: Spelling, isField?: IsField): string {
  const source = text.trim();
  const pairs = parametersIn(source) ?? labelsIn(source);
  if (!pairs || (isField && !pairs.some(({ name }) => isField(name)))) return text;
  const lists = new Map<string, string[]>();
  for (const { name, value, isNegated } of pairs) {
    const head = `${isNegated ? `${spelling.not} ` : ''}${spelling.field(name)}`;
    const values = lists.get(head) ?? [];
    values.push(spellExactly(spelling, value));
    lists.set(head, values);
  }
  return [...lists]
    .map(
      ([head, values]) =>
        `${head}:${values.length > 1 ? `(${values.join(` ${spelling.or} `)})` : values[0]}`,
    )
    .join(` ${spelling.and} `);
}

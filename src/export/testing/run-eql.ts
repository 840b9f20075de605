// A reading of Elastic's EQL reference, for documents with one value in each field. It is no
// engine: it shows that an export says what was meant, not that Elasticsearch agrees.

import { parseIp, parseIpBlock } from '../../values/ip.js';
import { tokensOf, type Token } from './tokens.js';

type Value = string | number | boolean | null;
type Truth = boolean | null;

const escaped = (text: string) =>
  text.replace(/[^\w*?]/gu, (one) => `\\u{${one.codePointAt(0)!.toString(16)}}`);

const like = (value: string, pattern: string, flags: string) =>
  new RegExp(`^${escaped(pattern).replaceAll('*', '.*').replaceAll('?', '.')}$`, `su${flags}`).test(
    value,
  );

/* eslint-disable @typescript-eslint/no-explicit-any */
const OPERATORS: Record<string, (value: any, other: any) => boolean> = {
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
  in: (a, b) => a === b,
  ':': (a, b) => like(a, b, 'i'),
  like: (a, b) => like(a, b, ''),
  'like~': (a, b) => like(a, b, 'i'),
  regex: (a, b) => new RegExp(`^(?:${b})$`, 's').test(a),
};

const negated = (truth: Truth) => (truth === null ? null : !truth);

/** Whether an event meets a condition. A comparison with a missing field is null, as in SQL. */
export function runEql(condition: string, event: Record<string, Value | undefined>): boolean {
  const tokens = tokensOf(condition);
  const take = (token: string) => tokens[0] === token && !!tokens.shift();
  const expect = (token: string) => {
    if (!take(token)) throw new Error(`Expected ${token} in ${condition}`);
  };
  const textOf = (token?: Token) => (typeof token === 'string' ? token : Object.values(token!)[0]!);

  function field(): Value {
    const isOptional = take('?');
    const name = textOf(tokens.shift());
    if (!isOptional && !(name in event)) throw new Error(`Unknown column ${name}`);
    return event[name] ?? null;
  }

  function values(): Value[] {
    const token = tokens.shift()!;
    const value = typeof token === 'string' ? JSON.parse(token) : textOf(token);
    return take(',') ? [value, ...values()] : [value];
  }

  function cidrMatch(): Truth {
    expect('(');
    const value = field();
    expect(',');
    const blocks = values().map((block) => parseIpBlock(String(block))!);
    expect(')');
    if (value === null) return null;
    const address = parseIp(String(value))!;
    return blocks.some(([first, last]) => address >= first && address <= last);
  }

  function operand(): Truth {
    if (take('not')) return negated(operand());
    if (take('true')) return true;
    if (take('false')) return false;
    if (take('cidrMatch')) return cidrMatch();
    if (take('(')) {
      const truth = chain('or');
      expect(')');
      return truth;
    }
    const value = field();
    const isNegated = take('not');
    const operator = textOf(tokens.shift());
    const isList = take('(');
    const others = values();
    if (isList) expect(')');
    if (others[0] === null) return OPERATORS[operator]!(value, null);
    if (value === null) return null;
    return isNegated !== others.some((other) => OPERATORS[operator]!(value, other));
  }

  function chain(word: 'and' | 'or'): Truth {
    const truths: Truth[] = [];
    do truths.push(word === 'or' ? chain('and') : operand());
    while (take(word));
    const decisive = word === 'or';
    return truths.includes(decisive) ? decisive : truths.includes(null) ? null : !decisive;
  }

  const truth = chain('or');
  if (tokens.length) throw new Error(`Unread tokens in ${condition}`);
  return truth === true;
}

import { MAX_DEPTH } from '../../query/limits.js';
import type { Span } from '../../query/query.js';
import { matchAt } from '../../syntax/text.js';

/** A Kuery 6.0 value. */
export interface KueryValue extends Span {
  text: string;
  quoted: boolean;
}

/** A Kuery 6.0 function. Its operators are read as the functions that they stand for. */
export interface KueryCall extends Span {
  name: string;
  args: KueryNode[];
  named: Map<string, KueryValue>;
}

/** A Kuery 6.0 expression. */
export type KueryNode = KueryValue | KueryCall;

/** Thrown at the place where a text stops being Kuery 6.0. */
export class KuerySyntaxError extends Error {
  constructor(readonly span: Span) {
    super();
  }
}

/** The opening of a Kuery 6.0 function. */
export const KUERY_CALL = /(is|exists|range|and|or|not|geoBoundingBox|geoPolygon)\(/y;

/** The two places at which reading can start. Both throw a `KuerySyntaxError`. */
export interface KueryParser {
  /** Reads all that is left of the text. */
  query(): KueryNode;
  /** Reads one operand. */
  operand(): KueryNode;
}

/** Reads Kuery 6.0 from an offset, by recursive descent. */
export function kueryParser(text: string, position: number): KueryParser {
  let depth = 0;

  function query(): KueryNode {
    const node = or();
    expect(/$/y);
    return node;
  }

  function operand(): KueryNode {
    if (++depth > MAX_DEPTH) fail();
    take(/\s*/y);
    const node = operandAt(position);
    depth--;
    return node;
  }

  function operandAt(from: number): KueryNode {
    if (take(/!|-(?!\d)|not\s/iy)) return call('not', from, [operand()]);
    if (take(/\(/y)) {
      const inner = or();
      expect(/\)/y);
      return inner;
    }
    const name = take(KUERY_CALL)?.[1];
    if (name) return withArguments(call(name, from, []));
    const field = value();
    if (!take(/:/y)) return field;
    if (!take(/\[/y)) return call('is', from, [field, value()]);
    const lower = value();
    expect(/to\s/iy);
    const named = new Map(Object.entries({ gte: lower, lte: value() }));
    expect(/]/y);
    return { ...call('range', from, [field]), named };
  }

  function or(): KueryNode {
    const from = position;
    const first = and();
    const args = [first];
    while (take(/or\s/iy)) args.push(and());
    return args.length > 1 ? call('or', from, args) : first;
  }

  function and(): KueryNode {
    const from = position;
    const first = operand();
    const args = [first];
    while (take(/and\s|(?=[^,)])(?!or\s)/iy)) args.push(operand());
    return args.length > 1 ? call('and', from, args) : first;
  }

  function withArguments(open: KueryCall): KueryCall {
    do {
      const name = take(/(\w+)\s*=/y)?.[1];
      if (name) open.named.set(name, value());
      else open.args.push(or());
    } while (take(/,/y));
    expect(/\)/y);
    return { ...open, to: position };
  }

  function value(): KueryValue {
    const [source, quoted] = expect(/"((?:[^"\\]|\\[^])*)"|(?:[^\s\\():"[\],=]|\\[^])+/y);
    const plain = (quoted ?? source).replace(/\\([\s\\():"[\],=!])/g, '$1');
    const to = position;
    return { from: to - source.length, to, text: plain, quoted: quoted !== undefined };
  }

  function call(name: string, from: number, args: KueryNode[]): KueryCall {
    return { name, args, named: new Map(), from, to: position };
  }

  /** Moves past whitespace and a token, if the token comes next. */
  function take(token: RegExp): RegExpExecArray | null {
    const from = position + (matchAt(/\s*/y, text, position)?.[0].length ?? 0);
    const match = matchAt(token, text, from);
    if (match) position = from + match[0].length;
    return match;
  }

  function expect(token: RegExp): RegExpExecArray {
    return take(token) ?? fail();
  }

  function fail(): never {
    throw new KuerySyntaxError({ from: position, to: text.length });
  }

  return { query, operand };
}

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

/** Reads Kuery 6.0 from an offset, by recursive descent. */
export class KueryParser {
  private depth = 0;

  constructor(
    private readonly text: string,
    private position: number,
  ) {}

  /** Reads all that is left of the text. */
  query(): KueryNode {
    const node = this.or();
    this.expect(/$/y);
    return node;
  }

  /** Reads one operand. */
  operand(): KueryNode {
    if (++this.depth > MAX_DEPTH) this.fail();
    this.take(/\s*/y);
    const node = this.operandAt(this.position);
    this.depth--;
    return node;
  }

  private operandAt(from: number): KueryNode {
    if (this.take(/!|-(?!\d)|not\s/iy)) return this.call('not', from, [this.operand()]);
    if (this.take(/\(/y)) {
      const inner = this.or();
      this.expect(/\)/y);
      return inner;
    }
    const name = this.take(KUERY_CALL)?.[1];
    if (name) return this.arguments(this.call(name, from, []));
    const field = this.value();
    if (!this.take(/:/y)) return field;
    if (!this.take(/\[/y)) return this.call('is', from, [field, this.value()]);
    const lower = this.value();
    this.expect(/to\s/iy);
    const named = new Map(Object.entries({ gte: lower, lte: this.value() }));
    this.expect(/]/y);
    return { ...this.call('range', from, [field]), named };
  }

  private or(): KueryNode {
    const from = this.position;
    const first = this.and();
    const args = [first];
    while (this.take(/or\s/iy)) args.push(this.and());
    return args.length > 1 ? this.call('or', from, args) : first;
  }

  private and(): KueryNode {
    const from = this.position;
    const first = this.operand();
    const args = [first];
    while (this.take(/and\s|(?=[^,)])(?!or\s)/iy)) args.push(this.operand());
    return args.length > 1 ? this.call('and', from, args) : first;
  }

  private arguments(call: KueryCall): KueryCall {
    do {
      const name = this.take(/(\w+)\s*=/y)?.[1];
      if (name) call.named.set(name, this.value());
      else call.args.push(this.or());
    } while (this.take(/,/y));
    this.expect(/\)/y);
    return { ...call, to: this.position };
  }

  private value(): KueryValue {
    const [source, quoted] = this.expect(/"((?:[^"\\]|\\[^])*)"|(?:[^\s\\():"[\],=]|\\[^])+/y);
    const text = (quoted ?? source).replace(/\\([\s\\():"[\],=!])/g, '$1');
    const to = this.position;
    return { from: to - source.length, to, text, quoted: quoted !== undefined };
  }

  private call(name: string, from: number, args: KueryNode[]): KueryCall {
    return { name, args, named: new Map(), from, to: this.position };
  }

  /** Moves past whitespace and a token, if the token comes next. */
  private take(token: RegExp): RegExpExecArray | null {
    const from = this.position + (matchAt(/\s*/y, this.text, this.position)?.[0].length ?? 0);
    const match = matchAt(token, this.text, from);
    if (match) this.position = from + match[0].length;
    return match;
  }

  private expect(token: RegExp): RegExpExecArray {
    return this.take(token) ?? this.fail();
  }

  private fail(): never {
    throw new KuerySyntaxError({ from: this.position, to: this.text.length });
  }
}

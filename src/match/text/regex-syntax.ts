/** A Lucene regular expression. It always has to match a whole term. */
export type Regex =
  | { type: 'class'; ranges: [first: number, last: number][]; negated?: boolean }
  | { type: 'sequence' | 'union' | 'intersection'; parts: Regex[] }
  | { type: 'repeat'; part: Regex; min: number; max: number }
  | { type: 'complement'; part: Regex }
  /** `<1-100>`: the decimal numbers from `min` to `max`, with `width` digits unless it is 0. */
  | { type: 'interval'; min: number; max: number; width: number };

/** Where a regular expression goes wrong, or is nested too deeply to read. */
export interface RegexError {
  type: 'invalid' | 'too-deep';
  offset: number;
}

const MAX_DEPTH = 200;
const LARGEST_INTEGER = 2 ** 31 - 1;
/** The first and last characters of each range in `\d`, `\s` and `\w`. */
const SHORTHANDS: Record<string, string[]> = {
  d: ['09'],
  s: ['\t\n', '\r\r', '  '],
  w: ['09', 'AZ', '__', 'az'],
};

const codeOf = (text: string, index = 0): number => text.codePointAt(index) ?? 0;

const ANY_CHARACTER: Regex = { type: 'class', ranges: [], negated: true };
const ANY_TEXT: Regex = { type: 'repeat', part: ANY_CHARACTER, min: 0, max: Infinity };

/** Matches one character from `first` to `last`. */
export function characters(first: string, last = first): Regex {
  return { type: 'class', ranges: [[codeOf(first), codeOf(last)]] };
}

/** Matches exactly a text. */
export function literally(text: string): Regex {
  return { type: 'sequence', parts: Array.from(text, (character) => characters(character)) };
}

/** Reads by recursive descent, and throws a `RegexError` to get out. */
class RegexReader {
  private offset = 0;
  private readonly source: string;

  constructor(source: string) {
    this.source = source;
  }

  whole(): Regex {
    const regex = this.source ? this.union(0) : literally('');
    return this.offset < this.source.length ? this.fail() : regex;
  }

  private fail(type: RegexError['type'] = 'invalid'): never {
    throw { type, offset: this.offset } satisfies RegexError;
  }

  private take(token: RegExp): RegExpExecArray | null {
    token.lastIndex = this.offset;
    const found = token.exec(this.source);
    this.offset += found?.[0].length ?? 0;
    return found;
  }

  private list(
    type: 'sequence' | 'union' | 'intersection',
    more: RegExp,
    read: () => Regex,
  ): Regex {
    const first = read();
    const parts = [first];
    while (this.take(more)) parts.push(read());
    return parts.length > 1 ? { type, parts } : first;
  }

  private union(depth: number): Regex {
    const sequence = (): Regex => this.list('sequence', /(?=[^)|&])/y, () => this.repeat(depth));
    return this.list('union', /\|/y, () => this.list('intersection', /&/y, sequence));
  }

  private repeat(depth: number): Regex {
    let part = this.atom(depth);
    for (let mark; (mark = this.take(/[?*+]|\{(?:(\d+)(,(\d*))?\})?/y));) {
      const [sign, least, comma, most] = mark;
      const min = Number(least ?? sign === '+');
      const max = sign === '?' ? 1 : Number(most || (least && !comma ? least : Infinity));
      if (sign === '{' || min > max || Number(most || min) > LARGEST_INTEGER) this.fail();
      if (++depth > MAX_DEPTH) this.fail('too-deep');
      part = { type: 'repeat', part, min, max };
    }
    return part;
  }

  /** Where an atom is expected, any character without a meaning there is itself, even `*` or `)`. */
  private atom(depth: number): Regex {
    if (depth > MAX_DEPTH) this.fail('too-deep');
    switch (this.take(/\(\)|[~([."<#@]/y)?.[0]) {
      case '()':
        return literally('');
      case '~':
        return { type: 'complement', part: this.atom(depth + 1) };
      case '(':
        return this.closed(this.union(depth + 1), /\)/y);
      case '[':
        return this.characterClass();
      case '.':
        return ANY_CHARACTER;
      case '"':
        return this.closed(literally(this.take(/[^"]*/y)?.[0] ?? ''), /"/y);
      case '<':
        return this.interval();
      case '#':
        return { type: 'class', ranges: [] };
      case '@':
        return ANY_TEXT;
      default:
        return this.shorthand() ?? characters(this.character());
    }
  }

  private closed(regex: Regex, closer: RegExp): Regex {
    return this.take(closer) ? regex : this.fail();
  }

  private character(): string {
    this.take(/\\/y);
    return this.take(/[^]/uy)?.[0] ?? this.fail();
  }

  private shorthand(): Regex | undefined {
    const letter = this.take(/\\([a-z])/iy)?.[1];
    if (!letter) return undefined;
    const pairs = SHORTHANDS[letter.toLowerCase()] ?? this.fail();
    const ranges = pairs.map((pair): [number, number] => [codeOf(pair), codeOf(pair, 1)]);
    return { type: 'class', ranges, negated: letter < 'a' };
  }

  private member(): Regex {
    const first = this.character();
    const last = this.take(/-/y) ? this.character() : first;
    return codeOf(first) > codeOf(last) ? this.fail() : characters(first, last);
  }

  private characterClass(): Regex {
    const negated = this.take(/\^/y);
    const members = this.list('union', /(?=[^\]])/y, () => this.shorthand() ?? this.member());
    const others: Regex[] = [ANY_CHARACTER, { type: 'complement', part: members }];
    return this.closed(negated ? { type: 'intersection', parts: others } : members, /\]/y);
  }

  private interval(): Regex {
    const [, from = '', to = ''] = this.take(/(\+?\d+)-(\+?\d+)>/y) ?? this.fail();
    const [min, max] = [Math.min(+from, +to), Math.max(+from, +to)];
    if (max > LARGEST_INTEGER) this.fail();
    return { type: 'interval', min, max, width: from.length === to.length ? from.length : 0 };
  }
}

/** Reads what stands between the slashes of a Lucene regular expression, with all operators on. */
export function parseRegex(source: string): Regex | RegexError {
  try {
    return new RegexReader(source).whole();
  } catch (error) {
    if (error instanceof Error) throw error;
    return error as RegexError;
  }
}

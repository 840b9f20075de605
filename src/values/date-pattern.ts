// Java's date patterns, such as `dd/MMM/yyyy:HH:mm:ss Z`, in which a mapping states a format.

import { DAY, HOUR, MINUTE, SECOND, ZONE, type WrittenDate } from './date.js';

/** Reads and writes dates in one format. */
export interface DatePattern {
  read(text: string): WrittenDate | undefined;
  /** Writes the time on a clock that stands in UTC. */
  write(clock: number): string;
}

type Part = 'year' | 'month' | 'day' | 'dayOfYear' | 'hour' | 'minute' | 'second' | 'millisecond';
type Parts = Partial<Record<Part | 'weekday' | 'halfDay' | 'clockHour', number> & { zone: string }>;

/** What a run of one letter stands for. */
interface Token {
  /** A regular expression without capturing groups. */
  source: string;
  read(text: string): Parts;
  write(date: Date): string;
}

const MONTHS =
  'January February March April May June July August September October November December';
const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday';
const PIECE = /'(?:[^']|'')*'|([a-z])\1*|[^]/gi;

function digits(part: keyof Parts, width: number, of: (date: Date) => number, most = 2): Token {
  return {
    source: `\\d{${width},${width > 1 ? Math.max(width, most) : Math.max(most, 9)}}`,
    read: (text) => ({ [part]: Number(text) }),
    write: (date) => String(of(date)).padStart(width, '0'),
  };
}

function named(part: keyof Parts, all: string, width: number, of: (date: Date) => number): Token {
  const names = all.split(' ').map((name) => (width < 4 ? name.slice(0, 3) : name));
  return {
    source: names.join('|'),
    read: (text) => ({ [part]: names.indexOf(text) + 1 }),
    write: (date) => names[of(date)] ?? '',
  };
}

function zone(source: string, utc: string): Token {
  return { source, read: (text) => ({ zone: text }), write: () => utc };
}

function offset(letter: string, width: number): Token | undefined {
  const hasColon = letter === 'Z' ? width === 5 : width === 3 || width === 5;
  const minutes = hasColon ? ':\\d\\d' : letter !== 'Z' && width === 1 ? '(?:\\d\\d)?' : '\\d\\d';
  const takesZ = letter === 'X' || (letter === 'Z' && hasColon);
  if (letter === 'Z' && width === 4) return undefined;
  return takesZ
    ? zone(`Z|[+-]\\d\\d${minutes}`, 'Z')
    : zone(`[+-]\\d\\d${minutes}`, hasColon ? '+00:00' : '+0000');
}

function fraction(least: number, most: number): Token {
  return {
    source: `\\d{${least},${most}}`,
    read: (text) => ({ millisecond: Number(text.padEnd(3, '0').slice(0, 3)) }),
    write: (date) => date.toISOString().slice(-4, -1).padEnd(least, '0').slice(0, most),
  };
}

function year(width: number): Token {
  if (width !== 2) return digits('year', width, (date) => date.getUTCFullYear(), 4);
  const token = digits('year', width, (date) => date.getUTCFullYear() % 100);
  return { ...token, read: (text) => ({ year: 2000 + Number(text) }) };
}

const dayOfYear = (date: Date): number =>
  Math.round((date.getTime() - new Date(date).setUTCMonth(0, 0)) / DAY);

function tokenOf(letter: string, width: number, isBuiltIn: boolean): Token | undefined {
  switch (letter) {
    case 'y':
    case 'u':
      return year(width);
    case 'M':
      return width < 3
        ? digits('month', width, (date) => date.getUTCMonth() + 1)
        : named('month', MONTHS, width, (date) => date.getUTCMonth());
    case 'd':
      return digits('day', width, (date) => date.getUTCDate());
    case 'D':
      return digits('dayOfYear', width, dayOfYear, 3);
    case 'E':
      return named('weekday', WEEKDAYS, width, (date) => date.getUTCDay());
    case 'a':
      return named('halfDay', 'AM PM', width, (date) => Number(date.getUTCHours() > 11));
    case 'H':
      return digits('hour', width, (date) => date.getUTCHours());
    case 'h':
      return digits('clockHour', width, (date) => date.getUTCHours() % 12 || 12);
    case 'm':
      return digits('minute', width, (date) => date.getUTCMinutes());
    case 's':
      return digits('second', width, (date) => date.getUTCSeconds());
    case 'S':
      return isBuiltIn ? fraction(1, 9) : fraction(width, width);
    case 'X':
    case 'x':
    case 'Z':
      return isBuiltIn ? zone(ZONE, 'Z') : offset(letter, width);
    case 'V':
      return zone(ZONE, 'Z');
    default:
      return undefined;
  }
}

function dateOf(parts: Parts): WrittenDate | undefined {
  const { year = 1970, month = 1, day = 1, dayOfYear, weekday, clockHour, halfDay = 1 } = parts;
  const { minute, second, millisecond, zone } = parts;
  const hour = clockHour === undefined ? parts.hour : (clockHour % 12) + 12 * (halfDay - 1);
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, dayOfYear ?? day);
  const isDay =
    date.getUTCFullYear() === year &&
    (dayOfYear !== undefined || date.getUTCMonth() === month - 1) &&
    (weekday === undefined || date.getUTCDay() === weekday - 1);
  const isTime = (hour ?? 0) < 24 && (minute ?? 0) < 60 && (second ?? 0) < 60;
  if (!isDay || !isTime || clockHour === 0 || (clockHour ?? 0) > 12) return undefined;
  const finest = [millisecond, second, minute, hour].findIndex((part) => part !== undefined);
  return {
    clock: date.setUTCHours(hour ?? 0, minute ?? 0, second ?? 0, millisecond ?? 0),
    slack: ([1, SECOND, MINUTE, HOUR][finest] ?? DAY) - 1,
    zone,
  };
}

/**
 * Compiles a pattern, unless it is malformed or has letters that are not read here, such as weeks.
 * The engines' built-in formats take a fraction of any length, and a zone in any spelling.
 */
export function compileDatePattern(pattern: string, isBuiltIn = false): DatePattern | undefined {
  const tokens: Token[] = [];
  const pieces: (Token | string)[] = [];
  let source = '';
  let open = 0;
  for (const [piece, letter] of pattern.matchAll(PIECE)) {
    if (letter) {
      const token = tokenOf(letter, piece.length, isBuiltIn);
      if (!token) return undefined;
      tokens.push(token);
      pieces.push(token);
      source += `(${token.source})`;
    } else if (piece === '[' || piece === ']') {
      open += piece === '[' ? 1 : -1;
      if (open < 0) return undefined;
      source += piece === '[' ? '(?:' : ')?';
    } else {
      const text = piece[0] === "'" ? piece.slice(1, -1).replaceAll("''", "'") || "'" : piece;
      pieces.push(text);
      source += text.replace(/[^\w\s]/g, '\\$&');
    }
  }
  // Without the larger part, the engines differ on what a smaller one means.
  const letters = pattern.replace(/'[^']*'/g, '');
  if (/[MdD]/.test(letters) && !/[yu]/.test(letters)) return undefined;
  if (letters.includes('h') && !letters.includes('a')) return undefined;
  const expression = new RegExp(`^${source}${')?'.repeat(open)}$`);
  return {
    read(text) {
      const found = expression.exec(text)?.slice(1);
      if (!found) return undefined;
      const parts: Parts = {};
      found.forEach((own, index) => own && Object.assign(parts, tokens[index]?.read(own)));
      return dateOf(parts);
    },
    write: (clock) =>
      pieces
        .map((piece) => (typeof piece === 'string' ? piece : piece.write(new Date(clock))))
        .join(''),
  };
}

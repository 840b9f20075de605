import type { Language } from 'kql-query-bar/core';
import type { Random } from '../../../stories/data/random.js';

// Sound queries over cases/reported.index.json, and the same with one slip.

/** A piece of a query as it was meant, and as it was written. */
type Pair = [sound: string, slipped: string];

/** Makes a pair in the language that it is asked for. */
type Make = (random: Random, isKql: boolean) => Pair;

/** A kind of slip. It changes one clause, one operator, or the whole text. */
export interface Slip {
  only?: Language;
  clause?: Make;
  operator?: (random: Random, operator: string) => string | undefined;
  whole?: (random: Random, text: string) => string;
}

const VALUES: Record<string, string[]> = {
  level: ['WARN', 'INFO', 'ERROR', 'DEBUG'],
  country: ['US', 'CN', 'IN', 'DE', 'FR', 'GB'],
  status: ['200', '400', '401', '404', '500', '503'],
  größe: ['5', '7', '9'],
  城市: ['北京', '上海', '东京'],
  name: ['Ada', 'Bo', 'Cy'],
  message: ['timed', 'sales', 'request', 'channel'],
};
const PHRASES = [
  ['product', 'Red Shoes'],
  ['product', 'Blue Hat'],
  ['message', 'timed out'],
  ['message', 'Bad Request'],
  ['message', 'sales report'],
] as const;
const SPLIT_WORDS = [
  ['host', 'app-qa'],
  ['host', 'eu-west-1'],
  ['script', 'Invoke-Thing'],
  ['message', '中文'],
] as const;

function fieldAndValue(random: Random, fields = Object.keys(VALUES)): Pair {
  const field = random.pick(fields);
  return [field, random.pick(VALUES[field]!)];
}

const or = (isKql: boolean) => (isKql ? ' or ' : ' OR ');
const not = (isKql: boolean, clause: string) => (isKql ? `(not ${clause})` : `(NOT ${clause})`);
const compare = (isKql: boolean, field: string, sign: string, value: string | number) =>
  isKql ? `${field} ${sign} ${value}` : `${field}:${sign}${value}`;
const between = (isKql: boolean, field: string, lower: number, upper: number) =>
  isKql ? `(${field} >= ${lower} and ${field} <= ${upper})` : `${field}:[${lower} TO ${upper}]`;

function members(random: Random, field: string): string[] {
  const all = VALUES[field]!;
  const start = random.integer(0, all.length - 2);
  return all.slice(start, start + random.integer(2, 3));
}

function soundClause(random: Random, isKql: boolean): string {
  const [field, value] = fieldAndValue(random);
  const [phraseField, phrase] = random.pick(PHRASES);
  return random.weighted([
    [`${field}:${value}`, 4],
    [`${field}:(${members(random, field).join(or(isKql))})`, 2],
    [`${phraseField}:"${phrase}"`, 2],
    [compare(isKql, 'status', random.pick(['>', '>=', '<', '<=']), random.pick(VALUES.status!)), 2],
    [`path:${random.pick(['abc*', '*api*', '*'])}`, 1],
  ]);
}

const onValue =
  (write: (field: string, value: string, random: Random) => string, fields?: string[]): Make =>
  (random) => {
    const [field, value] = fieldAndValue(random, fields);
    return [`${field}:${value}`, write(field, value, random)];
  };
const onPhrase =
  (
    write: (phrase: string, random: Random, isKql: boolean) => string,
    phrases: readonly (readonly [string, string])[] = PHRASES,
  ): Make =>
  (random, isKql) => {
    const [field, phrase] = random.pick(phrases);
    return [`${field}:"${phrase}"`, `${field}:${write(phrase, random, isKql)}`];
  };
const fromPairs =
  (pairs: (isKql: boolean) => Pair[]): Make =>
  (random, isKql) =>
    random.pick(pairs(isKql));

/** Changes one match of a pattern outside quotes. */
function changeOne(random: Random, text: string, pattern: RegExp, change: (one: string) => string) {
  const matches = [...text.matchAll(new RegExp(`"[^"]*"|(${pattern.source})`, 'g'))];
  const match = random.pick(matches.filter(([, found]) => found));
  if (!match) return text;
  return text.slice(0, match.index) + change(match[0]) + text.slice(match.index + match[0].length);
}

/** Swaps, doubles or drops a letter. */
function mistyped(random: Random, word: string): string {
  const at = random.integer(0, word.length - 2);
  const [before, a, b, after] = [word.slice(0, at), word[at]!, word[at + 1]!, word.slice(at + 2)];
  return before + random.pick([b + a, a + a + b, a + b + b, a, b]) + after;
}

const fullWidth = (text: string) =>
  text.replace(/[!-~]/g, (one) => String.fromCharCode(one.charCodeAt(0) + 0xfee0));
const ENTITIES: Record<string, string> = { '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Every kind of slip that is made. */
export const slips: Record<string, Slip> = {
  'split word': { clause: onPhrase((word) => word, SPLIT_WORDS) },
  'pattern across words': {
    clause: onPhrase(
      (text, _, isKql) => `*${isKql ? text : text.replace(' ', '\\ ')}*`,
      [...PHRASES.slice(2), ...SPLIT_WORDS],
    ),
  },
  'pattern on the text field': {
    clause: (random) => {
      const pattern = random.pick(['*$', 'app-*', '*-qa', 'eu-*-1', '*-west-*']);
      return [`host.keyword:${pattern}`, `host:${pattern}`];
    },
  },
  'no words': { clause: () => ['message.keyword:""', 'message:""'] },
  'star in quotes': {
    clause: (random) => {
      const [field, pattern] = random.pick([
        ['path', 'abc*'],
        ['path', '*api*'],
        ['product', 'Red*'],
        ['message', 'tim*'],
      ]);
      return [`${field}:${pattern}`, `${field}:"${pattern}"`];
    },
  },
  'block on a keyword': {
    clause: fromPairs(() => [
      ['peer:10.*', 'peer:"10.0.0.0/8"'],
      ['peer:192.168.*', 'peer:"192.168.0.0/16"'],
    ]),
  },
  'list without or': {
    clause: (random, isKql) => {
      const field = random.pick(['level', 'country', 'status']);
      const values = members(random, field);
      const list = values.join(random.pick([' ', ',', ', ', '|']));
      return [
        `${field}:(${values.join(or(isKql))})`,
        `${field}:${random.chance(0.5) ? list : `(${list})`}`,
      ];
    },
  },
  'range in another spelling': {
    clause: (random, isKql) => {
      const digit = random.integer(2, 5);
      const [lower, upper] = [digit * 100, digit * 100 + 99];
      const spellings = ['-', '..', ' TO '].map((sign) => lower + sign + upper);
      const written = random.pick([...spellings, `${digit}xx`, `(${lower} TO ${upper})`]);
      return [between(isKql, 'status', lower, upper), `status:${written}`];
    },
  },
  'range of the other language': {
    clause: (random, isKql) => {
      const [sign, value] = [random.pick(['>', '>=', '<']), random.pick(VALUES.status!)];
      return isKql && random.chance(0.5)
        ? [between(true, 'status', 200, +value), between(false, 'status', 200, +value)]
        : [compare(isKql, 'status', sign, value), compare(!isKql, 'status', sign, value)];
    },
  },
  'decimal comma': {
    clause: (random, isKql) => {
      const sound = compare(isKql, 'ratio', '>=', random.pick([0.125, 0.5, 1.5, 0.75]));
      return [sound, sound.replace('.', ',')];
    },
  },
  'date as digits': {
    clause: (random, isKql) => {
      const day = random.pick(['2024-03-05', '2022-01-01', '2020-06-15']);
      const digits = random.pick([day.replaceAll('-', ''), Date.parse(day) / 1000]);
      const sign = random.pick(['>=', '<']);
      return [compare(isKql, '@timestamp', sign, day), compare(isKql, '@timestamp', sign, digits)];
    },
  },
  'SQL equals': {
    clause: onValue((field, value, random) => field + random.pick([' = ', '=', ' == ']) + value),
  },
  'SQL not equal': {
    clause: (random, isKql) => {
      const [field, value] = fieldAndValue(random);
      return [
        not(isKql, `${field}:${value}`),
        `${field} ${random.pick(['!=', '<>', '≠'])} ${value}`,
      ];
    },
  },
  'missing colon': { clause: onValue((field, value) => `${field} ${value}`) },
  'mistyped field': {
    clause: onValue(
      (field, value, random) => `${mistyped(random, field)}:${value}`,
      ['level', 'country', 'status', 'message'],
    ),
  },
  'other quotes': {
    clause: onPhrase((phrase, random) =>
      random.pick([`'${phrase}'`, `“${phrase}”`, `“${phrase}"`]),
    ),
  },
  'unclosed quote': { clause: onPhrase((phrase) => `"${phrase}`) },
  'mistyped operator': { operator: mistyped },
  'missing and': { operator: (_, operator) => (/and/i.test(operator) ? '' : undefined) },
  'sign for an operator': {
    operator: (random, operator) =>
      (/and/i.test(operator) ? '&' : '|').repeat(random.integer(1, 2)),
  },
  'lower-case operator': { only: 'lucene', operator: (_, operator) => operator.toLowerCase() },
  'phrase without quotes': { only: 'lucene', clause: onPhrase((phrase) => phrase) },
  'negative number': {
    only: 'lucene',
    clause: (random) => {
      const list = random.pick(['5 OR -123', '-5', '-40 OR 40', '-5 OR -123 OR 7']);
      return [`offset:(${list.replace(/-\d+/g, '"$&"')})`, `offset:(${list})`];
    },
  },
  'regex habit': {
    only: 'lucene',
    clause: fromPairs(() => [
      ['path:/abc.*/', 'path:/^abc.*/'],
      ['path:/abc.*/', 'path:/^abc/'],
      ['path:/.*abc/', 'path:/abc$/'],
      ['path:/[aA][bB][cC].*/', 'path:/(?i)abc.*/'],
      ['level:/WARN|INFO/', 'level:/warn|info/i'],
    ]),
  },
  'full-width punctuation': {
    whole: (random, text) =>
      random.chance(0.5)
        ? changeOne(random, text, /[:()<>*]/, fullWidth)
        : text.replace(/[:()<>=*"]/g, fullWidth),
  },
  'odd space': {
    whole: (random, text) =>
      changeOne(random, text, / /, () => random.pick([...'\u00a0\u3000\u2009'])),
  },
  'JSON escaping': {
    whole: (random, text) =>
      random.chance(0.5) ? JSON.stringify(text) : JSON.stringify(text).slice(1, -1),
  },
  'URL escaping': {
    whole: (random, text) =>
      random.pick([
        encodeURIComponent(text),
        encodeURI(text),
        `${new URLSearchParams({ q: text })}`.slice(2),
      ]),
  },
  'HTML entities': { whole: (_, text) => text.replace(/[<>"]/g, (one) => ENTITIES[one]!) },
  'code marks': {
    whole: (random, text) => random.pick([`\`${text}\``, `\`\`\`\n${text}\n\`\`\``]),
  },
  'stored object': { whole: (_, text) => JSON.stringify({ query: text, language: 'kuery' }) },
};

/** A sound query of up to five clauses, and the same with a slip at a random place. */
export function withSlip(random: Random, language: Language, slip: Slip): Pair {
  const isKql = language === 'kuery';
  const keyword = (word: string) => (isKql ? word : word.toUpperCase());
  const count = random.integer(slip.operator ? 2 : 1, 5);
  const place = random.integer(0, count - (slip.operator ? 2 : 1));

  function build(from: number, to: number, outer?: string): Pair {
    if (to - from === 1) {
      const sound = soundClause(random, isKql);
      const pair: Pair = (from === place && slip.clause?.(random, isKql)) || [sound, sound];
      // Lucene's NOT excludes even beside OR.
      const negates = random.chance(0.2) && (isKql || outer !== 'or');
      return pair.map((clause) => (negates ? `${keyword('not')} ${clause}` : clause)) as Pair;
    }
    const middle = random.integer(from + 1, to - 1);
    const operator = random.pick(['and', 'or']);
    const [left, right] = [build(from, middle, operator), build(middle, to, operator)];
    const slipped = middle === place + 1 ? slip.operator?.(random, keyword(operator)) : undefined;
    const isBare = !outer || outer === operator || (isKql && operator === 'and');
    return [keyword(operator), slipped ?? keyword(operator)].map((word, at) => {
      const chain = [left[at], word, right[at]].filter(Boolean).join(' ');
      return isBare ? chain : `(${chain})`;
    }) as Pair;
  }

  const [sound, slipped] = build(0, count);
  return [sound, slip.whole?.(random, sound) ?? slipped];
}

import { describe, expect, it } from 'vitest';
import { createPolicy } from '../check/policy.js';
import type { QueryOptions } from '../dsl/options.js';
import type { Query } from '../query/query.js';
import { field, inKql, inLucene, logs } from '../testing/fixtures.js';
import { toEql, toEsql } from './index.js';

const indexPattern = {
  ...logs,
  fields: [
    ...logs.fields,
    field('ratio', 'float', { type: 'number' }),
    field('roles', 'keyword', { multiValued: true }),
    field('by.in', 'keyword'),
  ],
};

/** The text, then each note as its severity, its code and the text that it marks. */
function summary(exported: typeof toEsql, query: Query, options?: QueryOptions) {
  const { text, exact, notes } = exported(query, indexPattern, options);
  expect(exact).toBe(notes.every(({ severity }) => severity === 'info'));
  for (const { message } of notes) expect(message).not.toMatch(/\{(language|field|type|text)\}/);
  const marks = notes.map(
    ({ severity, code, from, to }) => `${severity} ${code} ${query.query.slice(from, to)}`,
  );
  return [text, ...marks];
}

type Row = [query: Query, expected: string | string[], options?: QueryOptions];

const check = (exported: typeof toEsql, rows: Row[]) =>
  it.each(rows.map((row) => [row[0].query, row] as const))(
    '%s',
    (_, [query, expected, options]) => {
      expect(summary(exported, query, options)).toEqual([expected].flat());
    },
  );

// prettier-ignore
describe('toEsql', () => check(toEsql, [
  [inKql(''), 'true'],
  [inKql('response:200 and bytes >= 1e3'), 'response == "200" AND bytes >= 1000'],
  [inKql('url:a or secure:true or url:b'), 'url IN ("a", "b") OR secure == true'],
  [inKql('url:a or url:b and bytes:1'), 'url == "a" OR (url == "b" AND bytes == 1)'],
  [inKql('url:a\\*b?*'), 'url LIKE "a\\\\*b\\\\?*"'],
  [inKql('client.ip:(10.0.0.0/8 or "fe80::/10")'), 'CIDR_MATCH(client.ip, "10.0.0.0/8", "fe80::/10")'],
  [inKql('message:"disk full" or message:disk full'), 'MATCH_PHRASE(message, "disk full") OR MATCH(message, "disk full")'],
  [inKql('by.in:x and "field with spaces":*'), '`by.in` == "x" AND `field with spaces` IS NOT NULL'],
  [inKql('bytes:9007199254740993'), 'bytes == 9007199254740993'],
  [inKql('ratio >= 0.1 and ratio <= 0.1'), 'ratio >= 0.1 AND ratio <= 0.10000000149011612'],
  [inKql('url:a\nand bytes:1'), 'url == "a"\n  AND bytes == 1'],
  [inLucene('url:/a.+/ url:a?c url:abd~1'), 'url RLIKE "a.+" OR url LIKE "a?c" OR MATCH(url, "abd", {"fuzziness": 1})'],
  [inLucene('bytes:[1 TO 5}'), 'bytes >= 1 AND bytes < 5'],
  [inLucene('url:a OR url:b AND bytes:1'), ['url == "b" AND bytes == 1', 'info optional-clause url:a']],
  [inLucene('message:"--" AND url:a'), 'url == "a"'],
  [inKql('url:(Ab or Éa or Ab*)'), 'TO_LOWER(url) == "ab" OR url RLIKE "É[aA]" OR TO_LOWER(url) LIKE "ab*"', { caseInsensitive: true }],

  [inKql('not url:*'), 'url IS NULL'],
  [inKql('not url:a and not url:b'), 'url NOT IN ("a", "b") OR url IS NULL'],
  [inKql('not (url:a and bytes > 5)'), 'url != "a" OR url IS NULL OR bytes <= 5 OR bytes IS NULL'],
  [inKql('url:a* and not url:ab'), 'url LIKE "a*" AND url != "ab"'],
  [inKql('not message:(a or b)'), 'NOT (MATCH(message, "a") OR MATCH(message, "b"))'],
  [inKql('not url:* and (url:a or bytes:1)'), 'url IS NULL AND bytes == 1'],

  [inKql('roles:a and not roles:b*'), 'MATCH(roles, "a") AND NOT QSTR("roles:b*")'],
  [inKql('ports > 5 and ports < 2'), 'MV_MAX(ports) > 5 AND MV_MIN(ports) < 2'],
  [inLucene('ports:[1 TO 5]'), 'QSTR("ports:[1 TO 5]")'],

  [inKql('@timestamp > now-15m'), '@timestamp > NOW() - 15 minutes'],
  [inKql('@timestamp <= now/d'), '@timestamp < DATE_TRUNC(1 day, NOW()) + 1 day'],
  [inKql('@timestamp:2024-03-31'), '@timestamp >= "2024-03-30T23:00:00Z" AND @timestamp < "2024-03-31T22:00:00Z"', { timeZone: 'Europe/Paris' }],
  [inKql('@timestamp >= now/d'), '@timestamp >= DATE_TRUNC(1 day, NOW() + 1 hour) - 1 hour', { timeZone: '+01:00' }],
  [inKql('@timestamp >= now-1d'), 'QSTR("@timestamp:>=now-1d", {"time_zone": "Europe/Paris"})', { timeZone: 'Europe/Paris' }],

  [inKql('error or "disk full"'), 'QSTR("error OR \\"disk full\\"")'],
  [inKql('labels.env:prod'), 'QSTR("labels.env:prod")'],
  [inKql('absent:(a or b)'), ['QSTR("absent:(a OR b)")', 'info unknown-column a']],
  [inKql('url:a and absent.*:b'), ['url == "a" AND QSTR("absent.\\\\*:b")', 'info unknown-column absent.*:b']],
  [inKql('labels.*:b'), ['QSTR("labels.\\\\*:b")', 'warning inexact labels.*:b']],
  [inKql('items:{ name:a and stock > 1 or not name:b* }'), 'KQL("items: { (name: a and stock > 1) or not name: b* }")'],
  [inKql('items:{ name:a\\:b* }'), ['KQL("items: { name: a?b* }")', 'warning inexact name:a\\:b*']],
  [inKql('absent:{ a:1 }'), ['false', 'warning not-exported absent:{ a:1 }']],
  [inKql('url:a and not hour > 5'), ['url == "a" AND NOT false', 'warning not-exported hour > 5']],
  [inKql('bytes:many'), ['false', 'warning not-exported bytes:many']],
  [inLucene('bytes:many url:a'), ['false OR url == "a"', 'info never-matches bytes:many']],
  [inLucene('{"match_all":{}}'), ['false', 'warning not-exported {"match_all":{}}']],
  [inLucene('a b'), 'QSTR("a b", {"analyzer": "stop"})', { queryStringOptions: { analyzer: 'stop' } }],

  [inKql('url:$urls and not bytes:$none'), 'url IN ("a*", "b")', { variables: { urls: ['a*', 'b'], none: [] } }],
  [inLucene('url:$urls bytes:$urls absent:1'), ['url IN ("a*", "b") OR false OR QSTR("absent:1")', 'info never-matches $urls', 'info unknown-column absent:1'], { variables: { urls: ['a*', 'b'] } }],
]));

// prettier-ignore
describe('toEql', () => check(toEql, [
  [inKql(''), 'true'],
  [inKql('url:(a or b) and bytes > 5 and secure:true'), 'url in ("a", "b") and bytes > 5 and secure == true'],
  [inKql('url:(a* or *b)'), 'url like ("a*", "*b")'],
  [inKql('url:a?*'), 'url regex "a\\\\?.*"'],
  [inKql('url:(Ab or Ab*)'), 'url : "Ab" or url like~ "Ab*"', { caseInsensitive: true }],
  [inKql('client.ip:(10.0.0.0/8 or "::1")'), 'cidrMatch(client.ip, "10.0.0.0/8", "::1/128")'],
  [inKql('by.in:* and not roles:*'), '`by.in` != null and roles == null'],
  [inKql('not url:a*'), 'not (url like "a*") or url == null'],
  [inKql('absent:(1 or a)'), ['?absent == 1 or ?absent == "a"', 'info unknown-column 1']],
  [inLucene('url:/a.+/'), 'url regex "a.+"'],
  [inKql('url:$url'), 'url == "a*"', { variables: { url: 'a*' } }],

  [inLucene('url:/a~b/'), ['url regex "a~b"', 'warning inexact url:/a~b/']],
  [inKql('roles:(a or b)'), ['roles in ("a", "b")', 'warning inexact a']],
  [inKql('labels.env:prod'), ['?labels.env == "prod"', 'warning inexact labels.env:prod']],
  [inKql('@timestamp < 2024-03-01'), ['@timestamp < "2024-03-01T00:00:00Z"', 'warning inexact @timestamp < 2024-03-01']],
  [inKql('machine.os:"windows 10"'), ['machine.os.keyword like~ "*windows 10*"', 'warning inexact machine.os:"windows 10"']],
  [inKql('message:disk or url:a'), ['false or url == "a"', 'warning not-exported message:disk']],
  [inKql('error'), ['false', 'warning not-exported error']],
  [inKql('items:{ name:a }'), ['false', 'warning not-exported items:{ name:a }']],
  [inLucene('url:abd~1'), ['false', 'warning not-exported url:abd~1']],
  [inLucene('url:a'), ['url == "a"', 'warning inexact url:a'], { queryStringOptions: { analyzer: 'stop' } }],
]));

describe.each([toEsql, toEql])('%o', (exported) => {
  it('gives no text for a query with an error, or one that a policy refuses', () => {
    expect(summary(exported, inKql('url:(a'))).toEqual(['', 'error unclosed-bracket (']);
    const policy = createPolicy({ allowedFields: ['bytes'] });
    expect(summary(exported, inKql('url:a'), { policy })).toEqual([
      '',
      expect.stringMatching(/^error .* url$/),
    ]);
  });

  it('takes the texts of its notes from the messages option', () => {
    const messages = { 'not-exported.computed': 'Kein Skript für {field}' };
    expect(exported(inKql('hour:1'), indexPattern, { messages }).notes[0]?.message).toBe(
      'Kein Skript für hour',
    );
  });

  it('exports the longest and the deepest queries', () => {
    const values = Array.from({ length: 5000 }, (_, at) => at);
    const long = exported(inKql(`not bytes:(${values.join(' or ')})`), indexPattern);
    expect(long.text).toContain(`(${values.join(', ')})`);
    const deep = values
      .slice(0, 190)
      .reduce((inner, at) => `url:${at} ${at % 2 ? 'and' : 'or'} not (${inner})`, 'not bytes:*');
    expect(exported(inKql(deep), indexPattern).exact).toBe(true);
  });
});

it('names no column in ES|QL without an index pattern', () => {
  expect(toEsql(inKql('a:1 and not b:*'), undefined)).toEqual({
    text: 'QSTR("a:1") AND NOT QSTR("b:*")',
    exact: true,
    notes: [],
  });
});

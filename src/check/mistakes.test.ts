import { describe, expect, it } from 'vitest';
import { toQueryDsl } from '../dsl/to-query-dsl.js';
import { applyChanges } from '../query/change.js';
import type { Query } from '../query/query.js';
import { hasOutsideCases, readCaseFile, readCases } from '../testing/cases.js';
import { inKql, inLucene, logs } from '../testing/fixtures.js';
import { kqlMistakes, luceneMistakes, type Mistake } from './testing/mistakes.js';
import { validate } from './validate.js';

const diagnosticsOf = (query: Query, pattern = logs) =>
  validate(query, pattern).filter(({ severity }) => severity !== 'info');

function expectMistake(
  query: Query,
  [, expected, underlined, fixed]: Mistake,
  wrap = (text: string) => text,
) {
  const [found, ...others] = diagnosticsOf(query);
  expect(found && `${found.severity} ${found.code}`).toBe(expected);
  expect(others).toEqual([]);
  expect(query.query.slice(found!.from, found!.to)).toBe(underlined);
  const [fix] = found!.fixes;
  expect(fix && applyChanges(query.query, fix.changes)).toBe(
    fixed === undefined ? undefined : wrap(fixed),
  );
  if (fixed !== undefined) expect(diagnosticsOf({ ...query, query: wrap(fixed) })).toEqual([]);
}

describe.each([
  ['KQL', inKql, kqlMistakes, (text: string) => `tags:a and (${text}) or tags:"b"`],
  ['Lucene', inLucene, luceneMistakes, (text: string) => `tags:a AND (${text}) AND tags:"b"`],
] as const)('a mistake in %s', (_, asQuery, { anywhere, alone }, wrap) => {
  it.each([...anywhere, ...alone])('%s gives one %s', (...mistake) =>
    expectMistake(asQuery(mistake[0]), mistake),
  );

  it.each(anywhere)('%s is found inside a larger query too', (...mistake) =>
    expectMistake(asQuery(wrap(mistake[0])), mistake, wrap),
  );
});

describe('a fix inside a chain', () => {
  it.each([
    ['tags:a and bytes:[1 TO 5]', 'tags:a and bytes >= 1 and bytes <= 5'],
    ['not bytes:[1 TO 5]', 'not (bytes >= 1 and bytes <= 5)'],
    ['tags:a and or(tags:b, tags:c)', 'tags:a and (tags:b or tags:c)'],
    ['not response != 200', 'not (not response:200)'],
    ['not url:null', 'url:*'],
  ])('has parentheses only where %s needs them', (text, fixed) => {
    expect(applyChanges(text, validate(inKql(text), logs)[0]!.fixes[0]!.changes)).toBe(fixed);
  });
});

it.each([
  ['tags:a response:200 extension:php', ['missing-operator', 'missing-operator']],
  ['url:a(b', ['special-character']],
  ['(url:a\\(b"c"', ['unclosed-bracket', 'special-character']],
  ['(url:a(b', ['unclosed-bracket', 'special-character']],
  ['(url:a(b)', ['unclosed-bracket', 'special-character']],
  ['secure:(yes or true or 0)', ['invalid-boolean', 'invalid-boolean']],
  ['items.name:a and extention:php', ['nested-field', 'unknown-field']],
])('finds each of the mistakes in %s', (text, codes) => {
  expect(diagnosticsOf(inKql(text)).map(({ code }) => code)).toEqual(codes);
});

it.each([
  inKql('message:cannot connect and url:a=b and url:/api/ and url:web-1234'),
  inKql('message:"rock and roll" or message:don\'t panic or message:why not'),
  inKql('url:"C:\\Windows\\System32" or url:"line one\\nline two" or url:PROGRA~1'),
  inKql('url:"select * from" or url:"*/*" or url:"a\\u002a" or url:*a && b*'),
  inKql('url:(-f or --force) and url:(CN=a,DC=b) and response:OR and user=root'),
  inKql('client:* and _index:logs and labels.any.key:x and items:{ parts:{ code:x } }'),
  inKql('machine.os.keyword:(win 8) or tags:1,000 or url:"\\\\\\\\server\\\\share"'),
  inKql('ports > 10 and ports < 5 and bytes >= 5 and bytes <= 5 and bytes > -1.5e3'),
  inKql('@timestamp >= now/d and @timestamp <= now/d and @timestamp > 1700000000000'),
  inKql('message:👨‍👩‍👧 and message:می‌خواهم and machine.os*:windows 10'),
  inLucene('message:(quick fox) -tags:a +tags:b AND NOT url:/a[("]\\[(b|"[")/'),
  inLucene('(NOT tags:a) OR (bytes:[1 TO *] AND _exists_:client) OR machine.\\*:5 OR *:*'),
  inLucene('url:"a\\*" AND url:"C:\\\\temp" AND bytes:>=5'),
])('has nothing against $query', (query) => expect(diagnosticsOf(query)).toEqual([]));

describe('notes', () => {
  it.each([
    ['url:"caf\\u00e9"', 'url:"café"'],
    ['url:"a\\u002a"', 'url:a\\*'],
    ['url:do not touch', 'url:"do not touch"'],
    ['url:not a', 'url:(not a)'],
  ])('offer a spelling of %s for any Kibana that compiles alike', (text, portable) => {
    const [note] = validate(inKql(text), logs);
    expect(note).toMatchObject({ severity: 'info', code: 'not-portable' });
    expect(applyChanges(text, note!.fixes[0]!.changes)).toBe(portable);
    expect(toQueryDsl(inKql(portable), logs)).toEqual(toQueryDsl(inKql(text), logs));
  });

  it.each([
    [inKql('extension:php or css or png'), 'extension:(php or css or png)'],
    [inLucene('extension:php OR css'), 'extension:(php OR css)'],
  ])('offer to pull stray values into a list', (query, list) => {
    const [note] = validate(query, logs);
    expect(note).toMatchObject({ severity: 'info', code: 'value-without-field' });
    expect(applyChanges(query.query, note!.fixes[0]!.changes)).toBe(list);
  });
});

it.each([
  [inKql('country:(US CN IN)'), 'warning', 'country:(US or CN or IN)'],
  [inKql('status:5xx'), 'info', 'status >= 500 and status <= 599'],
  [inKql('a:1 && b != 2'), 'warning', 'a:1 and not b:2'],
  [inKql('version >= 8.9 and version <= 8.10'), undefined, undefined],
  [inLucene('name:(Red Shoes OR Hat)'), 'info', 'name:("Red Shoes" OR Hat)'],
])('goes by the looks of %j where there is no pattern', (query, severity, fixed) => {
  const [found] = validate(query);
  expect([found?.severity, found && applyChanges(query.query, found.fixes[0]!.changes)]).toEqual([
    severity,
    fixed,
  ]);
});

it('reports both values that a stray regular expression joins', () => {
  const found = diagnosticsOf(inLucene('client.ip:(10.0.0.0/8 OR 192.168.0.0/16)'));
  expect(found.map(({ code }) => code)).toEqual(['special-character', 'special-character']);
});

it('says how Lucene reads mixed operators', () => {
  expect(validate(inLucene('+a OR b'))[0]!.message).toContain('+a b');
  expect(validate(inLucene('a OR b AND c'))[0]!.message).toContain('a +b +c');
  expect(validate(inLucene('a OR NOT b'))[0]!.message).toContain('a -b');
});

describe('reference cases', () => {
  it('mistakes.jsonl holds', () => {
    const pattern = readCaseFile('web-logs.pattern.json');
    for (const { language, query, severity, fixed } of readCases('mistakes.jsonl')) {
      const [found] = diagnosticsOf({ query, language }, pattern);
      expect.soft(found?.severity ?? 'none', query).toBe(severity);
      if (fixed) expect.soft(applyChanges(query, found!.fixes[0]!.changes), query).toBe(fixed);
    }
  });

  it.skipIf(!hasOutsideCases).each([
    ['kql-detection-rules.jsonl', inKql],
    ['lucene-dashboards.jsonl', inLucene],
  ])('at most 3%% of %s get a warning, with ECS and without a pattern', (file, asQuery) => {
    const cases = readCases(file);
    for (const pattern of [readCaseFile('ecs.pattern.json'), undefined]) {
      const warned = cases.filter(({ query }) =>
        validate(asQuery(query), pattern).some(
          ({ severity, code }) => severity !== 'info' && code !== 'unknown-field',
        ),
      );
      expect(warned.length / cases.length).toBeLessThanOrEqual(0.03);
    }
  });
});

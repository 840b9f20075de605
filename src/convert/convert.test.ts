import { describe, expect, it } from 'vitest';
import { hasOutsideCases, readCaseFile, readCases } from '../testing/cases.js';
import { inKql, inLucene, logs } from '../testing/fixtures.js';
import { convert } from './convert.js';

describe('KQL to Lucene', () => {
  it.each([
    ['', ''],
    ['response:200 and not tags:(a or b)', 'response:200 AND NOT tags:(a OR b)'],
    ['a:1 or b:2 and c:3 or not d:4', 'a:1 OR (b:2 AND c:3) OR (NOT d:4)'],
    ['tags:not a and url:* and *:*', '(NOT tags:a) AND url:* AND *:*'],
    ['bytes >= 5 and @timestamp < now/d', 'bytes:>=5 AND @timestamp:[* TO now/d}'],
    [
      'message:null pointer or url:a b or client.ip:10.0.0.0/8',
      'message:null\\ pointer OR url:"a b" OR client.ip:"10.0.0.0/8"',
    ],
    ['url:/a b?* or message:a* b', 'url:\\/a\\ b\\?* OR message:(a* b)'],
    ['"field with spaces":AND or url:\\>5', 'field\\ with\\ spaces:"AND" OR url:">5"'],
    ['machine.*:win', 'machine.\\*:win'],
    ['c*:*', 'client.ip:* OR command:*'],
  ])('%s is exactly %s', (text, lucene) => {
    expect(convert(inKql(text), 'lucene', logs)).toEqual({
      query: inLucene(lucene),
      exact: true,
      notes: [],
    });
  });

  it.each([
    ['a:1 and items:{ name:x }', 'items:{ name:x }'],
    ['hour:5', 'hour'],
    ['nothing.*:a', 'nothing.*'],
    ['a:1 and message:"--"', '"--"'],
    ['message > A', 'A'],
    ['\\>5', '\\>5'],
  ])('%s has no equivalent of %s', (text, part) => {
    const { exact, notes } = convert(inKql(text), 'lucene', logs);
    expect([exact, notes.map(({ from, to, code }) => [code, text.slice(from, to)])]).toEqual([
      false,
      [['no-equivalent', part]],
    ]);
  });

  it('keeps a wildcard name where its fields times its values would be too long a query', () => {
    const fields = Array.from({ length: 1000 }, (_, index) => ({
      name: `f${index}`,
      type: 'number',
    }));
    const values = Array.from({ length: 100 }, (_, index) => index);
    expect(
      convert(
        inKql(`f*:(${values.join(' or ')})`),
        'lucene',
        { title: '', fields },
        { maxLength: 100_000 },
      ),
    ).toMatchObject({
      query: inLucene(`f\\*:(${values.join(' OR ')})`),
      exact: false,
      notes: [{ code: 'no-equivalent', from: 0, to: 2 }],
    });
  });

  it('keeps a long value of a date field', () => {
    const text = `@timestamp:${'T'.repeat(500_000)}`;
    expect(convert(inKql(text), 'lucene', logs).query.query).toBe(text);
  });

  it('is not exact under an option that only KQL has', () => {
    for (const text of ['url:a', 'machine.*:a']) {
      expect(convert(inKql(text), 'lucene', logs, { caseInsensitive: true }).exact).toBe(false);
    }
  });
});

describe('Lucene to KQL', () => {
  it.each([
    ['response:200 AND NOT tags:(a OR b)', 'response:200 and not tags:(a or b)'],
    ['a:1 b:2 -c:3', '(a:1 or b:2) and not c:3'],
    ['a OR NOT b', 'a and not b'],
    ['a AND b OR c AND d', 'a and b and c and d'],
    ['message:\\ ', 'message:\\t'],
    ['quick brown fox', 'quick brown fox'],
    ['rock and roll', 'rock \\and roll'],
    [
      '_exists_:url AND bytes:[1 TO 5} AND bytes:(<0 OR 7)',
      'url:* and bytes >= 1 and bytes < 5 and (bytes < 0 or bytes:7)',
    ],
    ['tags:(a OR url:b) OR url:null', 'tags:a or url:b or url:"null"'],
    ['@timestamp:[2025-01-01T00:00Z TO *]', '@timestamp >= "2025-01-01T00:00Z"'],
  ])('%s is exactly %s', (text, kql) => {
    expect(convert(inLucene(text), 'kuery', logs)).toEqual({
      query: inKql(kql),
      exact: true,
      notes: [],
    });
  });

  it('says so when it leaves out a clause that only scores', () => {
    expect(convert(inLucene('a OR b AND c'), 'kuery')).toMatchObject({
      query: inKql('b and c'),
      exact: true,
      notes: [{ severity: 'info', code: 'optional-clause', from: 0, to: 1 }],
    });
  });

  it.each([
    ['url:/a.b/', /regular expressions/],
    ['url:a~1', /fuzzy/],
    ['message:"a b"~2', /proximity/],
    ['url:a^2', /boost/],
    ['url:a?c', /“\?”/],
    ['{"match_all": {}}', /Query DSL/],
    ['items.name:a', /nested/],
    ['tags:[a TO c]', /several values/],
    ['ports:[1 TO 5]', /several values/],
    ['bytes:many', /differently/],
    ['message:[* TO *]', /differently/],
    ['>5', /same fields/],
    ['message:a\\ b*', /differently/],
  ])('%s has no equivalent', (text, why) => {
    expect(convert(inLucene(text), 'kuery', logs)).toMatchObject({
      exact: false,
      notes: [{ message: expect.stringMatching(why) }],
    });
  });
});

it('gives text with an error back as it was', () => {
  expect(convert(inKql('a:"b'), 'lucene')).toMatchObject({
    query: inLucene('a:"b'),
    exact: false,
    notes: [{ code: 'unclosed-quote' }],
  });
});

it('leaves a query in its own language alone', () => {
  expect(convert(inKql('a : 1'), 'kuery')).toEqual({
    query: inKql('a : 1'),
    exact: true,
    notes: [],
  });
});

it.skipIf(!hasOutsideCases)('converts at least 95% of the production rules exactly', () => {
  const rules = readCases('kql-detection-rules.jsonl');
  for (const pattern of [readCaseFile('ecs.pattern.json'), undefined]) {
    const exact = rules.filter(({ query }) => convert(inKql(query), 'lucene', pattern).exact);
    expect(exact.length / rules.length).toBeGreaterThanOrEqual(0.95);
  }
});

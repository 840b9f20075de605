import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createPolicy } from '../check/policy.js';
import { parse } from '../languages/parse.js';
import { QueryError } from '../query/diagnostic.js';
import { inKql, inLucene, logs } from '../testing/fixtures.js';
import { describeQuery } from './describe-query.js';

describe('describeQuery', () => {
  it.each([
    ['', 'every document matches'],
    [
      'message:timed out and not bytes:200',
      'message has the word "timed" or "out", and bytes is not 200 or is missing',
    ],
    ['url:timed out', 'url is "timed out"'],
    ['message:"Timed-out"', 'message has the phrase "timed out"'],
    ['message:"!"', 'nothing matches'],
    ['url:a or url:b and secure:true', 'url is "a" or (url is "b" and secure is true)'],
    ['bytes:(1 or 2 or 3) and url:*', 'bytes is 1, 2 or 3, and url has a value'],
    ['not bytes:(1 or 2)', 'bytes is none of 1, 2 or is missing'],
    ['not url:* and not message:a', 'url is missing, and message does not have the word "a"'],
    [
      'not (url:a and bytes:1) or bytes > 5',
      '(it is not true that (url is "a" and bytes is 1)) or bytes is greater than 5',
    ],
    ['url:/api* or url:*a b*', 'url starts with "/api" or url contains "a b"'],
    [
      'message:time* out',
      'message has a word that starts with "time" or message has the word "out"',
    ],
    ['url:a*b', 'url fits the pattern "a*b"'],
    ['url >= m', 'url sorts at or after "m"'],
    ['@timestamp >= now-15m', '@timestamp is at or after 15 minutes ago'],
    ['@timestamp:2025-03-04', '@timestamp is from 2025-03-04 00:00:00 to 2025-03-04 23:59:59'],
    ['client.ip:"10.0.0.0/8"', 'client.ip is in the network 10.0.0.0/8'],
    [
      'items:{ name:a and stock < 3 }',
      'in one and the same entry of items, (name is "a" and stock is less than 3)',
    ],
    ['timed out', 'any field has the word "timed" or "out"'],
    ['not machine.*:a', 'it is not true that a field named like machine.* matches "a"'],
    ['unlisted:a', 'unlisted matches "a"'],
  ])('reads the KQL %s', (query, words) => {
    expect(describeQuery(inKql(query), logs)).toBe(words);
  });

  it.each([
    [
      'url:a AND bytes:1 OR secure:true',
      'url is "a" and bytes is 1; whether secure is true only affects the ranking',
    ],
    ['url:a OR NOT bytes:1', 'url is "a", and bytes is not 1 or is missing'],
    ['url:a OR (NOT bytes:1)', 'url is "a", or bytes is not 1 or is missing'],
    ['url:a b', 'url is "a" or any field has the word "b"'],
    ['url:(a b)', 'url is "a b"'],
    ['bytes:[1 TO 5}', 'bytes is at least 1 and less than 5'],
    ['url:/a.c/^2', 'all of url fits the regular expression /a.c/'],
    ['message:tmed~', 'message has a word at an edit distance of at most 1 from "tmed"'],
    ['message:"a b"~2', 'message has the phrase "a b" with its words moved by up to 2'],
    ['message:"!" AND -_exists_:url', 'url is missing'],
    ['items.name:a', 'items.name is "a", which Lucene never finds in this kind of field'],
    ['{"match_all":{}}', 'the Query DSL matches'],
  ])('reads the Lucene %s', (query, words) => {
    expect(describeQuery(inLucene(query), logs)).toBe(words);
  });

  it('follows the options', () => {
    const and = { queryStringOptions: { default_operator: 'AND' }, defaultField: 'message' };
    expect(describeQuery(inLucene('a b'), logs, and)).toBe('message has the words "a" and "b"');
    expect(describeQuery(inKql('url:a'), logs, { caseInsensitive: true })).toBe(
      'url is "a" in any letter case',
    );
  });

  it('does not tell the type of a forbidden field', () => {
    const policy = createPolicy({ allowedFields: ['url'] });
    expect(describeQuery(inKql('message:a'), logs, { policy })).toBe('message matches "a"');
  });

  it('is translated, and takes no value for a mark', () => {
    const messages = { 'describe.is': '{field} ist {value}', 'describe.and': ' und ' };
    expect(describeQuery(inKql('url:"{field}" and bytes:1'), logs, { messages })).toBe(
      'url ist "{field}" und bytes ist 1',
    );
  });

  it('throws for a syntax error, and words everything else', () => {
    expect(() => describeQuery(inKql('a:('))).toThrow(QueryError);
    const pieces = [
      'url:',
      'message:',
      '@timestamp:',
      'a',
      ' ',
      '*',
      '?',
      '(',
      ')',
      '"',
      '~',
      '1',
      ' OR ',
      ' AND ',
      'NOT ',
      '>',
      'now',
    ];
    const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 6 }).map((all) => all.join(''));
    const queries = fc
      .sample(texts, { seed: 1, numRuns: 500 })
      .flatMap((text) => [inKql(text), inLucene(text)]);
    for (const query of queries.filter((one) => parse(one).ast)) {
      expect(describeQuery(query, logs), query.query).toMatch(/^(?!.*(undefined|NaN|\{\w+\})).+$/);
    }
  });
});

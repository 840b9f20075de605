import fc from 'fast-check';
import { convert, format, parse, toQueryDsl, validate, visit } from 'kql-query-bar/core';
import { expect, it } from 'vitest';
import { inKql, inLucene, logs } from '../testing/fixtures.js';
import { holds } from '../testing/property.js';
import { hostileText } from '../testing/variables.js';

const list = fc.array(hostileText, { minLength: 1, maxLength: 3 });

const KQL = ['url:$v', 'not message:$v and bytes:1', '$v or url:(a or $v)', 'items:{ name:$v }'];
const LUCENE = [
  ...['url:$v', 'NOT message:$v^2 AND bytes:1', '$v OR url:(a OR $v)', 'url:(a $v b)', 'url:$v~1'],
  ...['url:/a\\\\/ AND url:$v', 'url:["a\\\\" TO b] AND url:$v', 'url:["a TO b] AND url:$v'],
];

/** What the engine reads in a Lucene text: each leaf with its field, in order. */
function leavesOf(text: string) {
  const leaves: unknown[] = [];
  const { ast } = parse(inLucene(text));
  visit(ast!, {
    term: ({ value }, { clause }) => leaves.push([clause?.field.text, value.pattern, value.text]),
    regex: () => leaves.push('regex'),
    exists: () => leaves.push('exists'),
    range: ({ lower, upper }) => leaves.push([lower?.value.text, upper?.value.text]),
  });
  return leaves;
}

const sent = (query: string, v: string | string[]) =>
  toQueryDsl(inLucene(query), logs, { variables: { v } }).query_string!.query;

it('gives KQL the same Query DSL for every value, but for the value', () => {
  holds(
    fc.property(fc.constantFrom(...KQL), list, (query, values) => {
      const compiled = (v: string[]) => toQueryDsl(inKql(query), logs, { variables: { v } });
      const plain = JSON.stringify(compiled(values.map((_, at) => `#${at}`)));
      const filled = JSON.parse(plain, (_, part) => (/^#\d$/.test(part) ? values[part[1]] : part));
      expect(compiled(values)).toEqual(filled);
    }),
    300,
  );
});

it('gives Lucene one plain term for each value, and leaves the other clauses be', () => {
  holds(
    fc.property(fc.constantFrom(...LUCENE), list, (query, values) => {
      const expected = leavesOf(query).flatMap((leaf) =>
        Array.isArray(leaf) && leaf[2] === '$v'
          ? values.map((value) => [leaf[0], undefined, value])
          : [leaf],
      );
      expect(leavesOf(sent(query, values))).toEqual(expected);
    }),
  );
});

it('keeps a value within its end of a Lucene range', () => {
  holds(
    fc.property(
      hostileText.filter((text) => !/^\*?$/.test(text)),
      (value) => {
        expect(leavesOf(sent('url:[$v TO $v] AND url:<$v AND url:$v', value))).toEqual([
          [value, value],
          [undefined, value],
          ['url', undefined, value],
        ]);
      },
    ),
    500,
  );
});

it('warns of no value, and keeps the name when it rewrites the query', () => {
  const texts = ['url:$v', 'message:$v', '$v', 'NOT machine.os:($v OR a)', 'url:$v AND tags:$v'];
  const queries = texts.flatMap((text) => [inKql(text), inLucene(text)]);
  holds(
    fc.property(fc.constantFrom(...queries), fc.oneof(hostileText, list), (query, v) => {
      const options = { variables: { v } };
      expect(validate(query, logs, options)).toEqual([]);
      const other = query.language === 'kuery' ? 'lucene' : 'kuery';
      for (const text of [
        format(query, options),
        convert(query, other, logs, options).query.query,
      ]) {
        expect(text.toLowerCase()).toBe(query.query.toLowerCase());
      }
    }),
    300,
  );
});

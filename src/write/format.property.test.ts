import fc from 'fast-check';
import { expect, it } from 'vitest';
import { convert } from '../convert/convert.js';
import { parse } from '../languages/parse.js';
import { anyQuery, validQuery } from '../testing/arbitraries.js';
import { logs } from '../testing/fixtures.js';
import { holds } from '../testing/property.js';
import { shapeOf } from '../testing/shape.js';
import { format, simplify } from './format.js';

const parsing = anyQuery.filter((query) => parse(query).ast !== null);
const anyWidth = fc.constantFrom(undefined, 0, 20);

it('generates queries that parse', () => {
  holds(
    fc.property(validQuery, (query) => void expect(parse(query).diagnostics).toEqual([])),
    300,
  );
});

it('prints text that parses to the same AST, and that it leaves as it is', () => {
  holds(
    fc.property(parsing, anyWidth, (query, width) => {
      const printed = { ...query, query: format(query, { width }) };
      expect(shapeOf(parse(printed).ast)).toEqual(shapeOf(parse(query).ast));
      expect(format(printed, { width })).toBe(printed.query);
    }),
    2000,
  );
});

it('simplifies to text that it leaves as it is', () => {
  holds(
    fc.property(parsing, (query) => {
      const simple = simplify(query);
      expect(simplify({ ...query, query: simple })).toBe(simple);
    }),
  );
});

it('converts any text, to a query that parses if it is exact', () => {
  holds(
    fc.property(anyQuery, fc.constantFrom(logs, undefined), (query, pattern) => {
      const {
        query: result,
        exact,
        notes,
      } = convert(query, query.language === 'kuery' ? 'lucene' : 'kuery', pattern);
      if (exact) expect(parse(result).diagnostics).toEqual([]);
      else expect(notes).not.toEqual([]);
    }),
    2000,
  );
});

import fc from 'fast-check';
import { expect, it } from 'vitest';
import { toQueryDsl } from '../dsl/to-query-dsl.js';
import { parse } from '../languages/parse.js';
import { applyChanges } from '../query/change.js';
import { QueryError } from '../query/diagnostic.js';
import { anyQuery } from '../testing/arbitraries.js';
import { logs } from '../testing/fixtures.js';
import { holds } from '../testing/property.js';
import { createPolicy } from './policy.js';
import { validate } from './validate.js';

const anyPattern = fc.constantFrom(logs, undefined);
const anyOptions = fc.constantFrom(
  {},
  { allowLeadingWildcards: false, compact: true },
  { defaultField: 'items.name' },
  { maxDepth: 1, maxLength: 40 },
  { policy: createPolicy({ severity: { 'unknown-field': 'error', 'sql-syntax': 'off' } }) },
  { policy: createPolicy({ allowedFields: ['bytes', 'machine.*'] }) },
);

it('reports an error exactly when toQueryDsl throws', () => {
  holds(
    fc.property(anyQuery, anyPattern, anyOptions, (query, pattern, options) => {
      const errors = validate(query, pattern, options).filter(
        ({ severity }) => severity === 'error',
      );
      try {
        toQueryDsl(query, pattern, options);
      } catch (error) {
        expect(error).toBeInstanceOf(QueryError);
        const { diagnostics } = error as QueryError;
        expect(diagnostics).not.toEqual([]);
        return void expect(errors).toEqual(diagnostics);
      }
      expect(errors).toEqual([]);
    }),
    2000,
  );
});

it('underlines text, words every message, and offers only fixes that change something', () => {
  holds(
    fc.property(anyQuery, anyPattern, (query, pattern) => {
      const text = query.query;
      const { ast, diagnostics } = parse(query);
      expect(ast === null).toBe(diagnostics.length > 0);
      for (const { from, to, message, fixes } of validate(query, pattern)) {
        expect(0 <= from && from < to && to <= text.length).toBe(true);
        expect(message).not.toMatch(/\{[a-z]{4,}\}|undefined/);
        for (const { changes } of fixes) {
          expect(
            changes.every(({ from, to }) => 0 <= from && from <= to && to <= text.length),
          ).toBe(true);
          expect(applyChanges(text, changes)).not.toBe(text);
        }
      }
    }),
    3000,
  );
});

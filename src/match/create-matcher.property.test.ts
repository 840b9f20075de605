import fc from 'fast-check';
import { expect, it } from 'vitest';
import { toQueryDsl } from '../dsl/to-query-dsl.js';
import { QueryError } from '../query/diagnostic.js';
import { anyQuery, anyValue } from '../testing/arbitraries.js';
import { logs } from '../testing/fixtures.js';
import { holds } from '../testing/property.js';
import { createMatcher } from './create-matcher.js';

const anyDocument = fc.dictionary(
  fc.constantFrom('items', ...logs.fields.map(({ name }) => name)),
  fc.oneof(anyValue, fc.anything({ withBigInt: true, withDate: true, withNullPrototype: true })),
);

it('either throws a QueryError at once, or answers for any document', () => {
  holds(
    fc.property(anyQuery, anyDocument, (query, document) => {
      let matches;
      try {
        matches = createMatcher(query, logs);
      } catch (error) {
        expect(error).toBeInstanceOf(QueryError);
        return;
      }
      expect(() => toQueryDsl(query, logs)).not.toThrow();
      expect(matches(document)).toBeTypeOf('boolean');
    }),
  );
});

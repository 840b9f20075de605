import fc from 'fast-check';
import { expect, it } from 'vitest';
import { holds } from '../../testing/property.js';
import { exportSavedQueries } from '../export.js';
import { isSavedQuery } from '../saved-query.js';
import { readSavedQueries } from './read.js';

it('any export is read back whole', () => {
  const text = fc.string({ unit: 'binary' });
  holds(
    fc.property(text, text, text, text, (id, title, query, unknownKey) => {
      const queries = [
        { id, title: `T${title}`, query: { query, language: 'kuery' as const }, unknownKey },
      ];
      expect(readSavedQueries(Buffer.from(exportSavedQueries(queries)))).toEqual({
        queries,
        problems: [],
      });
    }),
    200,
  );
});

it('a search gives a whole query or a problem, whatever it holds', () => {
  const any = fc.jsonValue({ maxDepth: 2 });
  const source = fc.record({ query: any, filter: any, index: any }, { requiredKeys: [] });
  holds(
    fc.property(source, any, (content, references) => {
      const attributes = { kibanaSavedObjectMeta: { searchSourceJSON: JSON.stringify(content) } };
      const { queries, problems } = readSavedQueries(
        JSON.stringify({ type: 'search', attributes, references }),
      );
      return queries.filter(isSavedQuery).length + problems.length === 1;
    }),
  );
});

import { toQueryDsl } from 'kql-query-bar/core';
import { toEsql } from 'kql-query-bar/export';
import { describe, expect, it, onTestFinished } from 'vitest';
import { difference } from './testing/compare.js';
import { mappings } from './testing/corpus.js';
import { createIndex, inBatches } from './testing/engine.js';
import { outcomeWhere, rowByRow, runsEsql } from './testing/esql.js';
import { halfRepeated } from './testing/half-repeated.js';
import { generateCases, seed } from './testing/queries.js';
import { shortest } from './testing/same-hits.js';

const GENERATED = { kuery: 2300, lucene: 2100 };
const COMPARED = 2000;

describe.skipIf(!(await runsEsql()))(`generated queries as ES|QL (seed ${seed})`, () => {
  it.each(['kuery', 'lucene'] as const)('in %s have the same hits if exact', async (language) => {
    const cases = generateCases(language, GENERATED[language]);
    const results = [];
    for (const [half, { documents, indexPattern }] of halfRepeated.entries()) {
      const index = await createIndex({ mappings, documents });
      onTestFinished(async () => void (await index.remove()));
      const own = cases.filter((_, at) => at % 2 === half);
      const searched = await index.outcomes(
        own.map(({ query, options }) => toQueryDsl(query, indexPattern, options)),
      );
      const compared = await inBatches([...own.entries()], async ([at, { query, options }]) => {
        const { text, exact, notes } = toEsql(query, indexPattern, options);
        const found = await outcomeWhere(index, at % 3 ? text : rowByRow(text));
        const expected = searched[at]!;
        const how = exact && expected.ids ? difference(found, expected) : found.error;
        const isSelective = !!found.ids?.length && found.ids.length < documents.length;
        return { ...query, options, half, text, exact, notes, expected, how, isSelective };
      });
      results.push(...compared);
    }

    const differing = results.flatMap(({ query, options, half, text, how }) =>
      how ? [{ query, options, half, text, how }] : [],
    );
    expect(shortest(differing), `${differing.length} queries differ`).toEqual([]);

    const answered = results.filter(({ expected }) => expected.ids);
    const exact = answered.filter(({ exact }) => exact);
    const selective = exact.filter(({ isSelective }) => isSelective);
    const plain = exact.filter(({ text }) => !/\b(QSTR|KQL)\(/.test(text));
    console.log(
      `${language}: ${answered.length} answered, ${exact.length} exact, ${selective.length} of them selective, ${plain.length} without QSTR or KQL`,
    );
    expect(exact.length).toBeGreaterThanOrEqual(COMPARED);
    expect(selective.length).toBeGreaterThan(0.7 * exact.length);
  });
});

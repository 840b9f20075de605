import { describe, expect, it, vi } from 'vitest';
import { createPolicy } from '../check/policy.js';
import { phraseFilter } from '../dsl/filters/builders.js';
import { documentsProvider } from '../providers/documents.js';
import { indexPatternFromMapping } from '../providers/mapping.js';
import { QueryError } from '../query/diagnostic.js';
import { inKql, inLucene } from '../testing/fixtures.js';
import { diagnose } from './diagnose.js';
import { documents, first, firstDay, pattern, provider } from './testing/small-index.js';

const keyword = { type: 'keyword' };

describe('diagnose', () => {
  it('counts the search, each clause, and the search without each', async () => {
    expect(await diagnose(inKql('method:get and status:200'), provider)).toEqual({
      hits: 0,
      clauses: [
        { from: 0, to: 10, hits: 0, hitsWithout: 2 },
        { from: 15, to: 25, hits: 2, hitsWithout: 0 },
      ],
      causes: [
        {
          from: 0,
          to: 10,
          code: 'letter-case',
          message: 'No document has method "get".',
          repairs: [
            {
              label: 'Change to GET (1 hit)',
              hits: 1,
              changes: [{ from: 7, to: 10, insert: 'GET' }],
            },
            {
              label: 'Remove method:get (2 hits)',
              hits: 2,
              changes: [{ from: 0, to: 15, insert: '' }],
            },
          ],
        },
      ],
    });
  });

  it.each([
    ['method:XOST', 'typo', 'method:XOST', 'method:POST → 1', ' → 4'],
    [
      'message:"Conection refused"',
      'typo',
      'message:"Conection refused"',
      'message:"Connection refused" → 1',
      ' → 4',
    ],
    ['conection', 'typo', 'conection', 'connection → 2', ' → 4'],
    [
      'path:check',
      'part-of-value',
      'path:check',
      'path:/api/checkout → 2',
      'path:*check* → 2',
      ' → 4',
    ],
    ['path:/API/*', 'letter-case', 'path:/API/*', 'path:/api/* → 3', ' → 4'],
    ['path:ann', 'other-field', 'path:ann', 'owner:ann → 2', ' → 4'],
    ['path:rake', 'other-field', 'path:rake', 'items:{ name:rake } → 1', ' → 4'],
    ['http.method:*', 'empty-field', 'http.method:*', 'method:* → 4', ' → 4'],
    [
      'items:{ name:Rake }',
      'letter-case',
      'items:{ name:Rake }',
      'items:{ name:rake } → 1',
      ' → 4',
    ],
    ['status > 900 and method:GET', 'no-match', 'status > 900', 'method:GET → 3'],
    [
      'status:(500 and 503)',
      'exclusive-clauses',
      '500 and 503',
      'status:(500 or 503) → 2',
      'status:(503) → 1',
      'status:(500) → 1',
    ],
    [
      'status:500 and status:404',
      'exclusive-clauses',
      'status:500 and status:404',
      'status:500 or status:404 → 1',
      'status:500 → 1',
    ],
    [
      'status:500 and not method:GET',
      'negation',
      'not method:GET',
      'status:500 and method:GET → 1',
      'status:500 → 1',
    ],
    [
      'method:get and owner:an',
      'letter-case',
      'method:get',
      'method:GET and owner:ann → 2',
      'owner:ann → 2',
    ],
    ['status:many and method:GET', 'refused', 'status:many', 'method:GET → 3'],
    ['method:(GET or PSOT)', 'dead-value', 'PSOT', 'method:(GET or POST) → 4', 'method:(GET) → 3'],
    [
      'owner:bob and not method:post',
      'needless-negation',
      'not method:post',
      'owner:bob and not method:POST → 1',
      'owner:bob → 2',
    ],
    ['status:500 and not method:POST', 'needless-negation', 'not method:POST', 'status:500 → 1'],
  ])('explains %s', async (query, ...expected) => {
    expect(await first(inKql(query))).toEqual(expected);
  });

  it('joins clauses that stand apart, in Lucene too', async () => {
    const joined = async (text) => (await first(inLucene(text)))[2];
    expect(await joined('status:500 AND method:GET AND status:503')).toBe(
      '(status:500 OR status:503) AND method:GET → 2',
    );
    expect(await joined('+status:500 +status:503')).toBe('+(status:500 OR status:503) → 2');
    expect(await joined('status:500 AND status:503 AND status:200')).toBe(
      'status:500 OR status:503 OR status:200 → 4',
    );
  });

  it('has no cause for a search that is fine', async () => {
    expect(await first(inKql('status:(200 or 500) and not method:POST'))).toBeUndefined();
    expect(await diagnose(inKql(''), provider)).toEqual({ hits: 4, clauses: [], causes: [] });
  });

  it('names the filter at fault, and leaves the others as they are', async () => {
    const filters = [
      phraseFilter('status', 1, { disabled: true }),
      phraseFilter('owner', 'bob'),
      phraseFilter('method', 'GET'),
    ];
    const [cause] = (await diagnose(inKql('status:500'), provider, { filters })).causes;
    expect(cause).toMatchObject({
      code: 'filter',
      message: 'The filter owner: bob removes every hit.',
    });
    expect(cause.repairs).toEqual([
      {
        label: 'Remove the filter (1 hit)',
        hits: 1,
        changes: [],
        filters: [filters[0], filters[2]],
      },
    ]);
  });

  it('tells when the nearest match was, in the time zone', async () => {
    const options = { timeRange: firstDay, timeZone: '+01:00' };
    const [cause] = (await diagnose(inKql('method:POST'), provider, options)).causes;
    expect(cause.message).toContain('the nearest match is at 2025-01-03 13:00:00.');
    expect(cause.repairs).toMatchObject([
      { hits: 1, timeRange: { from: '2025-01-03T12:00:00.000Z', to: '2025-01-04T12:00:00.000Z' } },
    ]);
  });

  it('looks further back from the last minutes', async () => {
    const now = '2025-01-05T00:00:00Z';
    const options = { now, timeRange: { from: 'now-15m', to: 'now' } };
    const { causes } = await diagnose(
      inKql(''),
      documentsProvider(documents, pattern, { now }),
      options,
    );
    expect(causes[0].repairs[0]).toMatchObject({
      hits: 4,
      timeRange: { from: 'now-7d', to: 'now' },
    });
  });

  it('never looks past requiredFilters', async () => {
    const requiredFilters = [phraseFilter('owner', 'ann', { disabled: true })];
    const options = {
      requiredFilters,
      filters: [phraseFilter('status', 200)],
      timeRange: firstDay,
    };
    expect(await first(inKql('method:post'), options)).toEqual(['no-match', 'method:post', ' → 1']);
  });

  it('keeps to the policy', async () => {
    const count = vi.fn(provider.count);
    const policy = createPolicy({ allowedFields: ['path', 'method'] });
    const options = { policy, timeRange: firstDay };
    const results = [
      await diagnose(inKql('path:ann'), { ...provider, count }, options),
      await diagnose(inKql('method:POST'), { ...provider, count }, options),
    ];
    expect(JSON.stringify([results, count.mock.calls])).not.toMatch(/owner|2025-01-03/);
    const filters = [phraseFilter('owner', 'bob')];
    const filtered = await diagnose(inKql('path:"/api/cart"'), provider, { policy, filters });
    expect(filtered.causes[0].message).toBe('The filter number 1 removes every hit.');
    await expect(diagnose(inKql('owner:ann'), provider, options)).rejects.toThrow(QueryError);
    const strict = await first(inKql('path:check'), { allowLeadingWildcards: false });
    expect(strict.join()).not.toContain('*');
  });

  it('keeps to the policy behind an alias', async () => {
    const aliased = indexPatternFromMapping({
      properties: { path: keyword, owner: keyword, boss: { type: 'alias', path: 'owner' } },
    });
    const source = documentsProvider(documents, aliased);
    const count = vi.fn(source.count);
    const policy = createPolicy({ allowedFields: (name) => name !== 'owner' });
    const filters = [phraseFilter('boss', 'bob')];
    const { causes } = await diagnose(inKql('path:ann'), { ...source, count }, { policy });
    const filtered = await diagnose(inKql('path:"/api/cart"'), source, { policy, filters });
    expect(JSON.stringify([causes, count.mock.calls, filtered.causes[0].message])).not.toMatch(
      /boss/,
    );
  });

  it('quotes a value of several words for a text field', async () => {
    const text = { type: 'text', fields: { keyword } };
    const words = documentsProvider(
      documents,
      indexPatternFromMapping({ properties: { path: text } }),
    );
    const repairs = await first(inKql('path:check'), {}, words);
    expect(repairs).toContain('path:"/api/checkout" → 2');
  });

  it('mends two clauses before it drops one', async () => {
    const requests = [
      ...Array(3).fill({ method: 'POST', path: '/carts' }),
      { method: 'GET', path: '/my/cart' },
    ];
    const row = await first(
      inKql('method:get and path:/cart'),
      {},
      documentsProvider(requests, pattern),
    );
    expect(row.slice(0, 3)).toEqual([
      'letter-case',
      'method:get',
      'method:GET and path:/my/cart → 1',
    ]);
  });

  it('names a negated value of a list with its field', async () => {
    const { causes } = await diagnose(inKql('method:(GET and not GET)'), provider);
    expect(causes[0].message).toBe('The clause method:(not GET) removes every hit.');
  });

  it('keeps the English plural where only the numbers are local', async () => {
    const many = documentsProvider(Array(21).fill(documents[0]), pattern);
    const { causes } = await diagnose(inKql('method:get'), many, { locale: 'ru' });
    expect(causes[0].repairs[0].label).toBe('Change to GET (21 hits)');
  });

  it('is translated', async () => {
    const many = documentsProvider(Array(1874).fill(documents[0]), pattern);
    const messages = { 'repair.change': 'Ändern zu {text}', 'hits.other': '{count} Treffer' };
    const { causes } = await diagnose(inKql('method:get'), many, { messages, locale: 'de' });
    expect(causes[0].repairs[0].label).toBe('Ändern zu GET (1.874 Treffer)');
  });
});

import { describe, expect, it } from 'vitest';
import { createPolicy } from '../check/policy.js';
import { documentsProvider, indexPatternFromMapping } from '../providers/index.js';
import type { Language } from '../query/query.js';
import type { SuggestOptions } from './input.js';
import { suggest } from './suggest.js';

const keyword = { type: 'keyword' };
const pattern = indexPatternFromMapping({
  properties: {
    name: keyword,
    team: keyword,
    pay: { ...keyword, fields: { raw: keyword } },
    salary: { type: 'alias', path: 'pay' },
    jobs: { type: 'nested', properties: { title: keyword, pay: keyword } },
  },
});
const provider = documentsProvider(
  [
    { name: 'ann', team: 'red', pay: '9', jobs: [{ title: 'ann', pay: '9' }] },
    { name: 'bob', team: 'blue', pay: '1', jobs: [{ title: 'bob', pay: '1' }] },
  ],
  pattern,
);

describe.each([
  ['a function', (name: string) => !name.endsWith('pay')],
  ['a list', ['name', 'team', 'salary', 'jobs.title']],
])('with pay forbidden by %s', (_, allowedFields) => {
  const policy = createPolicy({ allowedFields });
  async function labelsAfter(query: string, language: Language = 'kuery', more?: SuggestOptions) {
    const found = await suggest({ query, language }, query.length, provider, { policy, ...more });
    return found.filter(({ kind }) => /field|value/.test(kind)).map(({ label }) => label);
  }

  it.each([
    ['kuery', 'pay:9 and name:'],
    ['kuery', 'salary:9 and name:'],
    ['kuery', 'pay.raw:9 and name:'],
    ['kuery', '9 and name:'],
    ['kuery', '(team:none or pa*:9) and name:'],
    ['kuery', 'jobs:{ pay:9 and title:'],
    ['lucene', String.raw`pa\*:9 AND name:`],
  ] as const)('no value is narrowed by it in %s: %s', async (language, text) => {
    expect(await labelsAfter(text, language)).toEqual(['ann', 'bob']);
  });

  it('free text does not narrow, since the provider may have other default fields', async () => {
    const labels = await labelsAfter('9 and name:', 'kuery', { defaultField: 'team' });
    expect(labels).toEqual(['ann', 'bob']);
  });

  it('an allowed clause still narrows', async () => {
    expect(await labelsAfter('pay:1 and team:red and name:')).toEqual(['ann']);
  });

  it('its alias and its sub-field are not offered, and have no values', async () => {
    expect(await labelsAfter('')).toEqual(['name', 'team', 'jobs.title']);
    expect(await labelsAfter('salary:')).toEqual([]);
    expect(await labelsAfter('pay.raw:')).toEqual([]);
  });
});

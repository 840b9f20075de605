// The differences that docs/matching.md lists and that these engines can show.

import { expect, it } from 'vitest';
import { engineVersion } from './testing/engine.js';
import { sideBySide } from './testing/side-by-side.js';

const { isOpenSearch, number } = await engineVersion();
const isElasticsearch7 = !isOpenSearch && number.startsWith('7.');
const keyword = { type: 'keyword' };

it('a fuzzy term stands for only 50 terms on the engine', async () => {
  const documents = Array.from({ length: 90 }, (_, number) => ({ tag: `id${number + 10}` }));
  const search = await sideBySide({ tag: keyword }, documents);
  const { memory, engine } = await search('lucene', 'tag:id00~2');
  expect([memory.split(',').length, engine.split(',').length]).toEqual([90, 50]);
});

it('a pattern does not tell of ignore_above', async () => {
  const search = await sideBySide({ tag: { ...keyword, ignore_above: 3 } }, [{ tag: 'long' }]);
  expect(await search('kuery', 'tag:long')).toEqual({ memory: '0', engine: '' });
});

it('the engine finds no empty value when it ignores case', async () => {
  const search = await sideBySide({ tag: keyword }, [{ tag: '' }]);
  const options = { caseInsensitive: true };
  expect(await search('kuery', 'tag:""', options)).toEqual({ memory: '0', engine: '' });
});

it('the engine has #* match nothing, and not the empty text', async () => {
  const search = await sideBySide({ tag: keyword }, [{ tag: 'a' }]);
  expect(await search('lucene', 'tag:/a#*/')).toEqual({ memory: '0', engine: '' });
});

it('an AND after a clause without words binds only the last word of a run', async () => {
  const search = await sideBySide({ text: { type: 'text' } }, [{ text: 'a c' }, { text: 'b c' }]);
  expect(await search('lucene', 'text:(a b "-" AND c)')).toEqual({ memory: '0,1', engine: '1' });
});

it('the engine limits the number of clauses', async () => {
  const search = await sideBySide({ tag: keyword }, [{ tag: '1' }]);
  const list = Array.from({ length: 5000 }, (_, number) => number).join(' or ');
  expect(await search('kuery', `tag:(${list})`)).toEqual({ memory: '0', engine: 'refused' });
});

it('each engine has its own gaps in regular expressions', async () => {
  const search = await sideBySide(
    {
      tag: keyword,
      label: { type: 'alias', path: 'tag' },
      text: { type: 'text' },
      on: { type: 'boolean' },
    },
    [{ tag: 'a1', text: 'word', on: true }],
  );
  const find = (query: string) => search('lucene', query);
  expect(await find('label:/a./')).toEqual({ memory: '0', engine: isOpenSearch ? '' : '0' });
  expect(await find('on:/T/')).toEqual({ memory: '', engine: isOpenSearch ? '0' : '' });
  for (const query of [String.raw`tag:/a\d/`, 'text:/WORD/']) {
    expect(await find(query), query).toEqual({ memory: '0', engine: isElasticsearch7 ? '' : '0' });
  }
});

// The differences that docs/matching.md lists and that these engines can show.

import { expect, it } from 'vitest';
import { engineVersion } from './testing/engine.js';
import { sideBySide } from './testing/side-by-side.js';

const { name } = await engineVersion();
/** What the engine finds: the document on those that are named, and nothing on the others. */
const foundOn = (engines: RegExp) => (engines.test(name) ? '0' : '');
const keyword = { type: 'keyword' };

it('a fuzzy term stands for only 50 terms on the engine', async () => {
  const documents = Array.from({ length: 90 }, (_, number) => ({ tag: `id${number + 10}` }));
  const search = await sideBySide({ tag: keyword }, documents);
  const { memory, engine } = await search('lucene', 'tag:id00~2');
  expect([memory.split(',').length, engine.split(',').length]).toEqual([90, 50]);
});

it('older engines find no empty value when they ignore case', async () => {
  const search = await sideBySide({ tag: keyword }, [{ tag: '' }]);
  const options = { caseInsensitive: true };
  expect(await search('kuery', 'tag:""', options)).toEqual({
    memory: '0',
    engine: foundOn(/elasticsearch-[89]/),
  });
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
  // Since Elasticsearch 8, the limit grows with the heap.
  const engine = foundOn(/elasticsearch-[89]/) || 'refused';
  expect(await search('kuery', `tag:(${list})`)).toEqual({ memory: '0', engine });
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
  expect(await find('label:/a./')).toEqual({ memory: '0', engine: foundOn(/-[^2]/) });
  expect(await find('on:/T/')).toEqual({ memory: '', engine: foundOn(/opensearch-2/) });
  expect(await find(String.raw`tag:/a\d/`)).toEqual({ memory: '0', engine: foundOn(/-[^7]/) });
  expect(await find('text:/WORD/')).toEqual({ memory: '0', engine: foundOn(/opensearch/) });
  expect(await find('tag:/~(b)/')).toEqual({ memory: '0', engine: foundOn(/-[^3]/) });
});

it('the engines pass over a bad value beside a clause that can match nothing', async () => {
  const search = await sideBySide({ size: { type: 'long' } }, [{ size: 1 }]);
  expect(await search('kuery', 'missing:* and size:red')).toEqual({
    memory: 'refused',
    engine: '',
  });
});

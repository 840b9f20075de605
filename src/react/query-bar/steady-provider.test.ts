import { expect, it } from 'vitest';
import type { IndexPatternProvider } from '../../index-pattern/provider.js';
import { elasticsearchProvider, staticProvider } from '../../providers/index.js';
import { SteadyProvider } from './steady-provider.js';

const patternOf = (title: string) => ({ title, fields: [{ name: 'a', type: 'string' }] });
const inline = (title: string) => ({ getIndexPattern: async () => patternOf(title) });
const cluster = (index: string) =>
  elasticsearchProvider({ url: '/search', index, fetch: (...given) => fetch(...given) });

function isKept(first: IndexPatternProvider, second: IndexPatternProvider, isEcho = false) {
  const steady = new SteadyProvider();
  return steady.follow(first, false) === steady.follow(second, isEcho);
}

it('tells providers apart by their keys', () => {
  expect(isKept(staticProvider(patternOf('a')), staticProvider(patternOf('a')))).toBe(true);
  expect(isKept(staticProvider(patternOf('a')), staticProvider(patternOf('b')), true)).toBe(false);
  expect(isKept(cluster('a'), cluster('a'))).toBe(true);
  expect(isKept(cluster('a'), cluster('b'))).toBe(false);
});

it('keeps one without a key if it has the same functions, or only an edit made it anew', () => {
  const provider = inline('a');
  expect(isKept(provider, { ...provider })).toBe(true);
  expect(isKept(inline('a'), inline('a'), true)).toBe(true);
  expect(isKept(inline('a'), inline('b'))).toBe(false);
});

it('calls the latest provider', async () => {
  const steady = new SteadyProvider();
  const kept = steady.follow({ ...inline('old'), key: 1 }, false);
  steady.follow({ ...inline('new'), key: 1 }, false);
  expect((await kept!.getIndexPattern()).title).toBe('new');
});

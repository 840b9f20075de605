import { describe, expect, it } from 'vitest';
import { staticProvider } from './static.js';

const pattern = { title: 'test', fields: [] };
const provider = staticProvider(pattern, {
  os: ['Windows', { value: 'win 8', count: 3 }, 'Darwin', 'ΟΔΟΣΤΡΩΤΗΡΑΣ'],
  code: [404, 200, 401],
});
const values = (field, prefix = '', limit = 10) => provider.getValues({ field, prefix, limit });

describe('staticProvider', () => {
  it('gives its pattern', async () => {
    expect(await provider.getIndexPattern()).toBe(pattern);
  });

  it('gives the values with a prefix in any case, in their order', async () => {
    expect(await values({ name: 'os' }, 'WIN')).toEqual([
      { value: 'Windows' },
      { value: 'win 8', count: 3 },
    ]);
    expect(await values({ name: 'os' }, 'ΟΔΟΣ')).toHaveLength(1);
    expect(await values({ name: 'code' }, '4', 1)).toEqual([{ value: 404 }]);
  });

  it("gives a sub-field its parent's values", async () => {
    expect(await values({ name: 'os.raw', subType: { multi: { parent: 'os' } } })).toHaveLength(4);
  });

  it.each(['other', '__proto__', 'constructor'])('has no values for %s', async (name) => {
    expect(await values({ name })).toEqual([]);
  });
});

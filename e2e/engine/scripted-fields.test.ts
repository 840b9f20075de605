import { toQueryDsl, type IndexPattern } from 'kql-query-bar/core';
import { afterAll, describe, expect, it } from 'vitest';
import { createIndex, engineVersion } from './testing/engine.js';

const { runsScripts } = await engineVersion();

const index = await createIndex({
  mappings: {
    properties: {
      bytes: { type: 'long' },
      name: { type: 'keyword' },
      at: { type: 'date' },
      tags: { type: 'keyword' },
    },
  },
  documents: [
    { bytes: 512, name: 'ash', at: '2024-03-01T00:00:00Z', tags: ['a', 'b'] },
    { bytes: 2048, name: 'birch', at: '2024-03-01T18:30:00Z', tags: 'b' },
    { bytes: 4096, name: `o'k "\\`, at: '2024-03-02T00:00:00Z' },
    { bytes: 0, name: '10', at: '2023-12-31T23:59:59.999Z', tags: 'c' },
  ],
});
afterAll(index.remove);

const scripted = (name: string, type: string, script: string) => ({
  name,
  type,
  script,
  scripted: true,
});

const pattern: IndexPattern = {
  title: index.name,
  fields: [
    scripted('kb', 'number', "doc['bytes'].value / 1024.0"),
    scripted('doubled', 'number', "doc['bytes'].value * 2 // a last comment"),
    scripted(
      'unless_empty',
      'number',
      "def v = doc['bytes'].value; if (v == 0) { return null; } return v;",
    ),
    scripted('upper', 'string', "doc['name'].value.toUpperCase()"),
    scripted('all_tags', 'string', "doc['tags']"),
    scripted('large', 'boolean', "doc['bytes'].value > 1024"),
    scripted('next_day', 'date', "doc['at'].value.plusDays(1)"),
    scripted('millis', 'date', "doc['at'].value.toInstant().toEpochMilli()"),
  ],
};

const search = (query: string) => index.ids(toQueryDsl({ query, language: 'kuery' }, pattern));

describe.runIf(runsScripts)('scripted fields', () => {
  it.each([
    ['kb:2', [1]],
    ['kb:0.5', [0]],
    ['kb:"4"', [2]],
    ['kb > 0.5', [1, 2]],
    ['kb >= 0.5 and kb < 4', [0, 1]],
    ['doubled:(0 or 1024)', [0, 3]],
    ['unless_empty <= 512', [0]],
    ['not unless_empty > 0', [3]],
    ['upper:BIRCH', [1]],
    ['upper:birch', []],
    ['upper:10', [3]],
    [String.raw`upper:"O'K \"\\"`, [2]],
    ['upper >= B', [1, 2]],
    ['all_tags:b', [0, 1]],
    ['all_tags:(a and b)', [0]],
    ['large:true', [1, 2]],
    ['large:"false"', [0, 3]],
    ['large > false', [1, 2]],
    ['next_day:"2024-03-02T18:30:00Z"', [1]],
    ['next_day:2024-03-02', [0, 1]],
    ['next_day > 2024-03-02', [2]],
    ['next_day >= "2024-03-02T20:00+02:00"', [1, 2]],
    ['millis < 2024', [3]],
    ['millis <= "2024-03-01T18"', [0, 1, 3]],
    ['millis:1709251200000', [0]],
  ])('%s finds %j', async (query, ids) => {
    expect(await search(query)).toEqual(ids.map(String));
  });

  it('make the engine refuse date math, which scripts cannot evaluate', async () => {
    await expect(search('millis:now/d')).rejects.toThrow('400');
  });
});

import { geoBoundingBoxFilter, geoPolygonFilter } from 'kql-query-bar/core';
import { describe, expect, it } from 'vitest';
import { generateWebLogs, webLogsMapping, webLogsPattern } from '../../stories/data/web-logs.js';
import { engineVersion } from './testing/engine.js';
import { sideBySide } from './testing/side-by-side.js';

const { flattenedType } = await engineVersion();
const both = (ids: string) => ({ memory: ids, engine: ids });

describe('the matcher and the engine agree', () => {
  it('on the sample data, with geo filters and a time range', async () => {
    // No log is near enough to the ends of these ranges for the two clocks to matter.
    const now = Date.now();
    const logs = generateWebLogs({ count: 500, now }).filter(
      (log) =>
        Math.abs(((now - Date.parse(log['@timestamp'])) % 86_400_000) - 43_200_000) < 40_000_000,
    );
    const search = await sideBySide(webLogsMapping.properties, logs, webLogsPattern);
    const at = (lat: number, lon: number) => ({ lat, lon });
    const box = { topLeft: at(45, 130), bottomRight: at(-40, -100) };
    const europe = [at(60, 0), at(45, -10), at(50, 25)];
    for (const [query, options] of [
      ['@timestamp > now-2d and response >= 400', {}],
      ['items:{ name:spade and quantity > 1 } or "connection refused"', {}],
      ['', { timeRange: { from: 'now-3d', to: 'now-1d' } }],
      ['', { filters: [geoBoundingBoxFilter('geo.coordinates', box)] }],
      ['cached:true', { filters: [geoPolygonFilter('geo.coordinates', europe)] }],
    ] as const) {
      const { memory, engine } = await search('kuery', query, options);
      expect(memory, query).toBe(engine);
      expect(engine).toMatch(/^\d+,/);
    }
  });

  it('on fields that only dynamic mapping knows', async () => {
    const documents = [
      { name: 'Two words', size: 12, on: true, day: '2024-03-05T10:00:00Z' },
      { name: 'other', size: 3, on: false, day: '2024-03-06' },
    ];
    const search = await sideBySide({}, documents, { title: 'empty', fields: [] });
    for (const query of [
      'name:TWO',
      'name.keyword:"Two words"',
      'size > 5',
      'on:true',
      'day:2024-03-05',
    ]) {
      expect(await search('kuery', query), query).toEqual(both('0'));
    }
  });

  it('on ids', async () => {
    const search = await sideBySide({ a: { type: 'keyword' } }, [{ _id: '0' }, { _id: '1' }]);
    expect(await search('kuery', '_id:1')).toEqual(both('1'));
    expect(await search('lucene', '_id:(0 OR 1)')).toEqual(both('0,1'));
    expect(await search('lucene', '1')).toEqual(both(''));
  });

  it.runIf(flattenedType)('on the keys of a flat object', async () => {
    const documents = [{ labels: { env: 'Prod', team: { id: 'x' } } }, { labels: { env: 'dev' } }];
    const search = await sideBySide({ labels: { type: flattenedType } }, documents);
    expect(await search('kuery', 'labels.env:Prod')).toEqual(both('0'));
    expect(await search('kuery', 'labels.env:prod')).toEqual(both(''));
    expect(await search('kuery', 'labels.team.id:x')).toEqual(both('0'));
    expect(await search('kuery', 'labels:dev')).toEqual(both('1'));
  });
});

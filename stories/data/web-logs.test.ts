import { describe, expect, it } from 'vitest';
import { generateWebLogs, webLogsPattern } from './web-logs.js';

const now = Date.UTC(2024, 5, 15, 12);
const logs = generateWebLogs({ now });

const namesIn = (value: unknown, name: string): string[] => {
  if (Array.isArray(value)) return value.flatMap((item) => namesIn(item, name));
  if (typeof value !== 'object' || name === 'geo.coordinates') return [name];
  return Object.entries(value!).flatMap(([key, item]) =>
    namesIn(item, name ? `${name}.${key}` : key),
  );
};

describe('generateWebLogs', () => {
  it('gives the same logs for the same seed only', () => {
    expect(generateWebLogs({ now: new Date(now) })).toEqual(logs);
    expect(generateWebLogs({ now, seed: 2 })).not.toEqual(logs);
  });

  it('fills exactly the fields of its pattern', () => {
    const stored = webLogsPattern.fields.filter((field) => !field.subType?.multi);
    expect(new Set(namesIn(logs, ''))).toEqual(new Set(stored.map((field) => field.name)));
  });

  it('covers the last week, newest first, with busy afternoons and quiet nights', () => {
    const times = logs.map((log) => Date.parse(log['@timestamp']));
    expect(times).toEqual(times.toSorted((a, b) => b - a));
    expect(times[0]).toBeLessThanOrEqual(now);
    expect(times.at(-1)).toBeGreaterThan(now - 7 * 86_400_000);
    const countAt = (hour: number) =>
      times.filter((t) => new Date(t).getUTCHours() === hour).length;
    expect(countAt(15)).toBeGreaterThan(3 * countAt(3));
  });

  it('uses only addresses that are set aside for documentation', () => {
    for (const { clientip } of logs) {
      expect(clientip).toMatch(/^(192\.0\.2\.|198\.51\.100\.|203\.0\.113\.|2001:db8:)/);
    }
  });
});

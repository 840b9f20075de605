import { describe, expect, it } from 'vitest';
import { resolveDate } from './resolve-date.js';
import { parseTimeZone } from './time-zone.js';

const now = Date.parse('2024-03-31T12:34:56.789Z');

function resolve(text: string, zone = 'UTC', roundUp = false) {
  const instant = resolveDate(text, { now, zone: parseTimeZone(zone), roundUp });
  return instant === undefined ? undefined : new Date(instant).toISOString();
}

describe('resolveDate', () => {
  it.each([
    ['2024', '2024-01-01T00:00:00.000Z', '2024-01-01T23:59:59.999Z'],
    ['2024-03', '2024-03-01T00:00:00.000Z', '2024-03-01T23:59:59.999Z'],
    ['2024-03-05T10', '2024-03-05T10:00:00.000Z', '2024-03-05T10:59:59.999Z'],
    ['2024-03-05T10:30+0100', '2024-03-05T09:30:00.000Z', '2024-03-05T09:30:59.999Z'],
    ['2024-03-05T10:30:10,5', '2024-03-05T10:30:10.500Z', '2024-03-05T10:30:10.500Z'],
    ['0099-01-01', '0099-01-01T00:00:00.000Z', '0099-01-01T23:59:59.999Z'],
    ['20245', '1970-01-01T00:00:20.245Z', '1970-01-01T00:00:20.245Z'],
    ['2024-03-05||', '2024-03-05T00:00:00.000Z', '2024-03-05T00:00:00.000Z'],
    ['2024-01-31||+1M/w', '2024-02-26T00:00:00.000Z', '2024-03-03T23:59:59.999Z'],
    ['now-d/d', '2024-03-30T00:00:00.000Z', '2024-03-30T23:59:59.999Z'],
    ['now-1M', '2024-02-29T12:34:56.789Z', '2024-02-29T12:34:56.789Z'],
    ['now/y', '2024-01-01T00:00:00.000Z', '2024-12-31T23:59:59.999Z'],
  ])('%s runs from %s to %s', (text, first, last) => {
    expect([resolve(text), resolve(text, 'UTC', true)]).toEqual([first, last]);
  });

  it.each([
    ['2024-03-05', '+05:30', '2024-03-04T18:30:00.000Z'],
    ['2024-03-05T10:00Z', 'Asia/Tokyo', '2024-03-05T10:00:00.000Z'],
    ['now/d', 'Europe/Paris', '2024-03-30T23:00:00.000Z'],
    ['now-1d', 'Europe/Paris', '2024-03-30T13:34:56.789Z'],
    ['now-24h', 'Europe/Paris', '2024-03-30T12:34:56.789Z'],
    ['2024-03-31T02:30', 'Europe/Paris', '2024-03-31T01:30:00.000Z'],
    ['2024-10-27T02:30', 'Europe/Paris', '2024-10-27T00:30:00.000Z'],
    ['2024-10-27T01:30Z||/h', 'Europe/Paris', '2024-10-27T01:00:00.000Z'],
  ])('%s in %s is %s', (text, zone, instant) => expect(resolve(text, zone)).toBe(instant));

  it.each([
    ...['', 'today', 'NOW', 'now-', 'now-1', 'now-1x', 'now/2d', 'now - 1d', 'now+99999999999d'],
    ...['2024-3-5', '2024-02-30', '2024-13', '2024-03-05 10:00', '2024-03-05T24:00', '2024-03-05Z'],
    ...['2024-03-05+1d', '2024-03-05T10:00Mars/Olympus'],
  ])('rejects %j', (text) => expect(resolve(text)).toBeUndefined());
});

it.each(['', 'Mars/Olympus', '+19:00'])('parseTimeZone rejects %j', (name) =>
  expect(parseTimeZone(name)).toBeUndefined(),
);

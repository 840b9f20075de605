import { describe, expect, it } from 'vitest';
import { resolveTimeRange } from './resolve-time-range.js';

const today = { from: 'now/d', to: 'now/d' };

describe('resolveTimeRange', () => {
  it('rounds the start down and the end up, in the time zone', () => {
    const now = Date.parse('2026-07-01T23:30Z');
    expect(resolveTimeRange(today, { now, timeZone: 'Europe/Paris' })).toEqual({
      from: Date.parse('2026-07-01T22:00Z'),
      to: Date.parse('2026-07-02T21:59:59.999Z'),
    });
  });

  it('names what it cannot read', () => {
    expect(() => resolveTimeRange({ from: 'now-1', to: 'now' })).toThrow('"now-1" is neither');
    expect(() => resolveTimeRange(today, { timeZone: 'Mars' })).toThrow(
      '"Mars" is not a time zone',
    );
  });
});

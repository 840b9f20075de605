// What hosts stored must be read whole by every later release. Never edit the version-1 file: give
// a new version of the format a new file, and keep these tests passing.
import { describe, expect, it, vi } from 'vitest';
import { runRule } from './run-rule.js';
import { containment, now, replyWith, searchFinding, threshold } from './testing/rules.js';
import states from './testing/version-1.states.json';

describe('a state of version 1', () => {
  it('knows which groups fire', async () => {
    const rule = { ...threshold, groupBy: ['response', 'secure'], size: 0 };
    const search = async () => replyWith([], [{ key: { key0: '500', key1: true }, doc_count: 1 }]);
    const { recovered } = await runRule(rule, { search, now, state: states.grouped });
    expect(recovered).toEqual([{ key: ['503', 'false'], value: 0 }]);
  });

  it('knows which matches were counted', async () => {
    const search = vi.fn(async () => replyWith());
    const rule = { ...threshold, excludePrevious: true };
    const { recovered } = await runRule(rule, { search, now, state: states.excluding });
    const sent = JSON.stringify(search.mock.calls[0]);
    expect(sent).toContain('"gte":"2024-03-05T11:58:00.001Z"');
    expect(sent).toMatch(/"must_not":.*"logs-1".*"_id":\["a"\]/);
    expect(recovered).toEqual([{ key: [], value: 0 }]);
  });

  it('knows who is where', async () => {
    const run = (places: Record<string, number>, state: object) =>
      runRule(containment, { search: searchFinding(places), now, state });
    const { alerts, recovered, state } = await run({ in: 5, out: 1 }, states.containment);
    expect(alerts).toEqual([{ key: ['in', 'yard'], crossing: 'exited' }]);
    expect(recovered).toEqual([{ key: ['out', 'yard'] }]);
    expect((await run({ silent: 5 }, state)).alerts).toMatchObject([{ key: ['silent', 'yard'] }]);
  });

  it('keeps the keys that this release does not know', async () => {
    const search = searchFinding({});
    for (const [rule, stored] of [
      [threshold, states.excluding],
      [containment, states.containment],
    ]) {
      const { state } = await runRule(rule, { search, now, state: { ...stored, later: [1] } });
      expect(state).toMatchObject({ later: [1] });
    }
  });
});

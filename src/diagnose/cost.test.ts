import { describe, expect, it, vi } from 'vitest';
import { applyChanges } from '../query/change.js';
import { inKql } from '../testing/fixtures.js';
import { diagnose } from './diagnose.js';
import { first, provider } from './testing/small-index.js';

/** Answers as an engine does: one bad search fails the whole request. */
function engineLike(isBad: (text: string) => boolean, reason = '') {
  const count = vi.fn(async (request) =>
    request.searches.some((search) => isBad(JSON.stringify(search)))
      ? request.searches.map(() => ({ hits: 0, refused: true, reason }))
      : provider.count(request),
  );
  return { ...provider, count };
}

describe('what a diagnosis costs', () => {
  it('is four requests at most, and twenty clauses', async () => {
    const counting = engineLike(() => false);
    const text = Array.from({ length: 300 }, (_, at) => `path:p${at}`).join(' and ');
    const { clauses, incomplete } = await diagnose(inKql(text), counting);
    expect([clauses.length, incomplete]).toEqual([20, true]);
    expect(counting.count.mock.calls.length).toBeLessThanOrEqual(4);
  });

  it.each([
    ['its type', 'status:boom', ''],
    ['the engine’s words', 'path:boom', 'failed on [boom]'],
    ['being costly', 'path:*boom', ''],
  ])('finds a refused clause by %s, and still repairs another', async (_, bad, reason) => {
    const counting = engineLike((text) => text.includes(bad), reason);
    const text = `method:get and ${bad} and owner:ann`;
    const { hits, clauses, causes } = await diagnose(inKql(text), counting);
    expect([hits, ...clauses.map((clause) => clause.refused ?? clause.hits)]).toEqual([
      0,
      0,
      true,
      2,
    ]);
    expect(causes.map(({ code }) => code)).toEqual(['refused', 'letter-case']);
    expect(applyChanges(text, causes[1].repairs[0].changes)).toBe('method:GET and owner:ann');
    expect(counting.count.mock.calls.length).toBeLessThanOrEqual(4);
  });

  it.each([0, 1, 2])('finds a refused clause at %i without any clue', async (at) => {
    const counting = engineLike((text) => text.includes('boom'));
    const text = ['method:GET', 'owner:ann'].toSpliced(at, 0, 'path:boom').join(' and ');
    expect(await first(inKql(text), {}, counting)).toEqual([
      'refused',
      'path:boom',
      'method:GET and owner:ann → 2',
    ]);
    expect(counting.count.mock.calls.length).toBeLessThanOrEqual(4);
  });

  it('does without costly searches where they are forbidden', async () => {
    const counting = engineLike((text) => text.includes('"like"'));
    expect((await first(inKql('method:get'), {}, counting))[2]).toBe('method:GET → 3');
  });

  it('rejects when no clause is the reason for a refusal', async () => {
    await expect(
      diagnose(
        inKql('method:GET'),
        engineLike(() => true),
      ),
    ).rejects.toThrow(/refused/);
  });

  it('marks lower bounds, and then calls no value dead', async () => {
    const count = async (request) =>
      (await provider.count(request)).map((one) => ({ ...one, lowerBound: true }));
    const { lowerBound, causes } = await diagnose(inKql('method:get'), { ...provider, count });
    expect(lowerBound).toBe(true);
    expect(causes[0].message).toContain('Only part of the data');
    expect(causes[0].repairs[0]).toMatchObject({
      label: 'Change to GET (at least 3 hits)',
      lowerBound: true,
    });
    expect(await first(inKql('method:(GET or PSOT)'), {}, { ...provider, count })).toBeUndefined();
  });

  it('keeps what it has when a later request fails', async () => {
    const count = vi
      .fn()
      .mockImplementationOnce(provider.count)
      .mockRejectedValue(new Error('down'));
    const found = await diagnose(inKql('method:get and status:200'), { ...provider, count });
    expect(found).toMatchObject({
      incomplete: true,
      causes: [{ code: 'no-match', repairs: [{ hits: 2 }] }],
    });
  });

  it('times out and aborts, even if the provider does not', async () => {
    const stuck = { ...provider, count: () => new Promise(() => {}) };
    await expect(diagnose(inKql('a'), stuck, { timeout: 5 })).rejects.toMatchObject({
      name: 'TimeoutError',
    });
    const controller = new AbortController();
    const pending = diagnose(inKql('a'), stuck, { signal: controller.signal });
    controller.abort(new Error('left'));
    await expect(pending).rejects.toThrow('left');
  });

  it('says what is wrong with a provider', async () => {
    const { getIndexPattern } = provider;
    await expect(diagnose(inKql('a'), { getIndexPattern })).rejects.toThrow(/count method/);
    await expect(diagnose(inKql('a'), { getIndexPattern, count: async () => [] })).rejects.toThrow(
      /for each search/,
    );
  });
});

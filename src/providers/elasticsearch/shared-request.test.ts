import { afterEach, describe, expect, it, vi } from 'vitest';
import { sharedRequest } from './shared-request.js';

afterEach(() => vi.useRealTimers());

describe('sharedRequest', () => {
  it('shares a result until it is too old', async () => {
    vi.useFakeTimers();
    let count = 0;
    const get = sharedRequest(async () => ++count, 1000);
    expect([...(await Promise.all([get(), get()])), await get()]).toEqual([1, 1, 1]);
    vi.advanceTimersByTime(1000);
    expect(await get()).toBe(2);
  });

  it('keeps no failure', async () => {
    const get = sharedRequest(
      vi.fn().mockRejectedValueOnce(new Error('down')).mockResolvedValue('up'),
      1000,
    );
    await expect(get()).rejects.toThrow('down');
    expect(await get()).toBe('up');
  });

  it('goes on for those who still wait', async () => {
    const controller = new AbortController();
    const get = sharedRequest((signal) => Promise.resolve().then(() => signal.aborted), 1000);
    const [impatient, patient] = [get(controller.signal), get()];
    controller.abort();
    await expect(impatient).rejects.toMatchObject({ name: 'AbortError' });
    expect(await patient).toBe(false);
  });

  it('aborts when all have left, and starts anew at once, as a React effect does', async () => {
    const controller = new AbortController();
    const load = vi.fn(async () => 'fields');
    const get = sharedRequest(load, 1000);
    const first = get(controller.signal);
    controller.abort();
    const second = get();
    await expect(first).rejects.toMatchObject({ name: 'AbortError' });
    expect(await second).toBe('fields');
    expect(load.mock.calls.map(([signal]) => signal.aborted)).toEqual([true, false]);
  });
});

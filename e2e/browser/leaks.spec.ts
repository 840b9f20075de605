import { expect } from '@playwright/test';
import { test } from './testing/app.js';

test('mounting and unmounting 500 bars leaves no editors, listeners or timers', async ({
  page,
  browserName,
}) => {
  test.skip(
    browserName !== 'chromium',
    'Only Chromium lets a test collect garbage and count listeners.',
  );
  test.slow();
  const session = await page.context().newCDPSession(page);
  const tracker = await page.evaluateHandle(() => {
    const timers = new Set<number>();
    const { setTimeout, setInterval, clearTimeout } = window as Window;
    const track = (id: number) => (timers.add(id), id);
    const clear = (id: number) => (timers.delete(id), clearTimeout(id));
    Object.assign(window, {
      setInterval: (callback: () => void, delay: number) => track(setInterval(callback, delay)),
      setTimeout(callback: () => void, delay = 0) {
        const id: number = setTimeout(() => (timers.delete(id), callback()), delay);
        // CodeMirror never clears its 10 ms look at the focus.
        return delay > 50 ? track(id) : id;
      },
      clearTimeout: clear,
      clearInterval: clear,
    });
    const views: WeakRef<object>[] = [];

    /** Each bar goes with its list open, and a check, a fetch and an echo on their way. */
    async function cycle(times: number) {
      for (let index = 0; index < times; index++) {
        app.render(
          app.bar({ id: 'bar', historyKey: 'leaks', value: { query: '', language: 'kuery' } }),
        );
        await Promise.resolve();
        const view = app.handle.current!.view!;
        views.push(new WeakRef(view));
        view.focus();
        view.dispatch(view.state.replaceSelection('secure:true and extension:'), {
          userEvent: 'input.type',
        });
        app.render(null);
      }
      app.backend.fields.length = 0;
      const pending = timers.size;
      // React, the browser and CodeMirror each remember the last focus.
      app.render(app.React.createElement('input', { autoFocus: true }));
      app.render(null);
      await new Promise((resolve) => setTimeout(resolve, 300));
      return pending;
    }
    return { cycle, views };
  });

  async function leftAfter(times: number) {
    const timers = await tracker.evaluate(({ cycle }, count) => cycle(count), times);
    await page.requestGC();
    await page.requestGC();
    const { jsEventListeners: listeners } = await session.send('Memory.getDOMCounters');
    const editors = await tracker.evaluate(
      ({ views }) => views.filter((view) => view.deref()).length,
    );
    return {
      timers,
      editors,
      listeners,
      styles: await page.evaluate(() => document.styleSheets.length),
    };
  }

  const { listeners, styles } = await leftAfter(2);
  expect(await leftAfter(500)).toEqual({ timers: 0, editors: 0, listeners, styles });
});

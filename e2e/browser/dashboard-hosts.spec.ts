import { expect, type Page } from '@playwright/test';
import type { Search } from 'kql-query-bar';
import { kqlQuery, test } from './testing/app.js';
import { SavedDialog } from './testing/saved-dialog.js';

/** The props that every `SavedQueries` here needs, with the nonce of the page. */
const propsFor = async (page: Page) => ({
  nonce: await page.evaluate<string>(() => app.bar().props.nonce),
  store: 'test',
  current: { query: kqlQuery('a:1') },
});

test('the parts are in the server HTML, and hydrate without a shift', async ({ page, appUrl }) => {
  await page.goto(`${appUrl}dashboard`);
  const boxes = () =>
    Promise.all(
      ['.kql-saved', '.kql-filter', '#answer'].map((part) => page.locator(part).boundingBox()),
    );
  await expect(page.locator('.kql-filter')).toHaveText('host: a');
  const before = await boxes();
  await page.evaluate(() => app.hydrateDashboard());
  await expect(page.locator('#answer')).toHaveText('Answer for ""');
  expect(await boxes()).toEqual(before);
  await expect(page.locator('.kql-filter')).toHaveCSS('border-top-style', 'solid');
});

test("hydration loads only the URL's search, and Back works in StrictMode", async ({
  page,
  appUrl,
  bar,
}) => {
  await page.goto(`${appUrl}dashboard`);
  await page.evaluate(() => history.replaceState(null, '', '?q=linked'));
  await page.evaluate(() => app.hydrateDashboard());
  await expect(page.locator('#answer')).toHaveText('Answer for "linked"');
  await expect(page.locator('#answer')).toHaveAttribute('data-asked', '["linked"]');
  await bar.expectText('linked');
  await page.getByRole('button', { name: 'Remove host: a' }).click();
  await expect(page).toHaveURL(/filters=%5B%5D/);
  await page.evaluate(() => history.back());
  await expect(page.locator('.kql-filter')).toHaveText('host: a');
});

test('a change that a panel makes as it mounts is kept', async ({ page }) => {
  await page.evaluate(() => {
    const { createElement, useEffect, useRef } = app.React;
    function Panel({ update, indexPattern }: Search) {
      const isSet = useRef(false);
      useEffect(() => {
        if (!isSet.current) update({ indexPattern: 'picked' });
        isSet.current = true;
      }, [update]);
      return createElement('output', null, indexPattern);
    }
    app.render(
      createElement(() => createElement(Panel, app.library.useSearchContext({ url: true }))),
    );
  });
  await expect(page).toHaveURL(/index=picked/);
  await expect(page.locator('output')).toHaveText('picked');
});

test('one event makes one history entry, and none on a page that it leaves for', async ({
  page,
}) => {
  const steps = await page.evaluate(async () => {
    const context = app.library.createSearchContext();
    app.library.syncWithUrl(context);
    const { length } = history;
    context.update({ indexPattern: 'a' });
    context.update({ timeRange: { from: 'now-1h', to: 'now' } });
    await null;
    const entries = history.length - length;
    context.update({ indexPattern: 'b' });
    history.pushState(null, '', '/elsewhere');
    await null;
    return { entries, search: location.search };
  });
  expect(steps).toEqual({ entries: 1, search: '' });
});

test('a panel loads for a new key, not for a new function, and aborts as it unmounts', async ({
  page,
}) => {
  const loads = await page.evaluate(() => {
    const signals: [string, AbortSignal][] = [];
    function Panel({ field }: { field: string }) {
      const search = app.library.useSearchContext({ filters: [] });
      const never = (_: unknown, signal: AbortSignal) =>
        new Promise(() => signals.push([field, signal]));
      app.library.useSearchResult(search, never, field);
      return null;
    }
    return ['a', 'a', 'b', undefined].map((field) => {
      const before = signals.length;
      app.render(field && app.React.createElement(Panel, { field }));
      const live = signals.filter(([, signal]) => !signal.aborted).map(([name]) => name);
      return { hasLoaded: signals.length > before, live };
    });
  });
  expect(loads).toEqual([
    { hasLoaded: true, live: ['a'] },
    { hasLoaded: false, live: ['a'] },
    { hasLoaded: true, live: ['b'] },
    { hasLoaded: false, live: [] },
  ]);
});

test('the dialog is styled and whole inside a shadow root that clips', async ({ page }) => {
  await page.evaluate(
    (given) => {
      const clip = document.createElement('div');
      Object.assign(clip.style, { height: '50px', overflow: 'hidden', transform: 'scale(1)' });
      app.container.attachShadow({ mode: 'open' }).append(clip);
      app.container = clip;
      app.render(
        app.React.createElement(app.library.SavedQueries, { ...given, theme: 'dark', onOpen() {} }),
      );
    },
    await propsFor(page),
  );
  const dialog = new SavedDialog(page);
  await dialog.opener.click();
  await dialog.save('Mine');
  await expect(dialog.root).toHaveCSS('background-color', 'rgb(24, 31, 41)');
  await dialog.button('Delete Mine').click();
  await expect(dialog.button('Undo')).toBeFocused();
});

test("closing the dialog leaves the host's dialog and handlers alone", async ({ page }) => {
  const heard = await page.evaluateHandle(
    (given) => {
      const events: string[] = [];
      const note = ({ type }: { type: string }) => events.push(type);
      const handlers = { onClose: note, onCancel: note, onKeyDown: note, onChange: note };
      const saved = app.React.createElement(app.library.SavedQueries, { ...given, onOpen() {} });
      app.render(app.React.createElement('dialog', handlers, saved));
      document.querySelector('dialog')!.showModal();
      return events;
    },
    await propsFor(page),
  );
  const dialog = new SavedDialog(page);
  await dialog.opener.click();
  await dialog.save('Mine');
  await page.keyboard.press('Escape');
  await expect(dialog.opener).toBeFocused();
  expect(await heard.jsonValue()).toEqual([]);
});

test('a store that is written inline is not read again by a render', async ({ page }) => {
  const host = await page.evaluateHandle(
    (given) => {
      const state = {
        readings: 0,
        render() {
          const list = async () => (state.readings++, { queries: [] });
          const store = { list, put: async () => {}, delete: async () => {} };
          app.render(
            app.React.createElement(app.library.SavedQueries, { ...given, store, onOpen() {} }),
          );
        },
      };
      state.render();
      return state;
    },
    await propsFor(page),
  );
  const dialog = new SavedDialog(page);
  await dialog.opener.click();
  await expect(dialog.root).toContainText('Nothing is saved yet');
  const readings = await host.evaluate((state) => state.readings);
  await host.evaluate((state) => state.render());
  expect(await host.evaluate((state) => state.readings)).toBe(readings);
});

test('every text can be replaced', async ({ page }) => {
  await page.evaluate(
    (given) => {
      const { SavedQueries, savedQueriesLabels, FilterPills, filterPillsLabels, existsFilter } =
        app.library;
      const translated = (labels: object) =>
        Object.fromEntries(
          Object.entries(labels).map(([key, text]) => [
            key,
            typeof text === 'string' ? 'Ж' : () => 'Ж',
          ]),
        );
      const filters = [
        existsFilter('1', { negate: true }),
        app.library.phrasesFilter('1', [1, 2, 3, 4, 5]),
      ];
      const current = {
        query: { query: '', language: 'kuery' as const },
        filters,
        timeRange: { from: 'now', to: 'now' },
      };
      app.render([
        app.React.createElement(SavedQueries, {
          ...given,
          key: 1,
          current,
          labels: translated(savedQueriesLabels),
          onOpen() {},
        }),
        app.React.createElement(FilterPills, {
          key: 2,
          nonce: given.nonce,
          filters,
          labels: translated(filterPillsLabels),
          onChange() {},
        }),
      ]);
    },
    await propsFor(page),
  );
  const root = page.locator('#root');
  await root.getByRole('button').first().click();
  await page.keyboard.type('1');
  await page.keyboard.press('Enter');
  await root.locator('.kql-saved-open').waitFor();
  await root
    .locator('[type=file]')
    .setInputFiles({ name: '1', mimeType: 'text/plain', buffer: Buffer.from('?') });
  await expect(root.getByRole('alert')).toHaveText('Ж');
  const texts = await root.evaluate((all) => {
    const named = [...all.querySelectorAll('*')].flatMap((element) =>
      ['aria-label', 'title', 'placeholder'].map((name) => element.getAttribute(name) ?? ''),
    );
    return [all.textContent, ...named].join(' ');
  });
  expect(texts).not.toMatch(/[a-z]/i);
});

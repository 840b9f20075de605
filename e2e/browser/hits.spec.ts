import { expect, type Page } from '@playwright/test';
import { kqlQuery, luceneQuery, test } from './testing/app.js';
import { axeViolations } from './testing/axe.js';

const NO_CSS = 'No document has extension "CSS".';

const holdCounts = (page: Page, isHeld = true) =>
  page.evaluate((held) => void (app.backend.held = held ? 'counts' : undefined), isHeld);
const countCalls = (page: Page) => page.evaluate(() => app.backend.counts.length);
const breakdown = (page: Page) => page.getByRole('dialog', { name: 'Hits by clause' });
const rowsOf = (page: Page) =>
  breakdown(page)
    .locator('tbody tr')
    .evaluateAll((rows) => rows.map((row) => [...row.children].map((cell) => cell.textContent)));

/** Gives an answer that should show nothing the time to be drawn. */
const settle = (page: Page) =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done, 150))));

test('underlines the clause that finds nothing, and the fix key repairs it', async ({
  page,
  bar,
  show,
  calls,
}) => {
  await show({ checkHits: true });
  await bar.type('extension:CSS and response:200');
  expect(await countCalls(page)).toBe(0);
  await bar.press('Enter');
  await expect(bar.message).toContainText(NO_CSS);
  await expect(bar.message.getByRole('button').first()).toContainText('Change to css (2 hits)');
  await expect(page.locator('.kql-diagnostic')).toHaveText(['extension:CSS']);
  await expect(page.locator('[aria-live]').filter({ hasText: NO_CSS })).toBeAttached();
  await expect(bar.input).not.toHaveAttribute('aria-invalid');
  expect(await axeViolations(page)).toEqual([]);

  await bar.press('Alt+Enter');
  await bar.expectText('extension:css and response:200');
  await expect(bar.message).toBeEmpty();
  expect(await calls('onSubmit')).toHaveLength(1);
  await bar.press('Enter');
  await expect(page.locator('[aria-live]').filter({ hasText: '2 hits.' })).toBeAttached();
});

test('checks a Lucene query that the host has searched', async ({ bar, show }) => {
  const query = luceneQuery('response:200 AND response:404');
  await show({ checkHits: true, defaultValue: query, submitted: query });
  await bar.message.getByRole('button', { name: 'Join them with OR (4 hits)' }).click();
  await bar.expectText('response:200 OR response:404');
});

test('reports a dead value beside hits', async ({ page, bar, show }) => {
  await show({ checkHits: true });
  await bar.search('extension:(css or pgn)');
  await expect(page.locator('.kql-diagnostic')).toHaveText(['pgn']);
  await expect(bar.message).toContainText('Change to png (3 hits)');
});

test('hands a repair of the filters or the time range to useSearchBar', async ({ page, bar }) => {
  await page.evaluate(() => {
    const { useSearchContext, useSearchBar, phraseFilter } = app.library;
    const start = {
      query: { query: 'extension:php', language: 'kuery' as const },
      filters: [phraseFilter('response', 200)],
      timeRange: { from: '2020-01-01', to: '2023-01-01' },
    };
    function Host() {
      const search = useSearchContext(start);
      Object.assign(window, { search });
      const { filters, timeRange } = search;
      const state = app.React.createElement('output', {}, JSON.stringify({ filters, timeRange }));
      const bar = app.bar({ ...useSearchBar(search), checkHits: true });
      return app.React.createElement('div', {}, bar, state);
    }
    app.render(app.React.createElement(Host));
  });
  await expect(bar.message).toContainText('The filter response: 200 removes every hit.');
  await bar.press('Alt+Enter');
  await expect(page.locator('output')).toContainText('"filters":[]');
  await expect(bar.message).toBeEmpty();

  await page.evaluate(`search.update({ timeRange: { from: '2020-01-01', to: '2020-01-02' } })`);
  await expect(bar.message).toContainText('the nearest match is at 2022-01-01');
  await bar.message.getByRole('button', { name: /^Search from .*\(1 hit\)/ }).click();
  await expect(page.locator('output')).toContainText('"from":"2022-01-01');
  await expect(bar.message).toBeEmpty();
  await bar.expectText('extension:php');
});

test('offers no repair of the time range without onRepair', async ({ bar, show }) => {
  await show({ checkHits: true, timeRange: { from: '2020-01-01', to: '2020-01-02' } });
  await bar.search('extension:php');
  await expect(bar.message).toContainText('Nothing matches in this time range');
  await expect(bar.message.getByRole('button')).toHaveCount(0);
});

test("shows a clause's counts on hover, and all of them in the breakdown", async ({
  page,
  bar,
  show,
}) => {
  await show({ checkHits: true, showLanguageSwitch: false, showClear: false });
  await bar.type('response:200 and extension:css');
  await bar.press('Enter');
  await expect(page.locator('[aria-live]').filter({ hasText: '2 hits.' })).toBeAttached();
  await bar.input.getByText('200').hover();
  await expect(page.locator('.kql-clause-card > div')).toHaveText([
    'Alone 3 hits',
    'Search without it 2 hits',
  ]);

  await page.mouse.move(0, 400);
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(breakdown(page)).toBeFocused();
  expect(await rowsOf(page)).toEqual([
    ['response:200', '3', '2'],
    ['extension:css', '2', '3'],
  ]);
  const widths = await breakdown(page)
    .locator('.kql-share rect')
    .evaluateAll((bars) => bars.map((each) => each.getBoundingClientRect().width));
  expect(widths[1]! / widths[0]!).toBeCloseTo(2 / 3, 1);
  expect(await axeViolations(page)).toEqual([]);
  await page.keyboard.press('Escape');
  await expect(page.getByRole('button', { name: 'Hits by clause' })).toBeFocused();

  await bar.fill('response:404');
  await page.getByRole('button', { name: 'Hits by clause' }).click();
  await expect(breakdown(page)).toContainText('There are no counts for this text yet.');
});

test('a late answer does not land on newer text', async ({ page, bar, show }) => {
  await holdCounts(page);
  await show({ checkHits: true });
  await bar.search('extension:CSS');
  await expect.poll(() => countCalls(page)).toBe(1);
  await bar.fill('extension:css');
  expect(await page.evaluate(() => app.backend.counts[0]!.signal!.aborted)).toBe(true);
  await holdCounts(page, false);
  await page.evaluate(() => app.backend.counts[0]!.answer());
  await settle(page);
  await expect(bar.message).toBeEmpty();
  expect(await countCalls(page)).toBe(1);

  await bar.search('extension:CSS');
  await expect(bar.message).toContainText(NO_CSS);
  await bar.press('End', 'x');
  await expect(page.locator('.kql-diagnostic')).toHaveCount(0);
  await expect(bar.message).toBeEmpty();
});

test('a failure is quiet, and the next search is checked', async ({ page, bar, show }) => {
  await holdCounts(page);
  await show({ checkHits: true });
  await bar.search('extension:CSS');
  await expect.poll(() => countCalls(page)).toBe(1);
  await holdCounts(page, false);
  await page.evaluate(() => app.backend.counts[0]!.fail());
  await settle(page);
  await expect(bar.message).toBeEmpty();
  await bar.press('Enter');
  await expect(bar.message).toContainText(NO_CSS);
});

test('counts again after a refresh, also one during an edit', async ({ page, bar, show }) => {
  const query = kqlQuery('response:200');
  const props = { checkHits: true, defaultValue: query, submitted: query };
  await show({ ...props, revision: 1 });
  await expect.poll(() => countCalls(page)).toBe(1);
  await show({ ...props, revision: 2 });
  await expect.poll(() => countCalls(page)).toBe(2);
  await bar.press('End', '1');
  await show({ ...props, revision: 3 });
  await bar.press('Backspace');
  await expect.poll(() => countCalls(page)).toBe(3);
});

test('loads its code only when checkHits is on', async ({ page, bar, appUrl }) => {
  /** Whether a script that the page has fetched holds a text that only `diagnose` has. */
  const hasCode = () =>
    page.evaluate(async () => {
      const loaded = performance.getEntriesByType('resource').map(({ name }) => name);
      const scripts = loaded.filter((name) => /\.m?js$/.test(name));
      const texts = await Promise.all(scripts.map(async (name) => (await fetch(name)).text()));
      return texts.some((text) => text.includes('The diagnosis took over'));
    });
  await page.goto(`${appUrl}bar-only`);
  await bar.search('extension:CSS');
  await settle(page);
  await expect(page.getByRole('button', { name: 'Hits by clause' })).toHaveCount(0);
  await expect(bar.message).toBeEmpty();
  expect(await hasCode()).toBe(false);

  await page.goto(`${appUrl}bar-only?checkHits`);
  await bar.search('extension:CSS');
  await expect(bar.message).toContainText(NO_CSS);
  expect(await hasCode()).toBe(true);
});

test('marks text that differs from what was submitted', async ({ page, bar, show }) => {
  await show({ defaultValue: kqlQuery('response:200'), submitted: kqlQuery('response:200 ') });
  const submit = page.getByRole('button', { name: 'Search', exact: true });
  await expect(bar.root).not.toHaveAttribute('data-unsubmitted');
  await bar.press('End', '1');
  await expect(bar.root).toHaveAttribute('data-unsubmitted');
  await expect(submit).toHaveAccessibleDescription('This text has not been searched yet');
  await bar.press('Backspace');
  await expect(bar.root).not.toHaveAttribute('data-unsubmitted');
});

test('the help says what the query means', async ({ page, bar, show }) => {
  await show({ defaultValue: kqlQuery('extension:css and not response:200') });
  const help = page.getByRole('button', { name: 'KQL syntax' });
  await help.click();
  await expect(page.locator('.kql-meaning p')).toHaveText(
    'extension is "css", and response is not 200 or is missing',
  );
  await bar.fill('extension:(');
  await help.click();
  await settle(page);
  await expect(page.locator('.kql-meaning')).toHaveCount(0);
});

test.describe('suggestions follow the data', () => {
  test('values match further in, unless matchAnywhere is off', async ({ page, bar, show }) => {
    await show();
    await bar.type('extension:ng');
    await expect(bar.labels).toHaveText(['png']);
    await show({ matchAnywhere: false });
    await expect
      .poll(() => page.evaluate(() => app.backend.values.at(-1)!.request))
      .not.toHaveProperty('anywhere');
    await expect(bar.labels).toHaveCount(0);
  });

  test('values without hits here are marked', async ({ page, bar, show }) => {
    await show();
    await bar.type('response:500 and extension:');
    await expect(bar.labels).toHaveText(['css', 'php', 'png']);
    await expect(bar.option('css')).toContainText(/no hits here/i);
    await expect(page.locator('.kql-status')).toHaveText(
      'None of these values has hits with the rest of the search.',
    );
  });

  test('a partial answer says so', async ({ page, bar }) => {
    await page.evaluate(() => {
      const { getIndexPattern } = app.backend;
      const getValues = async () => [{ value: 'css', partial: true }];
      app.render(app.bar({ provider: { getIndexPattern, getValues } }));
    });
    await bar.type('extension:');
    await expect(bar.labels).toHaveText(['css']);
    await expect(page.locator('.kql-status')).toHaveText('Only part of the data was searched.');
  });

  test('fields that hold data come first', async ({ page, bar }) => {
    await page.evaluate(() => {
      const fields = ['dll.status', 'http.status_code'].map((name) => ({ name, type: 'string' }));
      const documents = [{ http: { status_code: '200' } }];
      const provider = app.library.documentsProvider(documents, { title: 'logs', fields });
      app.render(app.bar({ provider }));
    });
    await bar.type('status');
    await expect(bar.labels).toHaveText(['http.status_code', 'dll.status']);
  });
});

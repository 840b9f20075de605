import { expect, test, type Page } from '@playwright/test';
import { generateWebLogs, webLogsMapping, type WebLog } from '../../stories/data/web-logs.js';
import { createIndex } from '../engine/testing/engine.js';
import { axeViolations } from './testing/axe.js';
import { Bar } from './testing/bar.js';
import { retype } from './testing/saved-dialog.js';
import { openStory, type StoryOptions } from './testing/story.js';

const HOUR = 3_600_000;
const NOW = Date.parse('2026-03-12T12:30:00Z');
// The story generates the same logs, so the right answers can be counted here without the package.
const logs = generateWebLogs({ count: 6000, now: NOW + HOUR });
const timeOf = (log: WebLog) => Date.parse(log['@timestamp']);
const within = (hours: number) =>
  logs.filter((log) => timeOf(log) <= NOW && timeOf(log) >= NOW - hours * HOUR);
const recent = within(72);

const panel = (page: Page, name: string) => page.getByRole('region', { name, exact: true });
const button = (page: Pick<Page, 'getByRole'>, name: string) =>
  page.getByRole('button', { name, exact: true }).first();
const pills = (page: Page) => page.locator('.kql-filter-text');
const timesIn = (scope: Pick<Page, 'locator'>) =>
  scope.locator('time').evaluateAll((all) => all.map((time) => time.getAttribute('datetime')));

async function expectHits(page: Page, { length }: WebLog[]) {
  await expect(panel(page, 'Documents').getByRole('status')).toHaveText(
    `${length.toLocaleString('en')} hits`,
  );
}

async function open(page: Page, options?: StoryOptions) {
  await page.clock.setFixedTime(NOW);
  await openStory(page, 'dashboard--web-logs', options);
  await expectHits(page, recent);
}

/** Follows a link to the open story, with these parameters. */
async function follow(page: Page, params: string) {
  await page.goto(`${page.url()}&${params}`);
  await page.locator('.dashboard').waitFor();
}

const submit = (page: Page, text: string) => new Bar(page).search(text);

async function expectPanelsToFollowQuery(page: Page) {
  await submit(page, 'response >= 500');
  const errors = recent.filter(({ response }) => response >= 500);
  await expectHits(page, errors);
  expect(await timesIn(page)).toEqual(errors.slice(0, 15).map((log) => log['@timestamp']));
  const unavailable = errors.filter(({ response }) => response === 503).length;
  await expect(panel(page, 'Top response').getByRole('listitem').first()).toHaveText(
    `503+−${unavailable}`,
  );
  const hours = new Set(errors.map((log) => Math.floor(timeOf(log) / HOUR)));
  await expect(page.locator('.recharts-bar-rectangle path')).toHaveCount(hours.size);
}

async function expectSurrounding(page: Page) {
  await submit(page, 'response:404');
  const missing = recent.filter(({ response }) => response === 404);
  await expectHits(page, missing);
  await page.locator('.disclosure').nth(4).click();
  await button(page, 'Surrounding documents').click();
  const at = logs.indexOf(missing[4]!);
  const around = (size: number) =>
    logs.slice(at - size, at + size + 1).map((log) => log['@timestamp']);
  const dialog = page.getByRole('dialog');
  await expect.poll(() => timesIn(dialog)).toEqual(around(5));
  expect(await timesIn(dialog.locator('[aria-current]'))).toEqual(around(0));
  await button(dialog, 'Show more').click();
  await expect.poll(() => timesIn(dialog)).toEqual(around(10));
}

test.use({ timezoneId: 'UTC', locale: 'en-US' });

test('the histogram, top values and documents follow the query', async ({ page }) => {
  await open(page);
  await expectPanelsToFollowQuery(page);
});

test('a clicked value adds one filter, which pills negate, disable and remove', async ({
  page,
}) => {
  await open(page);
  const [gets, others] = [true, false].map((is) =>
    recent.filter(({ method }) => (method === 'GET') === is),
  );
  await button(page, 'Filter for method: GET').click();
  await expectHits(page, gets!);
  await button(page, 'Filter for method: GET').click();
  await expect(pills(page)).toHaveText(['method: GET']);
  await button(page, 'Filter out method: GET').click();
  await expect(pills(page)).toHaveText(['NOT method: GET']);
  await expectHits(page, others!);
  await expect(panel(page, 'Documents')).toBeFocused();

  await button(page, 'Negate method: GET').click();
  await expectHits(page, gets!);
  await button(page, 'Disable method: GET').click();
  await expectHits(page, recent);
  await button(page, 'Remove method: GET').click();
  await button(panel(page, 'Top response'), 'Filter out response: 200').click();
  await expect(pills(page)).toHaveText(['NOT response: 200']);
  await expectHits(
    page,
    recent.filter(({ response }) => response !== 200),
  );
});

test('what is typed outlasts a filter and a refresh, and is not searched for', async ({ page }) => {
  await open(page);
  const bar = new Bar(page);
  await bar.type('response:404');
  await button(page, 'Refresh').click();
  await button(page, 'Filter for method: GET').click();
  await expectHits(
    page,
    recent.filter(({ method }) => method === 'GET'),
  );
  await bar.expectText('response:404');
});

test('the time range comes from a preset, two dates or a bar', async ({ page }) => {
  await open(page);
  await page.getByLabel('Time range').selectOption('Last 24 hours');
  await expectHits(page, within(24));

  await page.getByLabel('Time range').selectOption('Custom range');
  await page.getByLabel('From', { exact: true }).fill('2026-03-12T06:30');
  await button(page, 'Apply').click();
  await expectHits(page, within(6));

  await page.getByLabel('Time range').selectOption('Last 3 days');
  await expect(page.locator('.recharts-bar-rectangle path')).toHaveCount(73);
  await page.locator('.recharts-bar-rectangle path').nth(72).hover();
  await expect(page.locator('.histogram-tip')).toContainText('Mar 12, 12:00');
  await page.locator('.recharts-bar-rectangle path').nth(72).click();
  await expectHits(page, within(0.5));
  await expect(page.getByLabel('From', { exact: true })).toHaveValue('2026-03-12T12:00');
});

test('another index pattern brings its fields, and disables filters that do not fit', async ({
  page,
}) => {
  await open(page);
  await button(page, 'Filter for method: GET').click();
  await page.getByLabel('Index pattern').selectOption('orders');
  await expectHits(
    page,
    recent.filter(({ items }) => items),
  );
  await expect(page.getByRole('columnheader', { name: 'total' })).toBeVisible();
  await expect(button(page, 'Disable method: GET')).toHaveAttribute('aria-pressed', 'true');
  const bar = new Bar(page);
  await bar.type('prod');
  await expect(bar.labels.first()).toHaveText('products');
});

test('a row shows its neighbours in time, whatever the query', async ({ page }) => {
  await open(page);
  await expectSurrounding(page);
  await page.keyboard.press('Escape');
  await expect(button(page, 'Surrounding documents')).toBeFocused();
});

test('the empty state names the cause, with a repair that finds what it says', async ({ page }) => {
  await open(page);
  await submit(page, 'method:get and response:404');
  const cause = page.locator('.empty-state .cause').first();
  await expect(cause).toContainText('No document has method "get".');
  const repair = cause.getByRole('button').first();
  const [hits] = /[\d,]+ hits/.exec(await repair.innerText())!;
  await repair.click();
  await new Bar(page).expectText('method:GET and response:404');
  await expect(page.getByRole('status').filter({ hasText: hits })).toBeVisible();
});

test('the empty state has examples in the current language that find something', async ({
  page,
}) => {
  await open(page);
  const help = page.locator('.empty-state');
  for (const [language, example] of [
    ['KQL', 'response >= 500'],
    ['Lucene', 'response:[500 TO *]'],
  ] as const) {
    for (const index of [0, 1, 2]) {
      await submit(page, 'host:nowhere');
      await expect(help).toBeVisible();
      if (language === 'Lucene' && !index) await new Bar(page).languageSwitch.click();
      await expect(help).toContainText(example);
      await help.locator('button:has(code)').nth(index).click();
      await expect(page.locator('.disclosure').first()).toBeVisible();
    }
  }
});

test('a saved query brings back its language, filters, index pattern and time range', async ({
  page,
}) => {
  await open(page);
  await page.getByLabel('Index pattern').selectOption('orders');
  await page.getByLabel('Time range').selectOption('Last 7 days');
  await new Bar(page).languageSwitch.click();
  await submit(page, 'total:[0 TO *]');
  await button(page, 'Filter for status: paid').click();
  await button(page, 'Saved queries').click();
  await retype(page.getByLabel('Save the current search as'), 'Paid');
  await button(page, 'Save').click();
  await expect(button(page, 'Paid')).toBeVisible();

  await open(page);
  await button(page, 'Saved queries').click();
  await button(page, 'Paid').click();
  await expectHits(
    page,
    within(168).filter(({ items, response }) => items && response < 400),
  );
  await new Bar(page).expectText('total:[0 TO *]');
  await expect(pills(page)).toHaveText(['status: paid']);
});

test('the URL carries the search through a reload, Back and Forward', async ({ page }) => {
  await open(page);
  const bar = new Bar(page);
  const text = 'response:404 or url:"/a?b=1&c=50%+#d"';
  const missing = recent.filter(({ response }) => response === 404);
  await submit(page, text);
  await button(page, 'Filter out geo.src: US').click();
  await page.getByLabel('Auto-refresh').selectOption('Every 60 s');
  await page.reload();
  await page.locator('.dashboard').waitFor();
  await expectHits(
    page,
    missing.filter(({ geo }) => geo.src !== 'US'),
  );
  await bar.expectText(text);
  await expect(page.getByLabel('Auto-refresh')).toHaveValue('60000');

  await page.evaluate(() => history.back());
  await expectHits(page, missing);
  await expect(pills(page)).toHaveCount(0);
  await page.evaluate(() => history.back());
  await expectHits(page, recent);
  await bar.expectText('');
  await page.evaluate(() => history.forward());
  await bar.expectText(text);
});

test('a mangled URL keeps what can be read, and says what could not', async ({ page }) => {
  await open(page);
  await follow(page, 'q=response:404&filters=%5B%7B%22me&from=now-3&index=gone');
  await expectHits(
    page,
    recent.filter(({ response }) => response === 404),
  );
  await expect(page.locator('.notices')).toContainText('left out: filters, from.');
  await expect(page.locator('.notices')).toContainText('no index pattern “gone”');
  await page.getByLabel('Index pattern').selectOption('orders');
  await expect(page.locator('.notices')).toBeEmpty();
});

test('a query with an error in the URL shows in the bar and in the panels', async ({ page }) => {
  await open(page);
  await follow(page, 'q=response:(404');
  await expect(panel(page, 'Documents').locator('.panel-error')).toBeVisible();
  await new Bar(page).expectText('response:(404');
  await submit(page, '');
  await expectHits(page, recent);
});

test('a time range beyond the calendar can be replaced', async ({ page }) => {
  await open(page);
  await follow(page, 'from=now-2000000000h-2000000000h');
  await expect(panel(page, 'Over time').locator('.panel-error')).toBeVisible();
  await page.getByLabel('Time range').selectOption('Last hour');
  await expectHits(page, within(1));
});

for (const theme of ['light', 'dark'] as const) {
  test(`has no axe violation in ${theme}`, async ({ page }) => {
    test.slow();
    await open(page, { theme });
    await button(page, 'Filter out response: 200').click();
    await expectHits(
      page,
      recent.filter(({ response }) => response !== 200),
    );
    await page.locator('.disclosure').first().click();
    await page.getByLabel('Time range').selectOption('Custom range');
    expect(await axeViolations(page)).toEqual([]);
    await button(page, 'Surrounding documents').click();
    await expect(page.locator('[aria-current]')).toBeVisible();
    expect(await axeViolations(page)).toEqual([]);
    await button(page, 'Close').click();
    await submit(page, 'host:nowhere');
    await expectHits(page, []);
    expect(await axeViolations(page)).toEqual([]);
  });
}

test('fits 320 px', async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await open(page);
  await page.getByLabel('Time range').selectOption('Custom range');
  await button(page, 'Filter for host: www.example.com').click();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(320);
});

test('shows the same on a real engine @engine', async ({ page, browserName }) => {
  test.skip(browserName === 'firefox', 'Over BiDi, a routed request has no body to pass on.');
  const index = await createIndex({
    mappings: webLogsMapping,
    documents: logs.filter((log) => timeOf(log) <= NOW),
  });
  try {
    await page.route('**/engine/web-logs/**', async (route) => {
      const url = route
        .request()
        .url()
        .replace(/^.*\/engine\/web-logs/, index.url);
      const headers = { 'content-type': 'application/json' };
      const answer = await fetch(url, {
        method: route.request().method(),
        headers,
        body: route.request().postData(),
      });
      await route.fulfill({ status: answer.status, headers, body: await answer.text() });
    });
    await open(page, { args: 'engineUrl:engine' });
    await expect(page.getByLabel('Index pattern').getByRole('option')).toHaveText(['web-logs']);
    await expectPanelsToFollowQuery(page);
    await expectSurrounding(page);
  } finally {
    await page.unrouteAll({ behavior: 'ignoreErrors' });
    await index.remove();
  }
});

import { expect, test, type Page } from '@playwright/test';
import { Bar } from './testing/bar.js';
import { openStory } from './testing/story.js';

/** The story's slow panel takes this long. */
const SLOW = 8000;

/** A panel's requests, newest first. */
const log = (page: Page, panel = 'Slow') => page.locator(`[data-panel="${panel} panel"] li`);
const refresh = (page: Page) => page.getByRole('button', { name: 'Refresh' }).click();

/** Headless browsers never hide a tab. */
function setHidden(page: Page, value: boolean) {
  return page.evaluate((hidden) => {
    Object.defineProperty(document, 'hidden', { value: hidden, configurable: true });
    document.dispatchEvent(new Event('visibilitychange'));
  }, value);
}

const submit = (page: Page, text: string) => new Bar(page).search(text);

test.beforeEach(async ({ page }) => {
  await page.clock.install({ time: 0 });
  await openStory(page, 'dashboard--refreshing');
  await expect(log(page)).toHaveCount(1);
  await page.clock.pauseAt(600_000);
  await expect(log(page)).toHaveText(['“” done']);
});

test('a new query aborts the request, and the old answer never shows', async ({ page }) => {
  await submit(page, 'first');
  await expect(log(page).first()).toHaveText('“first” running');
  await page.clock.runFor(SLOW / 2);
  await submit(page, 'second');
  await expect(log(page)).toHaveText(['“second” running', '“first” aborted', '“” done']);
  await page.clock.runFor(SLOW / 2);
  await expect(page.getByRole('region', { name: 'Slow panel' })).toContainText('answer for “”');
  await expect(page.getByRole('region', { name: 'Quick panel' })).toContainText('“second”');
  await page.clock.runFor(SLOW / 2);
  await expect(page.getByRole('region', { name: 'Slow panel' })).toContainText('“second”');
});

test('refreshes asked for during a load become one, after it', async ({ page }) => {
  for (let click = 0; click < 3; click++) await refresh(page);
  await page.clock.runFor(SLOW - 1);
  await expect(log(page)).toHaveText([/running/, /done/]);
  await page.clock.runFor(1);
  await expect(log(page)).toHaveText([/running/, /done/, /done/]);
  await page.clock.runFor(10 * SLOW);
  await expect(log(page)).toHaveText([/done/, /done/, /done/]);
});

test('auto-refresh waits for a panel that is slower than the interval', async ({ page }) => {
  await page.getByLabel('Auto-refresh').selectOption('Every 5 s');
  await page.clock.runFor(5000);
  await expect(log(page)).toHaveText([/running/, /done/]);
  await page.clock.runFor(SLOW + 4000);
  await expect(log(page)).toHaveText([/done/, /done/]);
  await expect(log(page, 'Quick')).toHaveCount(2);
  await page.clock.runFor(1000);
  await expect(log(page)).toHaveText([/running/, /done/, /done/]);
});

test('auto-refresh pauses while the tab is hidden, and catches up once', async ({ page }) => {
  await page.getByLabel('Auto-refresh').selectOption('Every 5 s');
  await setHidden(page, true);
  await page.clock.runFor(60_000);
  await expect(log(page)).toHaveCount(1);
  await setHidden(page, false);
  await expect(log(page)).toHaveText([/running/, /done/]);
});

test('the search can live in the fragment, under a prefix', async ({ page }) => {
  const { search } = new URL(page.url());
  await submit(page, 'a & b');
  await expect(page).toHaveURL(/#log\.q=a\+%26\+b&log\.lang=kuery&/);
  expect(new URL(page.url()).search).toBe(search);
  await page.evaluate(() => (location.hash = 'log.q=typed'));
  await new Bar(page).expectText('typed');
  await page.evaluate(() => history.back());
  await new Bar(page).expectText('a & b');
});

test('submitting the same query searches again, without a history entry', async ({ page }) => {
  await submit(page, 'same');
  const length = await page.evaluate(() => history.length);
  await submit(page, 'same');
  await expect(log(page)).toHaveText(['“same” running', '“same” aborted', '“” done']);
  expect(await page.evaluate(() => history.length)).toBe(length);
});

test("a router's pushState is followed", async ({ page }) => {
  test.skip(await page.evaluate(() => !('navigation' in window)), 'No Navigation API here.');
  await page.evaluate(() => history.pushState(null, '', '#log.q=linked'));
  await expect(log(page).first()).toHaveText('“linked” running');
});

test('the search goes on when the browser refuses the URL', async ({ page }) => {
  await page.evaluate(() => {
    history.pushState = () => {
      throw new DOMException('Too many calls.', 'SecurityError');
    };
  });
  const warning = page.waitForEvent('console', (message) =>
    message.text().includes('written to the URL'),
  );
  await submit(page, 'kept');
  await warning;
  await expect(log(page).first()).toHaveText('“kept” running');
});

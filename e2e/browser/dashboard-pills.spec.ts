import { expect, test, type Page } from '@playwright/test';
import { openStory } from './testing/story.js';

const STORY = 'dashboard-filter-pills--every-kind';
const HOST = 'host: www.example.com';
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const pills = (page: Page) => page.getByRole('listitem');

test('puts each kind of filter into words, with HTML as text', async ({ page }) => {
  await openStory(page, 'dashboard-filter-pills--read-only');
  await expect(pills(page)).toHaveText([
    HOST,
    'NOT response: 200',
    'referer exists',
    'geo.src: DE or FR or NL or BE or 2 more',
    'bytes ≥ 1000 and < 50000',
    'geo.coordinates in an area',
    'Slow requests',
    'url: /search?q=<img src=x onerror=alert(1)>',
    '{"prefix":{"clientip":"192.0.2."}}',
  ]);
  await expect(page.locator('.kql-filters :is(img, button)')).toHaveCount(0);
});

test('works by keyboard, never drops the focus and announces the count', async ({ page }) => {
  await openStory(page, STORY);
  const press = (key: string) => page.keyboard.press(key);
  await expect(page.getByRole('status')).toBeEmpty();
  await button(page, `Negate ${HOST}`).focus();
  await press('Enter');
  await expect(pills(page).first()).toHaveText(`NOT ${HOST}`);
  await press('Tab');
  await press('Space');
  await expect(button(page, `Disable ${HOST}`)).toHaveAttribute('aria-pressed', 'true');
  await expect(button(page, `Disable ${HOST}`)).toHaveCSS('outline-style', 'solid');
  await press('Tab');
  await press('Enter');
  await expect(button(page, 'Remove response: 200')).toBeFocused();
  await expect(page.getByRole('status')).toHaveText('8 filters');

  await pills(page).last().getByRole('button').last().press('Enter');
  await expect(page.getByRole('button', { name: 'Remove url' })).toBeFocused();
  await button(page, 'Remove all').press('Enter');
  await expect(page.getByRole('group', { name: 'Filters' })).toBeFocused();
  await expect(page.getByRole('status')).toHaveText('No filters');
});

test('runs right to left, with replaced texts', async ({ page }) => {
  await openStory(page, 'dashboard-filter-pills--right-to-left');
  await expect(pills(page).nth(1)).toHaveText('לא response: 200');
  const [text, remove] = await Promise.all([
    pills(page).first().locator('.kql-filter-text').boundingBox(),
    button(page, `הסרת ${HOST}`).boundingBox(),
  ]);
  expect(remove!.x).toBeLessThan(text!.x);
});

test('takes the variables, a theme and a class', async ({ page }) => {
  await openStory(page, STORY, { args: 'theme:dark;className:mine' });
  await expect(page.locator('.kql-filters.mine')).toHaveCSS('color-scheme', 'dark');
  await page.evaluate(() => document.body.style.setProperty('--kql-background', 'rgb(1, 2, 3)'));
  await expect(pills(page).first()).toHaveCSS('background-color', 'rgb(1, 2, 3)');
});

test('shows its states in forced colours', async ({ page, browserName }) => {
  test.skip(browserName === 'firefox', 'A stock Firefox cannot be told to force colours.');
  await page.emulateMedia({ forcedColors: 'active' });
  await openStory(page, STORY);
  await expect(button(page, 'Negate response: 200')).toHaveCSS('border-top-width', '2px');
  await expect(button(page, `Negate ${HOST}`)).toHaveCSS('border-top-width', '0px');
  await expect(pills(page).nth(2)).toHaveCSS('border-top-style', 'dashed');
});

test.describe('on a phone', () => {
  test.skip(({ browserName }) => browserName === 'firefox', 'A stock Firefox emulates no touch.');
  test.use({ viewport: { width: 320, height: 640 }, hasTouch: true });

  test('fits, and takes taps', async ({ page }) => {
    await openStory(page, STORY);
    expect((await button(page, `Remove ${HOST}`).boundingBox())!.width).toBe(36);
    await button(page, `Remove ${HOST}`).tap();
    await expect(pills(page)).toHaveCount(8);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  });
});

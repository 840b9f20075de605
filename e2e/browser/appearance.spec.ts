import { expect } from '@playwright/test';
import { kqlQuery, test } from './testing/app.js';

const [LIGHT, DARK] = ['rgb(255, 255, 255)', 'rgb(24, 31, 41)'];
const NO_EMULATION = 'A stock Firefox cannot emulate this.';

test("follows the page's colour scheme unless it has a theme", async ({ page, show }) => {
  const box = page.locator('.kql-box');
  await show();
  await expect(box).toHaveCSS('background-color', LIGHT);
  await page.evaluate(() => void (document.body.style.colorScheme = 'dark'));
  await expect(box).toHaveCSS('background-color', DARK);
  await show({ theme: 'light' });
  await expect(box).toHaveCSS('background-color', LIGHT);
});

test('takes variables from an ancestor, a class, and data attributes', async ({
  page,
  bar,
  show,
}) => {
  await page.evaluate(() => document.body.style.setProperty('--kql-field', 'rgb(1, 2, 3)'));
  await show({ className: 'mine', defaultValue: kqlQuery('a:'), ...{ 'data-part': 'search' } });
  await expect(page.locator('.kql-field')).toHaveCSS('color', 'rgb(1, 2, 3)');
  await expect(bar.root).toHaveClass('kql-bar mine');
  const state = () => bar.root.evaluate((root) => ({ ...root.dataset }));
  expect(await state()).toEqual({ part: 'search', language: 'kuery', invalid: '' });
  await bar.fill('');
  await expect
    .poll(state)
    .toEqual({ part: 'search', language: 'kuery', empty: '', focused: '', open: '' });
});

test('shows no text of its own once labels and messages are replaced', async ({ page, bar }) => {
  await page.evaluate(() => {
    const masked = (texts: object) =>
      Object.fromEntries(Object.keys(texts).map((key) => [key, '№']));
    const { queryBarLabels, defaultMessages } = app.library;
    const defaultValue = { query: '1:2 3:4 ', language: 'kuery' } as const;
    app.render(
      app.bar({
        labels: masked(queryBarLabels),
        options: { messages: masked(defaultMessages) },
        defaultValue,
      }),
    );
  });
  await bar.press('Control+Space');
  await expect(bar.labels).toHaveText(['and', 'or']);
  const words = (await bar.root.ariaSnapshot())
    .replace(/^\s*- '?\w+|\[\w+\]/gm, '')
    .match(/[a-z]+/gi);
  expect(new Set(words)).toEqual(new Set(['and', 'or']));
});

test('fits 320 px with its list, its message and its help', async ({ page, bar, show }) => {
  await page.setViewportSize({ width: 320, height: 560 });
  await show({ defaultValue: kqlQuery('extention:a-value-that-is-too-long-for-one-line and by') });
  await bar.press('ControlOrMeta+End', 'Control+Space');
  await expect(bar.option('bytes')).toBeInViewport({ ratio: 1 });
  await expect(bar.message).toBeInViewport({ ratio: 1 });
  await page.getByRole('button', { name: 'KQL syntax' }).click();
  await expect(page.getByRole('dialog')).toBeInViewport({ ratio: 1 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(320);
});

test('mirrors its controls in a right-to-left page, but not the query', async ({
  page,
  bar,
  show,
}) => {
  await page.evaluate(() => void (document.dir = 'rtl'));
  await show({ defaultValue: kqlQuery('bytes > 1') });
  await expect(bar.input).toHaveCSS('direction', 'ltr');
  expect((await bar.languageSwitch.boundingBox())!.x).toBeLessThan(
    (await bar.input.boundingBox())!.x,
  );
});

test.describe('by the settings of the system', () => {
  test.skip(({ channel }) => channel === 'moz-firefox', NO_EMULATION);

  test('follows its colour scheme with the automatic theme', async ({ page, show }) => {
    await show({ theme: 'auto' });
    await page.emulateMedia({ colorScheme: 'dark' });
    await expect(page.locator('.kql-box')).toHaveCSS('background-color', DARK);
  });

  test('outlines the focus and the chosen option in forced colours, and stays still', async ({
    page,
    bar,
    show,
  }) => {
    await page.emulateMedia({ forcedColors: 'active', reducedMotion: 'reduce' });
    await show();
    await bar.type('by');
    await bar.press('ArrowDown');
    await expect(page.locator('.kql-box')).toHaveCSS('outline-width', '2px');
    await expect(bar.options.first()).toHaveCSS('outline-width', '2px');
    await expect(bar.languageSwitch).toHaveCSS('transition-duration', '0s');
  });
});

test.describe('by touch', () => {
  test.skip(({ channel }) => channel === 'moz-firefox', NO_EMULATION);
  test.use({ hasTouch: true, viewport: { width: 320, height: 560 } });

  test('completes, fixes and submits', async ({ page, bar, show, calls }) => {
    await show();
    await bar.input.tap();
    for (const label of ['extension', ':', 'css']) await bar.option(label).tap();
    await bar.type(' or byts:1');
    await bar.message.getByRole('button').first().tap();
    await page.getByRole('button', { name: 'Search' }).tap();
    expect(await calls('onSubmit')).toMatchObject([kqlQuery('extension:"css" or bytes:1')]);
  });
});

import { expect, type Locator, type Page } from '@playwright/test';
import type { Lazy } from './testing/app/lazy-entry.js';
import type { LazySetUp } from './testing/app/lazy-page.js';
import { cursorOffset, kqlQuery, test as base } from './testing/app.js';
import { axeViolations } from './testing/axe.js';
import { Bar } from './testing/bar.js';

declare const lazy: Lazy;

/** Stands between the page and the scripts that it asks for after its own. */
interface Network {
  asked: number;
  isDown: boolean;
  release(): void;
}

const test = base.extend<{
  network: Network;
  plain: Locator;
  open(setUp?: LazySetUp | 'served'): Promise<void>;
}>({
  // A failed request is logged as an error, which the usual page does not allow.
  async page({ context }, use) {
    const page = await context.newPage();
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(String(error.stack)));
    page.on('console', (message) => {
      if (message.type() === 'error' && !/Failed to load|Loading failed/.test(message.text()))
        errors.push(message.text());
    });
    await use(page);
    expect(errors).toEqual([]);
  },
  // Playwright reads a fixture's dependencies from this pattern.
  // eslint-disable-next-line no-empty-pattern
  network: ({}, use) => use({ asked: 0, isDown: false, release() {} }),
  plain: ({ page }, use) => use(page.getByRole('textbox', { name: 'Condition' })),
  open: ({ page, appUrl, network }, use) =>
    use(async (setUp = {}) => {
      await page.goto(`${appUrl}lazy${setUp === 'served' ? '?served' : ''}`);
      const released = new Promise<void>((resolve) => (network.release = resolve));
      await page.route(/\.m?js/, async (route) => {
        network.asked++;
        if (network.isDown) return route.abort();
        await released;
        return route.continue();
      });
      if (setUp !== 'served') await page.evaluate((given) => lazy.render(given), setUp as object);
    }),
});

const log = (page: Page) => page.evaluate(() => lazy.log);
const editor = (page: Page) => page.getByRole('combobox', { name: 'Condition' });
const dsl = (value: number) =>
  JSON.stringify({
    bool: { should: [{ match: { response: `${value}` } }], minimum_should_match: 1 },
  });

for (const [name, text] of [
  ['no text', ''],
  ['text of several rows', `a:1 or\n${'response:404 or '.repeat(3)}b:2\n`],
] as const) {
  test(`loads when the page is idle, and nothing moves, with ${name}`, async ({
    page,
    open,
    network,
    plain,
  }) => {
    await open({ defaultValue: kqlQuery(text) });
    await expect(plain).toHaveValue(text);
    expect(await plain.evaluate((box) => box.scrollHeight - box.clientHeight)).toBe(0);
    expect(await axeViolations(page)).toEqual([]);
    const layout = () =>
      Promise.all(
        ['.kql-box', '.kql-submit', 'output'].map((part) => page.locator(part).boundingBox()),
      );
    const before = await layout();
    await expect.poll(() => network.asked).toBeGreaterThan(0);
    network.release();
    await expect(editor(page)).not.toBeFocused();
    await expect(plain).toHaveCount(0);
    expect(await layout()).toEqual(before);
    await new Bar(page).expectText(text);
  });
}

test('loads on focus, on a page that is never idle', async ({ page, open, network, plain }) => {
  await page.addInitScript(() => void (window.requestIdleCallback = () => 0));
  await open();
  await expect(plain).toBeVisible();
  expect(network.asked).toBe(0);
  network.release();
  await page.getByText('Condition').click();
  await expect(editor(page)).toBeFocused();
  await expect(new Bar(page).option('response')).toBeVisible();
});

for (const answerAfter of [undefined, 0, 300]) {
  test(`keeps the text, the caret and the focus, under a parent that answers after ${answerAfter}`, async ({
    page,
    open,
    network,
    plain,
  }) => {
    await open({ answerAfter });
    await plain.pressSequentially('response:44');
    await plain.press('ArrowLeft');
    network.release();
    await expect(editor(page)).toBeFocused();
    expect(await cursorOffset(page)).toBe(10);
    await page.keyboard.type('0');
    await page.keyboard.press('Enter');
    await expect.poll(() => log(page)).toEqual(['focus', `response:404 ${dsl(404)}`]);
    if (answerAfter !== undefined) await expect(page.locator('output')).toHaveText('response:404');
    await new Bar(page).expectText('response:404');
  });
}

test('lets a composition end before it swaps', async ({
  page,
  open,
  network,
  plain,
  browserName,
}) => {
  test.skip(browserName !== 'chromium', 'Only Chromium can drive an input method.');
  await open({ answerAfter: 0 });
  await plain.pressSequentially('a:');
  const session = await page.context().newCDPSession(page);
  const compose = (text: string) =>
    session.send('Input.imeSetComposition', {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
    });
  await compose('に');
  network.release();
  await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 1500)));
  await compose('にほん');
  await expect(plain).toHaveValue('a:にほん');
  await session.send('Input.insertText', { text: '日本' });
  await expect(editor(page)).toBeFocused();
  await new Bar(page).expectText('a:日本');
  await expect(page.locator('output')).toHaveText('a:日本');
});

test('honours an early Enter once, with the text that it was meant for', async ({
  page,
  open,
  network,
  plain,
}) => {
  await open();
  await plain.pressSequentially('response:404');
  await plain.press('Enter');
  await plain.press('Enter');
  await plain.pressSequentially(' and');
  expect(await log(page)).toEqual(['focus']);
  network.release();
  await expect.poll(() => log(page)).toEqual(['focus', `response:404 ${dsl(404)}`]);
  await new Bar(page).expectText('response:404 and');
});

test('answers an early Enter on an error with its message', async ({
  page,
  open,
  network,
  plain,
}) => {
  await open({ toForm: true });
  await plain.pressSequentially('response:(');
  await plain.press('Enter');
  network.release();
  await expect(new Bar(page).message.getByRole('img', { name: 'Error' })).toBeVisible();
  expect(await log(page)).toEqual(['focus']);
});

test('takes part in its form before it has loaded', async ({ page, open, network, plain }) => {
  await open({ required: true, toForm: true });
  const press = (name: string) => page.getByRole('button', { name, exact: true }).click();
  await press('Save');
  await expect(plain).toBeFocused();
  await plain.fill('a:1');
  await press('Save');
  await press('Reset');
  await expect(plain).toHaveValue('');
  await plain.fill('b:2');
  await press('Clear the query');
  await plain.pressSequentially('c:3');
  await plain.press('Enter');
  network.release();
  await expect
    .poll(async () => (await log(page)).filter((line) => line.startsWith('form')))
    .toEqual(['form a:1', 'form c:3']);
});

test('keeps what was typed before React came', async ({ page, open, network, plain }) => {
  await open('served');
  await page.locator('textarea').pressSequentially('response:404');
  await page.evaluate(() => lazy.hydrate());
  await expect(page.locator('output')).toHaveText('response:404');
  await expect(plain).toHaveValue('response:404');
  network.release();
  await expect(editor(page)).toBeFocused();
  await new Bar(page).expectText('response:404');
});

test('switches language and opens the help once it can', async ({ page, open, network }) => {
  await open({ defaultValue: kqlQuery('response:1 and response:2') });
  const bar = new Bar(page);
  await bar.languageSwitch.click();
  await page.locator('.kql-help').click();
  network.release();
  await expect(page.getByRole('dialog')).toContainText('Lucene syntax');
  await expect(bar.root).toHaveAttribute('data-language', 'lucene');
  await bar.expectText('response:1 AND response:2');
});

test('says that loading failed, keeps the text, and tries again by itself', async ({
  page,
  open,
  network,
  plain,
}) => {
  network.isDown = true;
  await open();
  await plain.pressSequentially('response:404');
  await expect(page.getByRole('alert')).toContainText('Could not load the search editor.');
  await expect(plain).toHaveValue('response:404');
  expect(await axeViolations(page)).toEqual([]);
  network.isDown = false;
  network.release();
  await expect(editor(page)).toBeFocused({ timeout: 30_000 });
  await expect(page.getByRole('alert')).toHaveCount(0);
  await new Bar(page).expectText('response:404');
});

test('the full bar says when its checks for warnings did not load, and gets them later', async ({
  page,
  appUrl,
}) => {
  let isDown = true;
  await page.route(/\/warnings-/, (route) => (isDown ? route.abort() : route.continue()));
  await page.goto(`${appUrl}bar-only`);
  const bar = new Bar(page);
  await expect(bar.message).toContainText('Could not load the checks');
  await bar.fill('byts:(');
  await expect(bar.message.getByRole('img', { name: 'Error' })).toBeVisible();
  isDown = false;
  await bar.fill('byts:1');
  await bar.press('Enter');
  await expect(bar.message).toContainText('There is no field “byts”');
});

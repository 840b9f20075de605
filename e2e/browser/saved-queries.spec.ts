import { expect, test, type Page } from '@playwright/test';
import { fixture } from '../../src/storage/testing/fixtures.js';
import { axeViolations } from './testing/axe.js';
import { Bar } from './testing/bar.js';
import { retype, SavedDialog } from './testing/saved-dialog.js';
import { openStory, type StoryOptions } from './testing/story.js';

const SAMPLES = ['Probes for <script> tags', 'Server errors', 'Slow downloads'];

async function open(page: Page, story = 'beside-the-bar', options?: StoryOptions) {
  await openStory(page, `saved-queries--${story}`, options);
  const dialog = new SavedDialog(page);
  await dialog.opener.click();
  return dialog;
}

for (const story of ['beside-the-bar', 'in-the-bar']) {
  test(`saves and opens by keyboard, without submitting the form: ${story}`, async ({ page }) => {
    const dialog = await open(page, story);
    await expect(dialog.name).toBeFocused();
    await page.keyboard.type('Mine');
    await page.keyboard.press('Enter');
    await expect(dialog.titles).toHaveText(['Mine']);
    await expect(dialog.button('Mine')).toHaveAccessibleDescription(
      'response >= 500 KQL web-logs 1 filter',
    );
    await page.keyboard.press('Escape');
    await expect(dialog.opener).toBeFocused();

    await page.getByRole('button', { name: 'Remove method: POST' }).click();
    await new Bar(page).fill('other');
    await dialog.opener.press('Enter');
    await expect(dialog.titles).toHaveCount(1);
    for (const key of ['Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
    await new Bar(page).expectText('response >= 500');
    await expect(page.locator('.kql-filter')).toHaveText(['method: POST']);
    await expect(dialog.opener).toBeFocused();
    await expect(page.locator('output')).toBeEmpty();
  });
}

test('replaces under a taken name, and undoes it', async ({ page }) => {
  const dialog = await open(page, 'own-store');
  await retype(dialog.name, 'Slow downloads');
  await dialog.button('Replace').click();
  await expect(dialog.button('Slow downloads')).toHaveAccessibleDescription(/^response >= 500/);
  await dialog.button('Undo').click();
  await expect(dialog.button('Slow downloads')).toHaveAccessibleDescription(/^duration.*Lucene/);
  await expect(dialog.titles).toHaveText(SAMPLES);
});

test('renames, but not to a blank or taken name', async ({ page }) => {
  const dialog = await open(page, 'own-store');
  const rename = async (title: string) => {
    await retype(page.getByLabel('New name'), title);
    await page.keyboard.press('Enter');
  };
  await dialog.button('Rename Slow downloads').click();
  await page.keyboard.press('Escape');
  await expect(dialog.button('Rename Slow downloads')).toBeFocused();
  await page.keyboard.press('Enter');
  await rename(' ');
  await expect(dialog.alert).toHaveText('Type a name first.');
  await rename('Server errors');
  await expect(dialog.alert).toContainText('Another query is named “Server errors”');
  await rename('Archives');
  await expect(dialog.titles).toHaveText(['Archives', ...SAMPLES.slice(0, 2)]);
  await expect(dialog.button('Rename Archives')).toBeFocused();
});

test('deletes, and undoes a run of deletions together', async ({ page }) => {
  const dialog = await open(page, 'own-store');
  await dialog.button('Delete Server errors').press('Enter');
  await expect(dialog.status).toHaveText('Deleted “Server errors”.');
  await dialog.button('Delete Slow downloads').press('Enter');
  await expect(dialog.titles).toHaveText(SAMPLES.slice(0, 1));
  await expect(dialog.button('Undo')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(dialog.titles).toHaveText(SAMPLES);
  await expect(dialog.name).toBeFocused();
});

test('the second click of a double click deletes nothing', async ({ page }) => {
  const dialog = await open(page);
  await dialog.save('A');
  await dialog
    .button('Delete A')
    .evaluate((button) =>
      button.dispatchEvent(new MouseEvent('click', { bubbles: true, detail: 2 })),
    );
  await dialog.save('B');
  await expect(dialog.titles).toHaveText(['A', 'B']);
});

test('exports a file that restores everything', async ({ page }) => {
  let dialog = await open(page, 'own-store');
  const file = await dialog.download('Export all');
  dialog = await open(page);
  await dialog.import(file);
  await expect(dialog.titles).toHaveText(SAMPLES);
  await dialog.import(file);
  await expect(dialog.status).toHaveText(
    'Imported 0 queries. Skipped 3 queries that you already have.',
  );
  const { queries } = JSON.parse(await dialog.download('Export all'));
  expect(new Set(queries)).toEqual(new Set(JSON.parse(file).queries));
});

test('Import opens the file chooser, and Export downloads', async ({ page, browserName }) => {
  test.skip(browserName === 'firefox', 'A stock Firefox hands neither to Playwright.');
  const dialog = await open(page, 'own-store');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    dialog.button('Export all').click(),
  ]);
  expect(download.suggestedFilename()).toBe('saved-queries.json');
  await expect(dialog.status).toHaveText('Exported 3 queries.');
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    dialog.button('Import…').click(),
  ]);
  await chooser.setFiles(await download.path());
  await expect(dialog.status).toContainText('Skipped 3 queries');
});

test('imports a file that is picked while a slow store is still busy', async ({ page }) => {
  await page.clock.install();
  const dialog = await open(page, 'own-store');
  await expect(dialog.titles).toHaveCount(3);
  await page.clock.pauseAt(Date.now() + 60_000);
  await dialog.button('Delete Slow downloads').press('Enter');
  await dialog.import(fixture('saved-objects.ndjson'));
  await page.clock.resume();
  await expect(dialog.status).toHaveText('Imported 2 queries.');
  await expect(dialog.titles).toHaveCount(4);
});

test('imports a Kibana export in UTF-16, and says what it left out', async ({ page }) => {
  const dialog = await open(page);
  await dialog.import('title,query');
  await expect(dialog.alert).toContainText('Line 1 is not valid JSON');
  await dialog.import(Buffer.from(`\ufeff${fixture('saved-objects.ndjson')}`, 'utf16le'));
  await expect(dialog.status).toHaveText('Imported 2 queries.');
  await expect(dialog.alert).toContainText('"Counts by host" was left out: it is written in ES|QL');
  await dialog.button('Failed checkouts').click();
  await new Bar(page).expectText('http.response.status_code >= 500');
  await expect(page.locator('.kql-filter')).toHaveText(['NOT geo.city: Zürich']);
});

test('finds a query in a long list, which scrolls inside the dialog', async ({ page }) => {
  const dialog = await open(page);
  const queries = Array.from({ length: 200 }, (_, number) => ({
    id: String(number),
    title: `Query ${number}`,
    query: { query: `code:${number * 7}`, language: 'kuery' },
  }));
  await dialog.import(
    JSON.stringify({ format: 'kql-query-bar/saved-queries', version: 1, queries }),
  );
  await expect(dialog.titles.nth(10)).toHaveText('Query 10');
  await expect(dialog.button('Export all')).toBeInViewport({ ratio: 1 });
  await retype(page.getByLabel('Find a saved query'), 'QUERY code:1393');
  await page.keyboard.press('Enter');
  await expect(dialog.titles).toHaveText(['Query 199']);
  await expect(page.locator('output')).toBeEmpty();
});

test("says why a host's store failed, and keeps the name past closing", async ({ page }) => {
  const dialog = await open(page, 'own-store');
  await expect(dialog.titles).toHaveCount(3);
  await page.evaluate(() => Object.defineProperty(navigator, 'onLine', { value: false }));
  await retype(dialog.name, 'Mine');
  await dialog.button('Save').click();
  await expect(dialog.alert).toHaveText('That did not work: You are offline.');
  await page.mouse.click(5, 5);
  await expect(dialog.root).toBeHidden();
  await dialog.opener.click();
  await expect(dialog.name).toHaveValue('Mine');
});

for (const theme of ['light', 'dark'] as const) {
  test(`has no axe violation in ${theme}`, async ({ page }) => {
    const dialog = await open(page, 'in-the-bar', { theme });
    expect(await axeViolations(page)).toEqual([]);
    await page.evaluate(() =>
      localStorage.setItem('kql-query-bar:saved:saved-queries-story:x', ''),
    );
    await dialog.import(fixture('saved-objects.ndjson'));
    await dialog.button('Rename Not found').click();
    await dialog.button('Failed checkouts').hover();
    expect(await axeViolations(page)).toEqual([]);
  });
}

test('keeps its edges and its focus ring in forced colours', async ({ page, browserName }) => {
  test.skip(browserName === 'firefox', 'A stock Firefox cannot be told to force colours.');
  await page.emulateMedia({ forcedColors: 'active' });
  const dialog = await open(page, 'own-store');
  await expect(dialog.root).toHaveCSS('border-top-color', 'rgb(0, 0, 0)');
  await expect(dialog.titles).toHaveCount(3);
  for (const key of ['Tab', 'Tab']) await page.keyboard.press(key);
  const ring = (title: Element) => getComputedStyle(title, '::after').outlineStyle;
  expect(await dialog.titles.first().evaluate(ring)).toBe('solid');
});

for (const direction of ['ltr', 'rtl']) {
  test(`fits 320 px, ${direction}`, async ({ page }) => {
    await page.setViewportSize({ width: 320, height: 568 });
    const dialog = await open(page, 'own-store');
    await page.evaluate((dir) => (document.dir = dir), direction);
    await dialog.save('unbroken'.repeat(10));
    const overflow = (body: Element) => body.scrollWidth - body.clientWidth;
    expect(await dialog.root.locator('.kql-saved-body').evaluate(overflow)).toBe(0);
    await expect(dialog.root).toBeInViewport({ ratio: 1 });
    const close = await dialog.button('Close').boundingBox();
    expect(close!.x < 160).toBe(direction === 'rtl');
  });
}

import { expect, test, type Page } from '@playwright/test';
import { Bar } from './testing/bar.js';
import { retype, SavedDialog } from './testing/saved-dialog.js';
import { openStory } from './testing/story.js';

const SAVED = 'kql-query-bar:saved:saved-queries-story:';
const HISTORY = 'kql-query-bar:history:saved-queries-story:kuery';

async function open(page: Page) {
  await openStory(page, 'saved-queries--beside-the-bar');
  return new SavedDialog(page);
}

async function submit(page: Page, text: string) {
  await new Bar(page).search(text);
  await expect(page.locator('output')).toHaveText(`Submitted: ${text}`);
}

async function expectRecent(page: Page, texts: string[]) {
  const bar = new Bar(page);
  await bar.fill('');
  await bar.press('Control+Space');
  await expect(bar.labels.filter({ hasText: 'host:' })).toHaveText(texts);
  await bar.input.blur();
}

/** Takes all the room that the browser grants. */
function fillStorage(page: Page) {
  return page.evaluate(() => {
    for (let size = 2 ** 22, count = 0; size >= 1;) {
      try {
        localStorage.setItem(`filler${count++}`, 'x'.repeat(size));
      } catch {
        size /= 2;
      }
    }
  });
}

test('a second tab sees each change, and neither loses anything', async ({ page, context }) => {
  const other = await context.newPage();
  const [first, second] = [await open(page), await open(other)];
  await submit(other, 'host:a');
  await page.bringToFront();
  await submit(page, 'host:b');
  await expectRecent(page, ['host:b', 'host:a']);

  await first.opener.click();
  await other.bringToFront();
  await second.opener.click();
  await Promise.all([first.save('First'), second.save('Second')]);
  for (const { titles } of [first, second]) await expect(titles).toHaveText(['First', 'Second']);
  await second.button('Delete First').click();
  await expect(first.titles).toHaveText(['Second']);
});

test('a full storage keeps what it has, and offers the new query as a file', async ({ page }) => {
  const dialog = await open(page);
  await dialog.opener.click();
  await dialog.save('Before');
  await fillStorage(page);
  await retype(dialog.name, 'After');
  await dialog.button('Save').click();
  await expect(dialog.alert).toContainText('The storage is full');
  await expect(dialog.titles).toHaveText(['Before']);
  await expect(dialog.name).toHaveValue('After');
  expect(JSON.parse(await dialog.download('Download it instead')).queries).toMatchObject([
    { title: 'After', query: { query: 'response >= 500' } },
  ]);

  await dialog.button('Close').click();
  await submit(page, 'host:a');
  await expectRecent(page, ['host:a']);
});

test('a forbidden storage is reported, and the bar works on', async ({ page }) => {
  const errors: Error[] = [];
  const dialog = await open(page);
  page.on('pageerror', (error) => errors.push(error));
  await page.evaluate(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Access is denied.', 'SecurityError');
      },
    }),
  );
  await submit(page, 'host:a');
  await expectRecent(page, ['host:a']);
  await dialog.opener.click();
  await expect(dialog.alert).toHaveText('This browser does not allow the page to store anything.');
  expect(errors).toEqual([]);
});

test('damaged and newer data is reported, and never written over', async ({ page }) => {
  const items = {
    [`${SAVED}a`]: '{"vers',
    [`${SAVED}b`]: '{"version":2}',
    [HISTORY]: '{"version":2}',
  };
  await page.addInitScript(() => {
    console.warn = (warning) => void (sessionStorage.warnings += String(warning));
  });
  const dialog = await open(page);
  await page.evaluate(
    (all) => Object.entries(all).forEach((item) => localStorage.setItem(...item)),
    items,
  );
  await submit(page, 'host:a');
  await expectRecent(page, ['host:a']);
  await dialog.opener.click();
  await dialog.save('Mine');
  await expect(dialog.root).toContainText('1 query could not be read');
  await expect(dialog.root).toContainText('1 query from a newer version');
  expect(await page.evaluate(() => ({ ...localStorage }))).toMatchObject(items);
  expect(await page.evaluate(() => sessionStorage.warnings)).toContain(
    'was written by a newer release',
  );
});

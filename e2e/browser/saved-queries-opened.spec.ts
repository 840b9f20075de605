import { expect, type Page } from '@playwright/test';
import { test } from './testing/app.js';
import { NONCE } from './testing/app/nonce.js';
import { axeViolations } from './testing/axe.js';
import { retype, SavedDialog } from './testing/saved-dialog.js';

const stored = (page: Page) =>
  page.evaluate(async () => (await app.library.localSavedQueryStore('test').list()).queries);

const FIRST = {
  id: 'one',
  title: 'Styles',
  description: 'Kept',
  query: { query: 'extension:$kind', language: 'kuery' as const },
};

/** Shows a bar with saved queries in its actions, and opens the one query that is stored. */
async function openFirst(page: Page) {
  await page.evaluate(
    async ([saved, nonce]) => {
      const { createElement: h } = app.React;
      const { QueryBar, SavedQueries, useSearchBar, useSearchContext } = app.library;
      await app.library.localSavedQueryStore('test').put(saved);
      function SearchBar() {
        const search = useSearchContext({ variables: { kind: 'css' } });
        const bar = useSearchBar(search);
        const shared = { nonce, provider: app.backend, options: bar.options };
        const current = { query: bar.value, filters: search.filters, timeRange: search.timeRange };
        const own = { compact: true, store: 'test', current, onOpen: search.update };
        return h(QueryBar, { ...bar, ...shared, actions: h(SavedQueries, { ...shared, ...own }) });
      }
      app.render(h(SearchBar));
    },
    [FIRST, NONCE] as const,
  );
  const dialog = new SavedDialog(page);
  await dialog.opener.click();
  await dialog.button('Styles').click();
  return {
    dialog,
    name: page.locator('.kql-saved-opened > bdi'),
    update: page.getByRole('button', { name: /^Update/ }),
  };
}

test('shows the name of the open query, updates it in one step and undoes that', async ({
  page,
  bar,
}) => {
  const { name, update } = await openFirst(page);
  await expect(name).toHaveText('Styles');
  await expect(update).toBeHidden();
  await bar.fill('extension:$kind and secure:true');
  await update.press('Enter');
  const undo = page.getByRole('button', { name: 'Undo the update of “Styles”' });
  await expect(undo).toBeFocused();
  await expect(page.getByText('Updated “Styles”.')).toBeAttached();
  const query = { ...FIRST.query, query: 'extension:$kind and secure:true' };
  expect(await stored(page)).toEqual([{ ...FIRST, query }]);
  expect(await axeViolations(page)).toEqual([]);
  await undo.press('Enter');
  await expect(update).toBeFocused();
  expect(await stored(page)).toEqual([FIRST]);
});

test('says that a saved or updated query has an error, and stores it', async ({ page, bar }) => {
  const { dialog, name, update } = await openFirst(page);
  await bar.fill('items.name:rake');
  await update.click();
  await expect(dialog.status).toHaveText('Updated “Styles”.');
  await expect(dialog.alert).toContainText('has an error');
  await expect(dialog.alert).toContainText('“items.name” is a nested field.');
  expect(await axeViolations(page)).toEqual([]);
  await dialog.button('Close').click();

  await bar.fill('bytes >');
  await dialog.opener.click();
  await expect(dialog.alert).toBeEmpty();
  await dialog.save('Draft');
  await expect(dialog.alert).toContainText('Add a value after');
  await expect(name).toHaveText('Draft');
  const texts = (await stored(page)).map(({ query }) => query.query);
  expect(texts.sort()).toEqual(['bytes >', 'items.name:rake']);
});

test('follows a new name and a deletion, and lets go of the query', async ({ page, bar }) => {
  const { dialog, name } = await openFirst(page);
  await dialog.opener.click();
  await expect(dialog.button('Styles')).toHaveAttribute('aria-current', 'true');
  await dialog.button('Rename Styles').click();
  await retype(page.getByLabel('New name'), 'Sheets');
  await page.keyboard.press('Enter');
  await expect(name).toHaveText('Sheets');
  await dialog.button('Delete Sheets').click();
  await expect(name).toHaveCount(0);
  await dialog.button('Undo').click();
  await expect(name).toHaveText('Sheets');
  await dialog.button('Close').click();
  await page.getByRole('button', { name: 'Stop editing “Sheets”' }).press('Enter');
  await expect(name).toHaveCount(0);
  await expect(dialog.opener).toBeFocused();
  await bar.expectText('extension:$kind');
});

test('offers the search as a file when the open query was deleted elsewhere', async ({
  page,
  bar,
}) => {
  const { dialog, update } = await openFirst(page);
  await bar.fill('secure:true');
  await page.evaluate(() => app.library.localSavedQueryStore('test').delete('one'));
  await update.click();
  await expect(dialog.alert).toHaveText('That query has been deleted in the meantime.');
  await expect(dialog.button('Download it instead')).toBeVisible();
  expect(await stored(page)).toEqual([]);
});

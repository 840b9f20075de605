import { expect } from '@playwright/test';
import { kqlQuery, luceneQuery, test } from './testing/app.js';

test('converts the query, as one undo step that restores the language', async ({
  bar,
  show,
  calls,
}) => {
  await show({ manner: {} });
  await bar.type('bytes > 1 and extension:css');
  await bar.languageSwitch.click();
  await bar.expectText('bytes:>1 AND extension:css');
  await expect(bar.input).toBeFocused();

  await bar.press('ControlOrMeta+z');
  await expect(bar.languageSwitch).toHaveText('KQL');
  await bar.press('ControlOrMeta+Shift+Z', 'Enter');
  expect((await calls('onChange')).slice(-3)).toEqual([
    luceneQuery('bytes:>1 AND extension:css'),
    kqlQuery('bytes > 1 and extension:css'),
    luceneQuery('bytes:>1 AND extension:css'),
  ]);
  expect(await calls('onSubmit')).toMatchObject([{ dsl: { query_string: {} } }]);
});

test('keeps the undo history from before the switch', async ({ bar, show }) => {
  await show();
  await bar.type('a');
  await bar.languageSwitch.click();
  await bar.press('ControlOrMeta+z');
  await expect(bar.root).toHaveAttribute('data-language', 'kuery');
  await bar.expectText('a');
  await bar.press('ControlOrMeta+z');
  await bar.expectText('');
});

test('keeps text that has no equivalent, and says which part', async ({ page, bar, show }) => {
  await show({ defaultValue: luceneQuery('extension:css~1') });
  await bar.languageSwitch.click();
  await expect(bar.languageSwitch).toHaveText('KQL');
  await bar.expectText('extension:css~1');
  await expect(bar.message).toContainText('not converted to KQL. KQL has no fuzzy matching');
  await expect(page.locator('.kql-diagnostic').first()).toContainText('~1');
});

test('keeps text that was meant for the other language, without a complaint', async ({
  bar,
  show,
}) => {
  await show({ defaultValue: kqlQuery('bytes:>1') });
  await expect(bar.input).toHaveAttribute('aria-invalid', 'true');
  await bar.languageSwitch.press('Enter');
  await bar.expectText('bytes:>1');
  await expect(bar.message).toBeEmpty();
  await expect(bar.languageSwitch).toBeFocused();
});

test('only switches with convertOnSwitch off', async ({ bar, show, calls }) => {
  await show({ convertOnSwitch: false, defaultValue: kqlQuery('bytes > 1') });
  await bar.languageSwitch.click();
  expect(await calls('onChange')).toEqual([luceneQuery('bytes > 1')]);
});

test('helps with the syntax of the current language', async ({ page, bar, show }) => {
  await show();
  await page.getByRole('button', { name: 'KQL syntax' }).click();
  await expect(page.getByRole('dialog', { name: 'KQL syntax' })).toContainText('a:1 and not b:2');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('button', { name: 'KQL syntax' })).toBeFocused();
  await bar.languageSwitch.click();
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog', { name: 'Lucene syntax' })).toContainText('[100 TO 500]');
  await page.getByRole('heading').click();
  await expect(page.getByRole('dialog')).toBeHidden();
});

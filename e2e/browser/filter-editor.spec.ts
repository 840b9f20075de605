import { expect, type Page } from '@playwright/test';
import type { Filter } from 'kql-query-bar/core';
import {
  existsFilter,
  phraseFilter,
  phrasesFilter,
  rangeFilter,
} from '../../src/dsl/filters/builders.js';
import { test } from './testing/app.js';
import { NONCE } from './testing/app/nonce.js';
import { axeViolations } from './testing/axe.js';
import { retype } from './testing/saved-dialog.js';

/** Shows a `FilterBar` in a clipping form of the host's. Each list that it gives is noted as an `onChange`. */
async function show(page: Page, filters: Filter[] = [], more: object = {}) {
  await page.evaluate(
    (json) => {
      const { filters: first, ...props } = JSON.parse(json);
      const { createElement, useState } = app.React;
      function Host() {
        const [filters, setFilters] = useState(first);
        const onChange = (changed: object[]) => (
          app.calls.onChange.push(changed),
          setFilters(changed)
        );
        return createElement(
          'form',
          {
            style: { overflow: 'hidden' },
            onSubmit: () => console.error('The form was submitted.'),
          },
          createElement(app.library.FilterBar, {
            ...props,
            filters,
            onChange,
            provider: app.backend,
          }),
          createElement('button', { hidden: true }),
        );
      }
      app.render(createElement(Host));
    },
    JSON.stringify({ ...more, filters, nonce: NONCE }),
  );
  const dialog = page.getByRole('dialog');
  return {
    dialog,
    button: (name: string) => page.getByRole('button', { name, exact: true }),
    input: (name: string) => dialog.getByLabel(name, { exact: true }),
    rows: dialog.locator('.kql-option-label'),
    alert: dialog.getByRole('alert'),
    pills: page.locator('.kql-filter-text'),
    async press(...keys: string[]) {
      for (const key of keys) await page.keyboard.press(key);
    },
  };
}

test('adds a filter by keyboard, with values narrowed by the other filters', async ({
  page,
  calls,
}) => {
  const first = phraseFilter('response', 200);
  const { dialog, button, input, rows, press } = await show(page, [first]);
  await button('Add filter').press('Enter');
  await expect(input('Field')).toBeFocused();
  await page.keyboard.type('ext');
  await expect(rows).toHaveText(['extension']);
  await press('ArrowDown', 'Tab', 'ArrowDown', 'Tab');
  await expect(rows).toHaveText(['css', 'png']);
  await press('ArrowUp', 'Enter');
  await expect(input('Value')).toHaveValue('png');
  await press('Enter');
  await expect(dialog).toBeHidden();
  await expect(button('Add filter')).toBeFocused();
  expect(await calls('onChange')).toEqual([
    [first, phraseFilter('extension', 'png', { negate: true })],
  ]);
});

test('edits a filter by mouse, in its place and with all that it held', async ({ page, calls }) => {
  const stored = phrasesFilter('extension', ['css', 'gif'], { disabled: true });
  const filter = { ...stored, meta: { ...stored.meta, index: 'a' }, $state: { store: 'appState' } };
  const { dialog, button, input, rows } = await show(page, [filter, existsFilter('bytes')]);
  await button('Edit extension: css or gif').click();
  await expect(input('Operator')).toHaveValue('operatorOneOf');
  await button('Remove gif').click();
  await rows.getByText('php').click();
  await page.keyboard.type('a "b"');
  await input('Label (optional)').click();
  await page.keyboard.type('Pages');
  await dialog.getByRole('button', { name: 'Save' }).click();
  await expect(button('Edit Pages')).toBeFocused();
  const { meta, query } = phrasesFilter('extension', ['css', 'php', 'a "b"'], {
    disabled: true,
    alias: 'Pages',
  });
  expect(await calls('onChange')).toEqual([
    [{ meta: { ...meta, index: 'a' }, query, $state: filter.$state }, existsFilter('bytes')],
  ]);
});

test('refuses a value that the engine would, and warns once of an empty range', async ({
  page,
}) => {
  const { button, input, alert, pills, press } = await show(page, [
    rangeFilter('bytes', { gte: 10 }),
  ]);
  await button('Edit bytes ≥ 10').click();
  await retype(input('To'), 'many');
  await press('Enter');
  await expect(alert).toContainText('“bytes” holds numbers');
  await expect(input('To')).toHaveAttribute('aria-invalid', 'true');
  await expect(input('From')).not.toHaveAttribute('aria-invalid');
  await retype(input('To'), '5');
  await input('Comparison for “To”').selectOption('≤');
  await input('To').press('Enter');
  await expect(alert).toContainText('No value can be in this range.');
  await button('Save anyway').click();
  await expect(pills).toHaveText(['bytes ≥ 10 and ≤ 5']);
});

test('edits as JSON what the form cannot show', async ({ page }) => {
  const { button, input, alert, pills, press } = await show(page, [
    { query: { prefix: { extension: 'p' } } },
  ]);
  await pills.click();
  await expect(input('Query DSL')).toBeFocused();
  await button('Edit as a form').click();
  await expect(alert).toContainText('it stays JSON');
  await retype(input('Query DSL'), '{ "exists": { "field": bytes } }');
  await press('Control+Enter');
  await expect(alert).toHaveText('This is not valid JSON from line 1, column 24.');
  await retype(input('Query DSL'), '{ "exists": { "field": "bytes" } }');
  await input('Exclude the documents that match').check();
  await button('Edit as a form').click();
  await expect(input('Operator')).toHaveValue('operatorNotExists');
  await button('Save').click();
  await expect(pills).toHaveText(['NOT bytes exists']);
});

test('closes the list before the editor, and keeps a draft through a stray click', async ({
  page,
  calls,
}) => {
  const { dialog, button, input, rows, press } = await show(page);
  await button('Add filter').click();
  await page.mouse.click(900, 600);
  await expect(dialog).toBeHidden();
  await button('Add filter').click();
  await page.keyboard.type('by');
  await expect(rows).toHaveText(['bytes']);
  await press('Escape');
  await expect(rows).toHaveCount(0);
  await page.mouse.click(900, 600);
  await expect(input('Field')).toHaveValue('by');
  await press('Escape');
  await expect(dialog).toBeHidden();
  expect(await calls('onChange')).toEqual([]);
});

test('says that the provider failed, and still takes what is typed', async ({ page }) => {
  const { dialog, button, input, pills, press } = await show(page, [
    phraseFilter('extension', 'css'),
  ]);
  await page.evaluate(() => (app.backend.held = 'values'));
  await button('Edit extension: css').click();
  await retype(input('Value'), 'x');
  await page.waitForFunction(() => app.backend.values.at(-1)?.request?.prefix === 'x');
  await page.evaluate(() => app.backend.values.at(-1)!.fail());
  await expect(dialog.locator('.kql-status')).toHaveText('Could not load values. It is down.');
  await press('Enter');
  await expect(pills).toHaveText(['extension: x']);
});

for (const theme of ['light', 'dark']) {
  test(`passes axe and fits a phone: ${theme}`, async ({ page }) => {
    await page.setViewportSize({ width: 340, height: 480 });
    await page.evaluate((scheme) => {
      document.documentElement.style.colorScheme = scheme;
      document.body.style.background = scheme === 'dark' ? '#111' : '#fff';
    }, theme);
    const { dialog, button, input, rows, alert } = await show(page, [
      phrasesFilter('extension', ['css']),
    ]);
    await button('Edit extension: css').click();
    await input('Values').press('ArrowDown');
    await expect(rows).toHaveCount(2);
    await input('Values').press('ArrowDown');
    await expect(dialog).toBeInViewport({ ratio: 1 });
    await expect(dialog.getByRole('listbox')).toBeInViewport({ ratio: 1 });
    expect(await axeViolations(page)).toEqual([]);
    await input('Values').press('Escape');
    await button('Edit as JSON').click();
    await retype(input('Query DSL'), 'x');
    await button('Save').click();
    await expect(alert).toContainText('Write one query');
    await expect(button('Save')).toBeInViewport({ ratio: 1 });
    expect(await axeViolations(page)).toEqual([]);
  });
}

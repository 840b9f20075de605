import { expect } from '@playwright/test';
import { kqlQuery, test } from './testing/app.js';

test('follows the ARIA combobox pattern', async ({ page, bar, show }) => {
  await show();
  const input = page.getByRole('combobox', { name: 'Search query' });
  await expect(input).toHaveAttribute('aria-expanded', 'false');
  await input.click();
  await expect(input).toHaveAttribute('aria-expanded', 'true');
  await expect(input).not.toHaveAttribute('aria-activedescendant');
  await expect(bar.list).toHaveId((await input.getAttribute('aria-controls'))!);

  await bar.press('ArrowDown', 'ArrowDown');
  const chosen = bar.list.getByRole('option', { selected: true });
  await expect(chosen).toContainText('extension');
  await expect(chosen).toHaveId((await input.getAttribute('aria-activedescendant'))!);

  await bar.press('Escape');
  await expect(input).toHaveAttribute('aria-expanded', 'false');
  await expect(input).not.toHaveAttribute('aria-activedescendant');
  await bar.press('ArrowDown');
  await expect(input).toHaveAttribute('aria-expanded', 'true');
});

test('announces the number of suggestions, and errors', async ({ page, bar, show }) => {
  await show();
  const announced = page.locator('[aria-live]');
  await bar.type('extension:p');
  await expect(announced.filter({ hasText: 'Suggestions: 2.' })).toBeAttached();
  await bar.press(')', 'Enter');
  await expect(announced.filter({ hasText: 'Error: No opening bracket' })).toBeAttached();
});

test('announces a warning before its fix, the applied fix, a switch and a repeated error', async ({
  page,
  bar,
  show,
}) => {
  await show();
  const announced = page.locator('.kql-announcer');
  await bar.paste('extention:a');
  await expect(announced).toContainText(
    /^Warning: There is no field .*Enter for the fix: Change to extension\./,
  );
  await bar.press('Alt+Enter');
  await expect(announced).toHaveText('Fix applied: Change to extension.');
  await bar.languageSwitch.click();
  await expect(announced).toContainText('The language is now Lucene.');
  await bar.fill('a:');
  await bar.press('Enter');
  await expect(announced).toContainText('Error: Add a value');
  const first = await announced.textContent();
  await bar.press('Enter');
  await expect.poll(() => announced.textContent()).not.toBe(first);
  await expect(announced).toContainText('Error: Add a value');
});

test('names a row with its count apart from its value', async ({ page, bar, show }) => {
  await show();
  await bar.type('response:');
  await expect(page.getByRole('option').first()).toHaveAccessibleName('200, Documents: 3');
});

test('lets Tab reach every control with a visible focus, and leave', async ({
  page,
  bar,
  show,
}) => {
  await show({ defaultValue: kqlQuery('extention:a') });
  await expect(bar.message).toContainText('no field');
  await page.evaluate(() => void document.body.appendChild(document.createElement('textarea')));
  await bar.input.focus();
  for (const name of [
    'Clear the query',
    'Switch to Lucene',
    'KQL syntax',
    'Search',
    'Change to extension',
  ]) {
    await page.keyboard.press('Tab');
    await expect(page.getByRole('button', { name })).toBeFocused();
    await expect(page.getByRole('button', { name })).toHaveCSS('outline-width', '2px');
  }
  await page.keyboard.press('Tab');
  await expect(page.locator('textarea')).toBeFocused();
});

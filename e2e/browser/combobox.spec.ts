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
  await expect(announced.filter({ hasText: 'No opening bracket' })).toBeVisible();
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

import { expect, test } from '@playwright/test';
import { openStory } from './testing/story.js';

test('with basicSetup, queryLanguage highlights, lints, fixes and completes', async ({ page }) => {
  await openStory(page, 'query-bar-codemirror--language-package');
  const editor = page.getByRole('textbox', { name: 'Query' });
  await expect(editor.getByText('and', { exact: true })).toHaveCSS('color', 'rgb(119, 0, 136)');

  await page.locator('.cm-lintRange-warning').hover();
  await page
    .getByRole('button', { name: /Change to response/ })
    .first()
    .click();
  await expect(editor).toContainText('and response:500');

  await editor.press('ControlOrMeta+End');
  await editor.pressSequentially(' and method:P');
  await page.getByRole('option', { name: /^POST/ }).click();
  await expect(editor).toContainText('and response:500 and method:"POST"');
});

import { expect, test } from '@playwright/test';
import { Bar } from './testing/bar.js';
import { openStory } from './testing/story.js';

test('types, completes, meets an error, switches language and submits', async ({ page }) => {
  await openStory(page, 'query-bar-basics--recent-queries');
  const bar = new Bar(page);
  await bar.type('meth');
  await bar.press('Tab', 'ArrowDown', 'Enter');
  await bar.option('POST').click();
  await bar.type(' and bytes >');
  await bar.press('Enter');
  await expect(bar.message).toContainText('Add a value');
  await bar.type(' 100');
  await bar.languageSwitch.click();
  const converted = await bar.text();
  expect(converted).toMatch(/^method:"?POST"? AND bytes:>100$/);
  await bar.press('Enter');
  await bar.fill('');
  await expect(bar.labels.first()).toHaveText(converted);
});

test('the first fix of each example mistake mends it', async ({ page }) => {
  await openStory(page, 'query-bar-checks--fixes');
  const bar = new Bar(page);
  const examples = await page.locator('.demo-examples button').all();
  expect(examples).not.toEqual([]);
  for (const example of examples) {
    await example.click();
    await bar.expectText((await example.locator('code').textContent())!);
    await bar.message.getByRole('button').first().click();
    await expect(bar.message).toBeEmpty();
  }
});

test('each conversion example does what its title says', async ({ page }) => {
  await openStory(page, 'query-bar-checks--conversion');
  const bar = new Bar(page);
  const examples = await page.locator('.demo-examples button').all();
  expect(examples).not.toEqual([]);
  for (const example of examples) {
    await example.click();
    const text = (await example.locator('code').textContent())!;
    await bar.expectText(text);
    await bar.languageSwitch.click();
    const isExact = (await example.textContent())!.startsWith('Converts exactly');
    await expect(bar.message).toHaveText(isExact ? '' : /was not converted/);
    expect((await bar.text()) === text).toBe(!isExact);
  }
});

test('the editor works without React', async ({ page }) => {
  await openStory(page, 'query-bar-codemirror--without-react');
  const input = page.getByRole('combobox');
  await input.press('End');
  await input.pressSequentially(' and cach');
  await page.getByRole('option', { name: 'cached' }).click();
  await input.pressSequentially(':true');
  await input.press('Escape');
  await page.getByRole('button', { name: 'Switch language' }).click();
  await input.press('Enter');
  await expect(page.locator('output')).toContainText('"query": "response:404 AND cached:true"');
});

test('further extensions see the syntax tree', async ({ page }) => {
  await openStory(page, 'query-bar-codemirror--extensions');
  await new Bar(page).press('End');
  await expect(page.locator('.cm-matchingBracket')).toHaveText(['(', ')']);
});

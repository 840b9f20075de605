import { expect } from '@playwright/test';
import { kqlQuery, test } from './testing/app.js';

for (const [name, text] of [
  ['a blank query', ''],
  ['a query with an error', 'a:"</div><b>'],
  ['a query that wraps', `bytes:(${'100 or '.repeat(40)}1) and\r\n  not a\n`],
] as const) {
  test(`hydrates ${name} without a warning or a shift`, async ({ page, bar, appUrl }) => {
    await page.goto(`${appUrl}?query=${encodeURIComponent(text)}`);
    await expect(bar.input).toHaveText(text || 'Find');
    const layout = () =>
      Promise.all(
        ['.kql-box', '.cm-content', '.kql-submit', 'p'].map((part) =>
          page.locator(part).boundingBox(),
        ),
      );
    const before = await layout();
    await page.evaluate((query) => app.hydrate(query), kqlQuery(text));
    await expect(page.getByRole('combobox')).toBeVisible();
    await expect(bar.root.locator('style')).toHaveCount(0);
    expect(await layout()).toEqual(before);
    await expect(page.locator('[name=q]')).toHaveValue(text);
  });
}

test('shows the message of a hydrated bar once it is used', async ({ page, bar, appUrl }) => {
  await page.goto(`${appUrl}?query=a:(`);
  await page.evaluate((query) => app.hydrate(query), kqlQuery('a:('));
  await page.getByRole('combobox').click();
  await expect(bar.message).toBeVisible();
});

test('mounts one editor in StrictMode, styled under a strict policy', async ({
  page,
  bar,
  show,
}) => {
  await show();
  await expect(page.locator('.cm-editor')).toHaveCount(1);
  await expect(bar.message).toHaveCount(1);
  await expect(bar.input).toHaveCSS('white-space', 'break-spaces');
  await expect(page.locator('.kql-box')).toHaveCSS('border-radius', '8px');
});

test("gives a host's extensions precedence", async ({ page, bar, calls }) => {
  await page.evaluate(() => {
    const run = () => !!app.calls.onSubmit.push('from the host');
    app.render(app.bar({ extensions: app.codemirror.keymap.of([{ key: 'Enter', run }]) }));
  });
  await bar.press('Enter');
  expect(await calls('onSubmit')).toEqual(['from the host']);
});

test("shows a host's controls in the bar", async ({ page, bar }) => {
  await page.evaluate(() =>
    app.render(app.bar({ actions: app.React.createElement('button', null, 'Mine') })),
  );
  await expect(bar.root.getByRole('button')).toHaveText(['KQL', '', 'Mine', '']);
});

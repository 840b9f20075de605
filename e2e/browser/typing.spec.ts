import { expect } from '@playwright/test';
import { cursorOffset, kqlQuery, luceneQuery, test } from './testing/app.js';

test('submits the query with its Query DSL, by Enter and by the button', async ({
  page,
  bar,
  show,
  calls,
}) => {
  await show();
  await bar.type('extension:css');
  await bar.press('Enter');
  await page.getByRole('button', { name: 'Search' }).click();
  const dsl = {
    bool: { should: [{ term: { extension: { value: 'css' } } }], minimum_should_match: 1 },
  };
  const submission = { ...kqlQuery('extension:css'), dsl };
  expect(await calls('onSubmit')).toEqual([submission, submission]);
  await expect(bar.list).toBeHidden();
  await expect(bar.input).toBeFocused();
});

test('shows the placeholder, and clears with a button that undo reverses', async ({
  page,
  bar,
  show,
  calls,
}) => {
  await show({ placeholder: 'Find <b>it</b>', defaultValue: kqlQuery('bytes > 1') });
  const clear = page.getByRole('button', { name: 'Clear the query' });
  await clear.click();
  await expect(page.getByText('Find <b>it</b>')).toBeVisible();
  await expect(clear).toBeHidden();
  await expect(bar.option('extension')).toBeVisible();
  await expect(bar.input).toBeFocused();
  expect(await calls('onChange')).toEqual([kqlQuery('')]);
  await bar.press('ControlOrMeta+z');
  await bar.expectText('bytes > 1');
});

test('is one line, and grows with the text up to a maximum', async ({ bar, show }) => {
  const height = async () => (await bar.root.boundingBox())!.height;
  await show();
  expect(await height()).toBeLessThan(45);
  await bar.fill(`bytes:(${'1 or '.repeat(50)}1)`);
  expect(await height()).toBeGreaterThan(55);
  await bar.fill(`bytes:(${'1 or '.repeat(2000)}1)`);
  expect(await height()).toBeLessThan(200);
});

test('expands to show a long rule, and formats it by a button', async ({ page, bar, show }) => {
  const [expand, format] = ['Expand the bar', 'Format the query'].map((name) =>
    page.getByRole('button', { name }),
  );
  await show({ defaultValue: kqlQuery('bytes:1') });
  await expect(format!).toHaveCount(0);
  await bar.fill(Array.from({ length: 40 }, (_, index) => `bytes:${index}`).join('   OR\n'));
  await expand!.click();
  await expect(expand!).toHaveAttribute('aria-expanded', 'true');
  expect(
    await page.locator('.cm-scroller').evaluate((box) => box.scrollHeight - box.clientHeight),
  ).toBe(0);
  await expand!.click();
  expect((await bar.root.boundingBox())!.height).toBeLessThan(200);
  await bar.fill('bytes:1   OR\nbytes:2');
  await expect(expand!).toHaveCount(0);
  await format!.click();
  await bar.expectText('bytes:1 or bytes:2');
});

test('breaks the line on Shift+Enter, and keeps the lines of a paste', async ({
  bar,
  show,
  calls,
}) => {
  await show();
  await bar.type('a or');
  await bar.press('Shift+Enter');
  await bar.paste('b\r\nor c\ror d');
  await bar.press('Enter');
  expect(await calls('onSubmit')).toMatchObject([kqlQuery('a or\nb\nor c\nor d')]);
});

test('keeps CR LF in a value, and the offsets after it', async ({ page, bar, show, calls }) => {
  await show({ manner: {}, defaultValue: kqlQuery('bytes:1\r\nand extention:a\r\nand b') });
  await expect(page.locator('.kql-diagnostic')).toHaveText('extention');
  expect(await calls('onChange')).toEqual([]);
  await bar.press('ControlOrMeta+End', 'c', 'ControlOrMeta+.');
  await expect
    .poll(() => calls('onChange'))
    .toEqual([
      kqlQuery('bytes:1\r\nand extention:a\r\nand bc'),
      kqlQuery('bytes:1\r\nand extension:a\r\nand bc'),
    ]);
});

test('pairs quotes and brackets, and deletes an empty pair whole', async ({ page, bar, show }) => {
  await show();
  await bar.type('a:("');
  await bar.expectText('a:("")');
  expect(await cursorOffset(page)).toBe(4);
  await bar.press('Backspace', 'Backspace');
  await bar.expectText('a:');
});

test('pairs nothing with autoPair off', async ({ bar, show }) => {
  await show({ autoPair: false });
  await bar.type('a:("');
  await bar.expectText('a:("');
});

for (const query of [
  kqlQuery('(a:"x \\" (y" or items:{ name:\\(z }) and b:("" or "\\\\")'),
  luceneQuery('(a:[1 TO 5} OR b:/[("]\\/x/) AND c:{"a]" TO *]'),
  luceneQuery('{"terms":{"a":["x",["y"]]}}'),
]) {
  test(`typing ${query.query} key by key gives that query`, async ({ bar, show }) => {
    await show({ defaultValue: { ...query, query: '' } });
    await bar.type(query.query);
    await bar.expectText(query.query);
  });
}

for (const theme of ['light', 'dark'] as const) {
  test(`gives each kind of token its own colour in ${theme}`, async ({ bar, show }) => {
    await show({ theme, defaultValue: kqlQuery('extension:p* and "x*"') });
    const tokens = bar.input.locator('.cm-line span:not(.kql-diagnostic)');
    await expect(tokens).toHaveText(['extension', ':', 'p', '*', 'and', '"x*"']);
    const colours = await tokens.evaluateAll((all) =>
      all.map((each) => getComputedStyle(each).color),
    );
    expect(new Set(colours).size).toBe(5);
    expect(colours[5]).toBe(colours[2]);
  });
}

test('colours whatever part of a long query is scrolled to', async ({ page, bar, show }) => {
  const values = Array.from({ length: 8000 }, (_, index) => index).join(' or ');
  await show({ defaultValue: kqlQuery(`bytes:(${values})`) });
  await expect(page.locator('.kql-field')).toHaveText('bytes');
  await bar.press('ControlOrMeta+End');
  await expect(page.locator('.kql-value', { hasText: '7999' })).toBeInViewport();
  expect(await page.locator('.kql-value').count()).toBeLessThan(500);
});

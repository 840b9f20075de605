import { expect } from '@playwright/test';
import { cursorOffset, kqlQuery, test } from './testing/app.js';

test('shows the error of a submitted query and does not call onSubmit', async ({
  page,
  bar,
  show,
  calls,
}) => {
  await show({ autoPair: false });
  await bar.type('a:"b');
  await bar.press('Enter');
  await expect(bar.message).toContainText('This quote is never closed.');
  await expect(page.locator('.kql-diagnostic[data-severity=error]')).toBeVisible();
  await expect(bar.input).toHaveAttribute('aria-invalid', 'true');
  await expect(bar.input).toHaveAccessibleDescription(/This quote is never closed/);
  expect(await calls('onSubmit')).toEqual([]);
});

test('flags the clause being typed only after a pause, and keeps earlier flags', async ({
  page,
  bar,
  show,
}) => {
  await show({ defaultValue: kqlQuery('extention:a and b') });
  const underlines = page.locator('.kql-diagnostic');
  await expect(underlines).toHaveText(['extention']);
  await bar.press('End');
  // Read in the task of the edit, so that no pause can have passed.
  const atOnce = await page.evaluate(() => {
    const view = app.handle.current!.view!;
    view.dispatch(view.state.replaceSelection('ytes >'), { userEvent: 'input.type' });
    return [...document.querySelectorAll('.kql-diagnostic')].map((mark) => mark.textContent);
  });
  expect(atOnce).toEqual(['extention']);
  await expect(bar.message).toContainText('Add a value');
});

test('does not flag a missing value while the list offers values', async ({
  page,
  bar,
  show,
  calls,
}) => {
  await show();
  await bar.type('extension:');
  await expect.poll(async () => (await calls('onDiagnostics')).at(-1)).toEqual(['missing-value']);
  await expect(bar.option('css')).toBeVisible();
  await expect(page.locator('.kql-diagnostic')).toHaveCount(0);
  await expect(bar.input).not.toHaveAttribute('aria-invalid');
  await expect(bar.message).toBeEmpty();
  await bar.press('Escape');
  await expect(page.locator('.kql-diagnostic')).toBeVisible();
  await expect(bar.message).toContainText('Add a value');
});

test('reports diagnostics when they change', async ({ bar, show, calls }) => {
  await show({ defaultValue: kqlQuery('extention:a') });
  await expect(bar.message).toContainText('no field');
  await bar.fill('extension:a');
  await bar.press('Home', 'End');
  expect(await calls('onDiagnostics')).toEqual([[], ['unknown-field'], []]);
});

test('steps through the diagnostics with F8 and with the pointer', async ({ page, bar, show }) => {
  await show({ defaultValue: kqlQuery('extention:a and respnse:1 and secur:true') });
  await bar.press('Home', 'F8');
  await expect(bar.message).toContainText(/“extention”.*1 of 3/);
  await bar.press('F8');
  await expect(bar.message).toContainText(/“respnse”.*2 of 3/);
  expect(await cursorOffset(page)).toBe(16);
  await bar.press('Shift+F8', 'Shift+F8');
  await expect(bar.message).toContainText(/“secur”.*3 of 3/);
  await bar.press('Home');
  await bar.message.getByRole('button', { name: '+2 more' }).click();
  await expect(bar.message).toContainText(/“respnse”.*Alt\+Enter/);
  await bar.press('Alt+Enter');
  await bar.expectText('extention:a and response:1 and secur:true');
});

test('applies the fix at the cursor on Mod+., as one undo step', async ({ bar, show }) => {
  await show();
  await bar.type('extention:a and respnse:200');
  await bar.press('ArrowLeft', 'ArrowLeft', 'ArrowLeft', 'ArrowLeft', 'ControlOrMeta+.');
  await bar.expectText('extention:a and response:200');
  await bar.press('ControlOrMeta+z');
  await bar.expectText('extention:a and respnse:200');
});

test('applies a fix under the bar from the keyboard, after edits have moved it', async ({
  page,
  bar,
  show,
}) => {
  await show({
    defaultValue: kqlQuery('b and extention:a'),
    showClear: false,
    showLanguageSwitch: false,
    showHelp: false,
    showSubmit: false,
  });
  await expect(bar.message).toContainText('no field');
  await bar.press('Home', 'z', 'Escape');
  await page.keyboard.press('Tab');
  await expect(bar.message.getByRole('button').first()).toBeFocused();
  await page.keyboard.press('Enter');
  await bar.expectText('zb and extension:a');
  await expect(bar.input).toBeFocused();
});

test('shows the message and its fixes on hover', async ({ page, bar, show }) => {
  await show({ defaultValue: kqlQuery('bytes > 1 and extention:a') });
  await page.locator('.kql-diagnostic').hover();
  const card = page.getByRole('tooltip');
  await expect(card).toContainText('Did you mean “extension”?');
  await card.getByRole('button').first().click();
  await bar.expectText('bytes > 1 and extension:a');
  await expect(card).toBeHidden();
});

test('shows the type and description of a hovered field, until Escape', async ({ page, show }) => {
  await show({ defaultValue: kqlQuery('bytes > 1') });
  await page.locator('.cm-line .kql-field').hover();
  await expect(page.getByRole('tooltip')).toHaveText('byteslongThe size of the body.');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('tooltip')).toBeHidden();
});

test('submits with a warning, unless a policy raises it', async ({ page, bar, show, calls }) => {
  await show({ defaultValue: kqlQuery('extention:a') });
  await bar.press('Enter');
  await page.evaluate(() => {
    const policy = app.library.createPolicy({ severity: { 'unknown-field': 'error' } });
    app.render(app.bar({ options: { policy } }));
  });
  await expect(bar.input).toHaveAttribute('aria-invalid', 'true');
  await bar.press('Enter');
  expect(await calls('onSubmit')).toHaveLength(1);
});

test('offers to make a pasted column an or-list', async ({ bar, show }) => {
  await show();
  await bar.type('extension:');
  await bar.paste('css\r\ntar gz\r\n');
  await bar.expectText('extension:css\ntar gz\n');
  await bar.message.getByRole('button', { name: 'any of these 2 values' }).click();
  await bar.expectText('extension:("css" or "tar gz")');
  await expect(bar.message).toBeEmpty();
});

test('formats on Shift+Alt+F, as one undo step', async ({ bar, show }) => {
  await show({ defaultValue: kqlQuery('bytes>1   AND extension : css') });
  await bar.press(process.platform === 'darwin' ? 'Shift+Meta+F' : 'Shift+Alt+F');
  await bar.expectText('bytes > 1 and extension:css');
  await bar.press('ControlOrMeta+z');
  await bar.expectText('bytes>1   AND extension : css');
});

for (const [name, text, message] of [
  ['too long', 'a or '.repeat(200_001), 'longer than the limit of 1,000,000 characters'],
  ['too deep', '('.repeat(20_000), 'The limit is 200 levels'],
] as const) {
  test(`keeps a query that is ${name}, and gives one error`, async ({ page, bar, show, calls }) => {
    await show();
    await bar.paste(text);
    await expect(bar.message).toContainText(message);
    await bar.press('x', 'Enter');
    expect(await calls('onSubmit')).toEqual([]);
    expect((await calls('onDiagnostics')).at(-1)).toHaveLength(1);
    expect(await page.evaluate(() => app.handle.current!.view!.state.doc.length)).toBe(
      text.length + 1,
    );
    await bar.fill('a');
    await expect(bar.message).toBeEmpty();
  });
}

import { expect, type Page } from '@playwright/test';
import { kqlQuery, test } from './testing/app.js';

const prefixes = (page: Page) =>
  page.evaluate(() => app.backend.values.map(({ request }) => request!.prefix));
const hold = (page: Page, kind?: 'fields' | 'values') =>
  page.evaluate((held) => void (app.backend.held = held), kind);

test('asks once for a burst of keys, and not again for what it has seen', async ({
  page,
  bar,
  show,
}) => {
  await show();
  // In one task, so that the burst is one however slow the machine is.
  await bar.input.focus();
  await page.evaluate(() => {
    const view = app.handle.current!.view!;
    for (const key of 'extension:p')
      view.dispatch(view.state.replaceSelection(key), { userEvent: 'input.type' });
  });
  await expect(bar.labels).toHaveText(['php', 'png']);
  await bar.type('n');
  await expect.poll(() => prefixes(page)).toEqual(['p', 'pn']);
  await bar.press('Backspace');
  await expect(bar.labels).toHaveText(['php', 'png']);
  expect(await prefixes(page)).toEqual(['p', 'pn']);
});

test('aborts a stale call, whose late reply replaces nothing', async ({ page, bar, show }) => {
  await hold(page, 'values');
  await show({ defaultValue: kqlQuery('extension:') });
  await bar.input.click();
  await expect.poll(() => prefixes(page)).toEqual(['']);
  await bar.type('p');
  await expect.poll(() => prefixes(page)).toEqual(['', 'p']);
  expect(
    await page.evaluate(() => app.backend.values.map(({ signal }) => signal!.aborted)),
  ).toEqual([true, false]);
  await page.evaluate(() => app.backend.values[1]!.answer(['present']));
  await page.evaluate(() => app.backend.values[0]!.answer(['past']));
  await expect(bar.labels).toHaveText(['present']);
});

test('keeps the chosen option when newer values arrive', async ({ page, bar, show }) => {
  await show({ defaultValue: kqlQuery('extension:') });
  await bar.input.click();
  await expect(bar.labels).toHaveText(['css', 'php', 'png']);
  await hold(page, 'values');
  await bar.press('p', 'ArrowDown');
  await expect.poll(() => prefixes(page)).toEqual(['', 'p']);
  await page.evaluate(() => app.backend.values[1]!.answer(['pdf', 'php']));
  await expect(bar.labels).toHaveText(['pdf', 'php']);
  await expect(bar.option('php')).toHaveAttribute('aria-selected', 'true');
});

test('shows a status for slow and failed values, and retries', async ({ page, bar, show }) => {
  await hold(page, 'values');
  await show({ defaultValue: kqlQuery('extension:') });
  await bar.input.click();
  const status = page.locator('.kql-status');
  await expect(status).toContainText('Loading values…');
  await page.evaluate(() => app.backend.values[0]!.fail());
  await expect(status).toContainText('Could not load values. It is down.');
  await hold(page);
  await status.getByRole('button', { name: 'Retry' }).click();
  await expect(bar.labels).toHaveText(['css', 'php', 'png']);
  await expect(status).toBeHidden();
});

test('types and submits without fields, and loads them on Ctrl+Space', async ({
  page,
  bar,
  show,
  calls,
}) => {
  await hold(page, 'fields');
  await show();
  await bar.type('by');
  await bar.press('Enter');
  await expect(bar.message).toContainText('Loading fields…');
  await expect.poll(() => calls('onSubmit')).toMatchObject([kqlQuery('by')]);
  await expect(bar.message).toBeEmpty();
  // A provider that hangs is waited for only once.
  await bar.press('Enter');
  expect(await calls('onSubmit')).toHaveLength(2);
  await bar.type('t');
  await page.evaluate(() => app.backend.fields.at(-1)!.fail());
  await expect(page.locator('.kql-status')).toContainText('Could not load fields.');
  await hold(page);
  await bar.press('Control+Space');
  await expect(bar.labels).toHaveText(['bytes']);
});

test('holds a submit until the fields come, and submits the text that it was meant for', async ({
  page,
  show,
  calls,
}) => {
  await hold(page, 'fields');
  await show({ defaultValue: kqlQuery('extension:p*') });
  const before = await page.evaluate(async () => {
    const view = app.handle.current!.view!;
    const submit = document.querySelector<HTMLElement>('.kql-submit')!;
    submit.click();
    submit.click();
    view.dispatch(view.state.replaceSelection(' and ('), { userEvent: 'input.type' });
    await new Promise((resolve) => setTimeout(resolve, 50));
    const { length } = app.calls.onSubmit;
    await app.backend.fields.at(-1)!.answer();
    return length;
  });
  expect(before).toBe(0);
  await expect
    .poll(() => calls('onSubmit'))
    .toMatchObject([
      {
        query: 'extension:p*',
        dsl: { bool: { should: [{ wildcard: { extension: { value: 'p*' } } }] } },
      },
    ]);
});

test('follows another provider, and checks against its fields', async ({ page, bar }) => {
  const useField = (name: string) =>
    page.evaluate((name) => {
      const provider = app.library.staticProvider({
        title: name,
        fields: [{ name, type: 'string' }],
      });
      app.render(app.bar({ provider, defaultValue: { query: 'first:1', language: 'kuery' } }));
    }, name);
  await useField('second');
  await expect(bar.message).toContainText('There is no field “first”');
  await useField('first');
  await expect(bar.message).toBeEmpty();
});

test('aborts its calls when it unmounts', async ({ page, show }) => {
  await hold(page, 'fields');
  await show();
  await page.evaluate(() => app.render(null));
  expect(
    await page.evaluate(() => app.backend.fields.map(({ signal }) => signal!.aborted)),
  ).toEqual([true]);
});

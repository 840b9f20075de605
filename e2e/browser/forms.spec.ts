import { expect, type Page } from '@playwright/test';
import type { QueryBarProps } from 'kql-query-bar';
import { kqlQuery, test } from './testing/app.js';

/** Renders a labelled bar in a form, which notes what it would send. */
function showForm(page: Page, props: QueryBarProps = {}) {
  return page.evaluate((given) => {
    const { createElement: h } = app.React;
    const onSubmit = (event: React.SubmitEvent<HTMLFormElement>) => {
      event.preventDefault();
      app.calls.onSubmit.push(Object.fromEntries(new FormData(event.currentTarget)));
    };
    app.render(
      h(
        'form',
        { onSubmit },
        h('label', { htmlFor: 'where' }, 'Condition'),
        app.bar({ id: 'where', name: 'q', onSubmit: undefined, ...given }),
        h('button', null, 'Save'),
        h('button', { type: 'reset' }, 'Reset'),
      ),
    );
  }, props);
}

const press = (page: Page, name: string) => page.getByRole('button', { name }).press('Enter');

test('submits the form on Enter, with the query and the language', async ({ page, bar, calls }) => {
  await showForm(page);
  await bar.languageSwitch.click();
  await bar.type('a');
  await bar.press('Shift+Enter', 'b', 'Enter');
  expect(await calls('onSubmit')).toEqual([{ q: 'a\nb', 'q.language': 'lucene' }]);
});

test('leaves the form alone when it has onSubmit', async ({ page, bar, calls }) => {
  await page.evaluate(() => {
    // The URL would change only after a while, but the event comes with the key.
    const onSubmit = () => app.calls.onSubmit.push('from the form');
    app.render(app.React.createElement('form', { action: '/sent', onSubmit }, app.bar()));
  });
  await bar.press('a', 'Enter');
  expect(await calls('onSubmit')).toMatchObject([kqlQuery('a')]);
  expect(page.url()).not.toContain('sent');
});

test('blocks the form while the query has an error, and says why', async ({ page, bar, calls }) => {
  await showForm(page, { languageName: 'syntax' });
  await bar.type('bytes >');
  expect(await page.evaluate(() => document.forms[0]!.checkValidity())).toBe(false);
  await press(page, 'Save');
  await expect(bar.input).toBeFocused();
  await expect(bar.message).toContainText('Add a value');
  await bar.type('1');
  await press(page, 'Save');
  expect(await calls('onSubmit')).toEqual([{ q: 'bytes >1', syntax: 'kuery' }]);
});

test('blocks a blank query when it is required', async ({ page, bar, calls }) => {
  await showForm(page, { required: true, defaultValue: kqlQuery(' ') });
  await page.evaluate(() => {
    const note = (event: Event) =>
      setTimeout(() => (document.title = `bubble: ${!event.defaultPrevented}`));
    document.addEventListener('invalid', note, true);
  });
  await press(page, 'Save');
  await expect(bar.message).toHaveText('Enter a query.');
  await expect(bar.input).toBeFocused();
  await expect(page).toHaveTitle('bubble: false');
  await expect(bar.list).toBeHidden();
  await expect(bar.input).toHaveAttribute('aria-required', 'true');
  expect(await calls('onSubmit')).toEqual([]);
});

test('does not pass a blank, required query to onSubmit', async ({ bar, show, calls }) => {
  await show({ required: true });
  await bar.press('Enter');
  await expect(bar.message).toHaveText('Enter a query.');
  expect(await calls('onSubmit')).toEqual([]);
});

test('goes back to its default on reset, without onChange', async ({ page, bar, calls }) => {
  await showForm(page, { required: true, defaultValue: kqlQuery('bytes > 1') });
  await bar.languageSwitch.click();
  await bar.fill('(');
  await press(page, 'Reset');
  await bar.expectText('bytes > 1');
  await press(page, 'Save');
  expect(await calls('onSubmit')).toEqual([{ q: 'bytes > 1', 'q.language': 'kuery' }]);
  expect(await calls('onChange')).toHaveLength(2);
});

test('is named and focused by its label', async ({ page }) => {
  await showForm(page);
  await page.getByText('Condition').click();
  await expect(page.getByRole('combobox', { name: 'Condition' })).toBeFocused();
  await expect(page.getByLabel('Condition')).toHaveId('where');
});

test('passes aria attributes to the text box', async ({ page, show }) => {
  await show({ 'aria-label': 'Filter', 'aria-describedby': 'hint', 'aria-invalid': true });
  const input = page.getByRole('combobox', { name: 'Filter' });
  await expect(input).toHaveAttribute('aria-describedby', /^hint /);
  await expect(input).toHaveAttribute('aria-invalid', 'true');
});

test('takes no focus and sends nothing when disabled', async ({ page, bar, calls }) => {
  await showForm(page, { disabled: true, autoFocus: true, defaultValue: kqlQuery('a:') });
  await expect(bar.input).toBeDisabled();
  await page.keyboard.press('Tab');
  await expect(page.getByRole('button', { name: 'Save' })).toBeFocused();
  await page.keyboard.press('Enter');
  expect(await calls('onSubmit')).toEqual([{}]);
});

test('is sent but never changed when read-only', async ({ page, bar, calls }) => {
  await showForm(page, { readOnly: true, defaultValue: kqlQuery('extention : a') });
  await bar.type('("x');
  await bar.paste('y');
  await bar.press('Backspace', 'Shift+Enter', 'ControlOrMeta+.', 'Shift+Alt+F', 'Control+Space');
  await expect(bar.list).toBeHidden();
  await expect(bar.message.getByRole('button')).toHaveCount(0);
  await expect(bar.languageSwitch).toBeDisabled();
  await bar.press('Enter');
  expect(await calls('onSubmit')).toEqual([{ q: 'extention : a', 'q.language': 'kuery' }]);
});

test('focuses by autoFocus and by its ref, and reports focus and blur', async ({
  page,
  bar,
  show,
  calls,
}) => {
  await show({ autoFocus: true, defaultValue: kqlQuery('a') });
  await page.keyboard.type('b');
  await bar.expectText('ab');
  await page.evaluate(() => {
    app.calls.onFocus = [];
    app.calls.onBlur = [];
    app.handle.current!.blur();
  });
  await expect(bar.root).not.toHaveAttribute('data-focused');
  await page.evaluate(() => app.handle.current!.focus());
  await expect(bar.root).toHaveAttribute('data-focused');
  expect([await calls('onBlur'), await calls('onFocus')]).toEqual([['blur'], ['focus']]);
});

test('follows a disabled fieldset, but not from within its legend', async ({ page, bar }) => {
  await page.evaluate(() => {
    const { createElement: h } = app.React;
    const inner = h('fieldset', null, app.bar({ name: 'q' }));
    const legend = h('legend', null, app.bar({ name: 'in-legend' }));
    app.render(h('form', null, h('fieldset', { disabled: true }, inner, legend)));
  });
  const sent = () =>
    page.evaluate(() =>
      [...new FormData(document.forms[0]).keys()].filter((name) => !name.includes('.')),
    );
  await expect(bar.root).toHaveAttribute('data-disabled');
  await expect(bar.input).toHaveAttribute('contenteditable', 'false');
  await expect(page.locator('legend .cm-content')).toHaveAttribute('contenteditable', 'true');
  expect(await sent()).toEqual(['in-legend']);
  await page.evaluate(() => document.querySelector('fieldset')!.removeAttribute('disabled'));
  await expect(bar.root).not.toHaveAttribute('data-disabled');
  await bar.type('a');
  await bar.expectText('a');
  expect(await sent()).toEqual(['q', 'in-legend']);
});

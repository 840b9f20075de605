import { expect } from '@playwright/test';
import { kqlQuery, test } from './testing/app.js';

test('opens on focus with nothing chosen, and again on Ctrl+Space', async ({ bar, show }) => {
  await show();
  await bar.input.click();
  await expect(bar.option('bytes')).toBeVisible();
  await expect(bar.list.getByRole('option', { selected: true })).toHaveCount(0);
  await bar.press('Escape');
  await expect(bar.list).toBeHidden();
  await bar.press('Control+Space');
  await expect(bar.list).toBeVisible();
});

test('marks the match, and shows the type and the description', async ({ bar, show }) => {
  await show();
  await bar.type('BYT');
  await expect(bar.options.first().locator('.cm-completionMatchedText')).toHaveText('byt');
  await expect(bar.options.first().locator('> *')).toHaveText([
    'bytes',
    'The size of the body.',
    'long',
  ]);
});

test('leads from a field to its operators and on to values with counts', async ({
  bar,
  show,
  calls,
}) => {
  await show();
  await bar.type('ext');
  await bar.press('Tab');
  await expect(bar.labels).toHaveText([':', ':*']);
  await bar.press('ArrowDown', 'Enter');
  await expect(bar.labels).toHaveText(['css', 'php', 'png']);
  await expect(bar.options.locator('.kql-option-count')).toHaveText(['2', '1', '1']);
  await bar.press('ArrowUp', 'Tab');
  await bar.expectText('extension:"png"');
  await expect(bar.labels).toHaveText(['and', 'or']);
  expect(await calls('onSubmit')).toEqual([]);
});

test('picks by pointer, and writes the braces of a nested field', async ({ bar, show }) => {
  await show();
  await bar.input.click();
  await bar.option('items.name').click();
  await bar.option(':').click();
  await bar.option('rake').click();
  await bar.expectText('items:{ name:"rake" }');
  await expect(bar.input).toBeFocused();
});

test('builds a whole query by pointer alone', async ({ page, bar, show, calls }) => {
  await show();
  await bar.input.click();
  for (const label of [
    'response',
    ':',
    '200',
    'and',
    'secure',
    ':*',
    'or',
    'extension',
    ':',
    'php',
  ]) {
    await bar.option(label).click();
  }
  await page.getByRole('button', { name: 'Search' }).click();
  expect(await calls('onSubmit')).toMatchObject([
    kqlQuery('response:200 and secure:* or extension:"php"'),
  ]);
});

test('completes in front of a clause, and keeps that clause', async ({ page, bar, show }) => {
  await show({ defaultValue: kqlQuery('response:200 and time:*') });
  await bar.input.focus();
  await page.evaluate(() => app.handle.current!.view!.dispatch({ selection: { anchor: 17 } }));
  await bar.type('ex');
  await expect(bar.option('extension')).toHaveAttribute('data-tab');
  await bar.press('Tab');
  await bar.option(':').click();
  await bar.option('css').click();
  await bar.expectText('response:200 and extension:"css" and time:*');
});

for (const [typed, offered] of [
  ['response > 20', '200'],
  ['etsn', 'extension'],
  ['extension:css', 'css'],
]) {
  test(`leaves ${typed} as it is on Tab`, async ({ bar, show }) => {
    await show();
    await bar.type(typed!);
    await expect(bar.option(offered!)).toBeVisible();
    await expect(bar.list.locator('[data-tab]')).toHaveCount(0);
    await bar.press('Tab');
    await expect(bar.input).not.toBeFocused();
    await bar.expectText(typed!);
  });
}

test('offers the other values in a whole one, to replace it', async ({ page, bar, show }) => {
  await show({ defaultValue: kqlQuery('extension:"css" and bytes > 1'), narrowValues: false });
  await page.locator('.kql-value').first().click();
  await expect(bar.labels).toHaveText(['css', 'php', 'png']);
  await bar.option('php').click();
  await bar.expectText('extension:"php" and bytes > 1');
});

test('shows the rows of a slow source of the host in the same list, and keeps its keys', async ({
  page,
  bar,
  calls,
}) => {
  await page.evaluate(() => {
    const autocomplete = async (context) => {
      await new Promise((resolve) => setTimeout(resolve, 60));
      return { from: context.matchBefore(/\w*/).from, options: [{ label: 'byline' }] };
    };
    const data = [{ autocomplete }];
    app.render(app.bar({ extensions: app.state.EditorState.languageData.of(() => data) }));
  });
  await bar.type('by');
  await expect(bar.labels).toHaveText(['bytes', 'byline']);
  await expect(page.getByRole('listbox')).toHaveCount(1);
  await bar.type('l');
  await expect(bar.option('byline')).toHaveAttribute('data-tab');
  await bar.press('Tab');
  await bar.expectText('byline');

  await bar.fill('');
  // In one task, so that the keys come while the list waits for the host.
  await bar.input.evaluate((input) => {
    const view = app.handle.current!.view!;
    view.dispatch(view.state.replaceSelection('ext'), { userEvent: 'input.type' });
    for (const key of ['ArrowDown', 'Enter'])
      input.dispatchEvent(new KeyboardEvent('keydown', { key, cancelable: true }));
  });
  await bar.expectText('extension');
  expect(await calls('onSubmit')).toEqual([]);
});

test('lets a rule of the host restyle the list and its rows', async ({ page, bar, show }) => {
  await show();
  await page.evaluate(() => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(
      '.kql-popup{background:red}.kql-option{padding:9px}.kql-option[aria-selected=true]{background:blue}',
    );
    document.adoptedStyleSheets = [sheet];
  });
  await bar.press('b', 'ArrowDown');
  await expect(page.locator('.kql-popup')).toHaveCSS('background-color', 'rgb(255, 0, 0)');
  await expect(page.locator('.kql-option[data-kind=field]')).toHaveCSS('padding-left', '9px');
  await expect(bar.option('bytes')).toHaveCSS('background-color', 'rgb(0, 0, 255)');
});

test('submits on Enter while nothing is chosen', async ({ bar, show, calls }) => {
  await show();
  await bar.type('resp');
  await expect(bar.option('response')).toBeVisible();
  await bar.press('Enter');
  expect(await calls('onSubmit')).toMatchObject([kqlQuery('resp')]);
});

test('moves the focus on Tab unless a prefix was typed', async ({ bar, show }) => {
  await show({ defaultValue: kqlQuery('resp') });
  await bar.input.click();
  await expect(bar.option('response')).toBeVisible();
  await bar.press('Tab');
  await expect(bar.input).not.toBeFocused();
  await expect(bar.list).toBeHidden();
  await bar.expectText('resp');

  await bar.fill('');
  await bar.type('bytes:1 and ');
  await bar.press('Tab');
  await expect(bar.input).not.toBeFocused();
  await bar.expectText('bytes:1 and ');
});

test('leaves the arrows to a query of several lines once the cursor moves', async ({
  bar,
  show,
}) => {
  await show({ defaultValue: kqlQuery('a or\nb or\nc') });
  await bar.press('ControlOrMeta+Home', 'ArrowDown', 'x');
  await bar.expectText('a or\nxb or\nc');
});

test('reaches the end of a long list by key and by pointer', async ({ page, bar }) => {
  await page.evaluate(() => {
    const fields = Array.from({ length: 60 }, (_, index) => ({
      name: `f${100 + index}`,
      type: 'ip',
    }));
    app.render(app.bar({ provider: app.library.staticProvider({ title: '', fields }) }));
  });
  await bar.press('f', 'ArrowUp');
  await expect(bar.option('f159')).toBeInViewport();
  await bar.type('1');
  await expect(bar.option('f100')).toBeInViewport();
  await bar.option('f150').click();
  await bar.expectText('f150');
});

test('suggests in a long query once typing pauses', async ({ bar, show }) => {
  await show({ defaultValue: kqlQuery(`bytes:(${'1 or '.repeat(2000)}1) and `) });
  await bar.press('ControlOrMeta+End');
  await bar.type('exten');
  await expect(bar.labels).toHaveText(['extension']);
});

test.describe('narrowing', () => {
  const filters = [{ query: { match_phrase: { response: 200 } } }];
  const timeRange = { from: '2020-06-01', to: '2030-01-01' };

  test('by the other clauses', async ({ bar, show }) => {
    await show();
    await bar.type('response:404 and extension:');
    await expect(bar.labels).toHaveText(['php']);
  });

  test('by filters and a time range, as they change', async ({ bar, show }) => {
    await show({ filters });
    await bar.type('extension:');
    await expect(bar.options).toHaveText([/^css2/, /^png1/]);
    await show({ filters, timeRange });
    await expect(bar.options).toHaveText([/^css1/, /^png1/]);
  });

  test('can be turned off', async ({ bar, show }) => {
    await show({ filters, timeRange, narrowValues: false });
    await bar.type('response:404 and extension:');
    await expect(bar.labels).toHaveText(['css', 'php', 'png']);
  });
});

test('shows HTML in names, values and descriptions as text', async ({ page, bar }) => {
  const html = '<img src=x>';
  await page.evaluate((name) => {
    const fields = [{ name, type: 'string', description: name }];
    app.render(
      app.bar({ provider: app.library.staticProvider({ title: '', fields }, { [name]: [name] }) }),
    );
  }, html);
  await bar.input.click();
  await expect(bar.option(html).locator('.kql-option-description')).toHaveText(html);
  for (const label of [html, ':', html]) await bar.option(label).click();
  await bar.expectText(`"${html}":"${html}"`);
  await page.locator('.cm-line .kql-field').hover();
  await expect(page.getByRole('tooltip')).toContainText(`${html}string${html}`);
  await expect(page.locator('img[src]')).toHaveCount(0);
});

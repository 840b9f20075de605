import { expect } from '@playwright/test';
import { cursorOffset, kqlQuery, luceneQuery, test } from './testing/app.js';

test('follows value without calling onChange', async ({ bar, show, calls }) => {
  await show({ value: kqlQuery('a:1') });
  await show({ value: luceneQuery('b:2') });
  await bar.expectText('b:2');
  await expect(bar.languageSwitch).toHaveText('Lucene');
  expect(await calls('onChange')).toEqual([]);
});

for (const [name, manner, gives] of [
  ['echoes at once', {}, 'xone 2 threey'],
  ['echoes late', { delay: 120 }, 'xone 2 threey'],
  ['debounces', { delay: 200, debounce: true }, 'xone 2 threey'],
  ['rewrites', { rewrite: 'upper-case' }, 'XONE 2 THREEY'],
  ['rewrites late', { rewrite: 'upper-case', delay: 120 }, 'XONE 2 THREEY'],
  [
    'debounces and rewrites',
    { rewrite: 'upper-case', delay: 200, debounce: true },
    'XONE 2 THREEY',
  ],
  ['strips characters', { rewrite: 'no-digits' }, 'xone  threey'],
  ['rejects some edits', { rejects: '\\d' }, 'xone  threey'],
] as const) {
  test(`loses no key and keeps the caret when the parent ${name}`, async ({ page, bar, show }) => {
    await show({ manner, defaultValue: kqlQuery('xy') });
    await bar.press('End', 'ArrowLeft');
    await page.keyboard.type('one 2 three', { delay: 30 });
    await expect(page.locator('output')).toHaveJSProperty('value', gives);
    await bar.expectText(gives);
    expect(await cursorOffset(page)).toBe(gives.length - 1);
  });
}

test('goes back to the value when the parent rejects everything', async ({ page, bar, show }) => {
  await show({ value: kqlQuery('xy') });
  await bar.press('End', 'ArrowLeft', 'a');
  await bar.expectText('xy');
  expect(await cursorOffset(page)).toBe(1);
});

test('undoes typing that the parent rewrote', async ({ bar, show }) => {
  await show({ manner: { rewrite: 'upper-case' } });
  await bar.type('a');
  await bar.expectText('A');
  await bar.press('ControlOrMeta+z');
  await bar.expectText('');
});

test('fetches nothing again and keeps its editor when props are written inline', async ({
  page,
  bar,
}) => {
  await page.evaluate(() => {
    function Inline() {
      const [value, setValue] = app.React.useState({ query: '', language: 'kuery' as const });
      return app.bar({
        value,
        onChange: (query) => setValue(query as typeof value),
        provider: {
          getIndexPattern: () => app.backend.getIndexPattern(),
          getValues: (request) => app.backend.getValues(request),
        },
        options: { policy: app.library.createPolicy({ checks: [() => []] }) },
        filters: [{ query: { exists: { field: 'response' } } }],
        labels: { clear: 'Wipe' },
        extensions: [app.codemirror.EditorView.updateListener.of(() => undefined)],
      });
    }
    app.render(app.React.createElement(Inline));
  });
  const view = await page.evaluateHandle(() => app.handle.current!.view);
  await bar.type('extension:c');
  await expect(bar.labels).toHaveText(['css']);
  expect(await page.evaluate(() => app.backend.fields.length)).toBe(1);
  expect(await view.evaluate((first) => first === app.handle.current!.view)).toBe(true);
});

test('keeps the list and its choice through renders with a keyed inline provider', async ({
  page,
  bar,
}) => {
  const render = () =>
    page.evaluate(() => {
      const provider = { ...app.backend, fields: undefined, values: undefined, key: ['logs'] };
      app.render(app.bar({ provider, timeRange: { from: '2000', to: 'now' } }));
    });
  await render();
  await bar.paste('extension');
  await bar.type(':');
  await expect(bar.labels).toHaveCount(3);
  await bar.press('ArrowDown');
  await render();
  await expect(bar.option('css')).toHaveAttribute('aria-selected', 'true');
  expect(await page.evaluate(() => [app.backend.fields.length, app.backend.values.length])).toEqual(
    [1, 1],
  );
});

for (const delay of [0, 500]) {
  test(`comes to rest when onDiagnostics renders a new provider that takes ${delay} ms`, async ({
    page,
    bar,
    calls,
  }) => {
    await page.evaluate((delay) => {
      function Inline() {
        const [, setDiagnostics] = app.React.useState<unknown>();
        return app.bar({
          defaultValue: { query: 'extention:a', language: 'kuery' },
          provider: {
            async getIndexPattern() {
              await new Promise((resolve) => setTimeout(resolve, delay));
              return app.backend.getIndexPattern();
            },
          },
          onDiagnostics(diagnostics) {
            app.calls.onDiagnostics.push(diagnostics.length);
            setDiagnostics(diagnostics);
          },
        });
      }
      app.render(app.React.createElement(Inline));
    }, delay);
    await expect.poll(() => calls('onDiagnostics')).toContain(1);
    await page.waitForTimeout(3 * delay + 200);
    await expect(bar.message).toContainText('no field');
    expect(await calls('onDiagnostics')).toEqual([0, 1]);
  });
}

test('does not submit on the Enter that ends a composition', async ({ bar, show, calls }) => {
  await show();
  await bar.input.dispatchEvent('keydown', { key: 'Enter', isComposing: true });
  expect(await calls('onSubmit')).toEqual([]);
  await bar.input.dispatchEvent('keydown', { key: 'Enter' });
  expect(await calls('onSubmit')).toHaveLength(1);
});

test.describe('composition', () => {
  test.skip(
    ({ browserName }) => browserName !== 'chromium',
    'Only Chromium can drive an input method.',
  );

  for (const [name, steps, result] of [
    ['an input method', ['n', 'に', 'にほ', 'にほん'], '日本'],
    ['a dead key', ['"'], 'ä'],
  ] as const) {
    for (const manner of [{}, { delay: 40 }, { rewrite: 'upper-case' }] as const) {
      test(`of ${name} survives renders under the parent ${JSON.stringify(manner)}`, async ({
        page,
        bar,
        show,
      }) => {
        const props = { manner, defaultValue: kqlQuery('A:') };
        await show(props);
        await bar.press('End');
        const session = await page.context().newCDPSession(page);
        for (const text of steps) {
          await session.send('Input.imeSetComposition', {
            text,
            selectionStart: text.length,
            selectionEnd: text.length,
          });
          await show({ ...props, placeholder: text });
          await bar.expectText(`A:${text}`);
        }
        await session.send('Input.insertText', { text: result });
        const expected = `A:${'rewrite' in manner ? result.toUpperCase() : result}`;
        await expect(page.locator('output')).toHaveText(expected);
        await bar.expectText(expected);
      });
    }
  }
});

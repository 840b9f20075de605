import { expect } from '@playwright/test';
import { kqlQuery, luceneQuery, test } from './testing/app.js';
import { NONCE } from './testing/app/nonce.js';
import { axeViolations } from './testing/axe.js';

const options = { variables: { kinds: ['css', '<b>*'], least: 404 } };

test('marks the defined names, and follows the option', async ({ show, bar }) => {
  const marks = bar.input.locator('.kql-variable');
  const value = kqlQuery('extension:($kinds or $other or "$kinds") and response >= $least');
  await show({ options, value });
  await expect(marks).toHaveText(['$kinds', '$least']);
  await show({ options: { variables: { other: 1 } }, value });
  await expect(marks).toHaveText(['$other']);
  await show({
    options,
    value: luceneQuery('response:>=$least bytes:[$least TO *] _exists_:$least'),
  });
  await expect(marks).toHaveText(['$least', '$least']);
});

test('suggests a variable, shows its value on hover and submits it', async ({
  page,
  show,
  bar,
  calls,
}) => {
  await show({ options });
  await bar.type('extension:$');
  await expect(bar.labels).toHaveText(['$kinds', '$least']);
  await expect(bar.options.first()).toHaveAccessibleName('$kinds, variable, ["css", "<b>*"]');
  expect(await axeViolations(page)).toEqual([]);
  await bar.press('ArrowDown', 'Enter', 'Escape', 'Enter');
  await bar.input.locator('.kql-variable').hover();
  await expect(page.getByRole('tooltip')).toHaveText('$kinds = ["css", "<b>*"]');
  const [submitted] = (await calls('onSubmit')) as { query: string; dsl: object }[];
  expect(submitted!.query.trim()).toBe('extension:$kinds');
  expect(JSON.stringify(submitted!.dsl)).toContain('{"term":{"extension":{"value":"<b>*"}}}');
  await bar.languageSwitch.click();
  await expect(bar.input.locator('.kql-variable')).toHaveText('$kinds');
});

test('marks and explains a variable in a plain CodeMirror editor', async ({ page }) => {
  await page.evaluate(
    ([given, nonce]) => {
      const { EditorView } = app.codemirror;
      const extensions = [EditorView.cspNonce.of(nonce), app.queryLanguage({ options: given })];
      new EditorView({ parent: app.container, doc: 'a:$least or b:$other', extensions });
    },
    [options, NONCE] as const,
  );
  await page.locator('.kql-variable').hover();
  await expect(page.locator('.cm-tooltip')).toHaveText('$least = 404');
});

test('loads the panels again when a variable changes, and keeps the draft', async ({
  page,
  bar,
}) => {
  await page.evaluate((nonce) => {
    const { createElement: h, useState } = app.React;
    const { QueryBar, useSearchBar, useSearchContext, useSearchResult } = app.library;
    function Dashboard() {
      const [least, setLeast] = useState(1);
      const search = useSearchContext({ variables: { least }, url: true });
      const { data } = useSearchResult(search, ({ variables }) => JSON.stringify(variables));
      return h(
        'div',
        null,
        h('button', { onClick: () => setLeast(least + 1) }, 'Raise'),
        h('output', null, data),
        h(QueryBar, { ...useSearchBar(search), nonce }),
      );
    }
    app.render(h(Dashboard));
  }, NONCE);
  await bar.search('bytes > $least');
  await bar.type(' or a');
  await page.getByRole('button', { name: 'Raise' }).click();
  await expect(page.locator('output')).toHaveText('{"least":2}');
  await bar.expectText('bytes > $least or a');
  await bar.input.locator('.kql-variable').hover();
  await expect(page.getByRole('tooltip')).toHaveText('$least = 2');
  await page.evaluate(() => history.back());
  await bar.expectText('');
  await expect(page.locator('output')).toHaveText('{"least":2}');
});

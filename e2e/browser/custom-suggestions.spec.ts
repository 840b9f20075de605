import { expect } from '@playwright/test';
import type { HostSuggestion, Suggestion, SuggestionContext } from 'kql-query-bar';
import { test } from './testing/app.js';

declare const asked: { context: SuggestionContext; answer(extra: string): void }[];

test('renderSuggestion draws rows in React, with the host’s context, and they still work', async ({
  page,
  bar,
}) => {
  await page.evaluate(() => {
    const { createContext, createElement: h, useContext } = app.React;
    const Unit = createContext('');
    const Row = ({ label }: Suggestion) => h('b', null, `${label} ${useContext(Unit)}`);
    const renderSuggestion = (each: Suggestion) =>
      each.kind === 'value' ? h(Row, each) : undefined;
    app.render(h(Unit.Provider, { value: 'files' }, app.bar({ renderSuggestion })));
  });
  await bar.type('ext');
  await expect(bar.labels).toHaveText(['extension']);
  await bar.type('ension:');
  await expect(bar.options).toHaveText(['css files', 'php files', 'png files'], {
    useInnerText: true,
  });
  await bar.type('p');
  await expect(bar.options).toHaveText(['php files', 'png files'], { useInnerText: true });
  await page.getByRole('option', { name: 'png files', exact: true }).locator('b').click();
  await bar.expectText('extension:"png"');
  await expect(bar.input).toBeFocused();
});

test('getSuggestions adds, drops and reorders at once, and is told where', async ({
  page,
  bar,
}) => {
  await page.evaluate(() => {
    const getSuggestions = (
      own: Suggestion[],
      { field, prefix }: SuggestionContext,
    ): HostSuggestion[] =>
      field
        ? [{ kind: 'value', label: `${field} like ${prefix}`, insert: '"mine"' }, ...own]
        : own.filter(({ kind, label }) => kind === 'field' && /^[brs]/.test(label)).reverse();
    app.render(app.bar({ getSuggestions }));
  });
  await bar.input.click();
  await expect(bar.labels).toHaveText(['secure', 'response', 'bytes']);
  await bar.type('extension:"p');
  await expect(bar.labels).toHaveText(['extension like p', 'php', 'png']);
  await bar.press('ArrowDown', 'Enter');
  await bar.expectText('extension:"mine"');
});

test('a late answer keeps the choice, and one for older text is aborted and ignored', async ({
  page,
  bar,
}) => {
  await page.evaluate(() => {
    Object.assign(window, { asked: [] });
    const getSuggestions = (own: Suggestion[], context: SuggestionContext) =>
      new Promise<HostSuggestion[]>((resolve) => {
        const kept = own.filter(({ label }) => label !== 'secure');
        asked.push({ context, answer: (label) => resolve([{ kind: 'field', label }, ...kept]) });
      });
    app.render(app.bar({ getSuggestions }));
  });
  await bar.type('s');
  await expect(bar.option('secure')).toBeVisible();
  await page.evaluate(() => asked.at(-1)!.answer('first'));
  await expect(bar.option('first')).toBeVisible();
  await bar.type('e');
  await expect(bar.option('response')).toBeVisible();
  await expect(bar.option('secure')).toHaveCount(0);
  await bar.press('ArrowDown');
  const chosen = bar.list.locator('[aria-selected=true] .kql-option-label');
  const before = await chosen.innerText();
  expect(
    await page.evaluate(() => asked.slice(0, -1).every(({ context }) => context.signal.aborted)),
  ).toBe(true);
  await page.evaluate(() =>
    asked.toReversed().forEach(({ answer }, age) => answer(age ? 'stale' : 'fresh')),
  );
  await expect(bar.labels.first()).toHaveText('fresh');
  await expect(chosen).toHaveText(before);
});

test('a getSuggestions that fails is reported, and the bar’s own rows stay', async ({
  page,
  bar,
  calls,
}) => {
  await page.evaluate(() => {
    const extensions = app.codemirror.EditorView.exceptionSink.of((error) =>
      app.calls.onSubmit.push(error.message),
    );
    const getSuggestions = (own: Suggestion[], { prefix }: SuggestionContext) =>
      prefix === 'b' ? Promise.reject(new Error('Down.')) : prefix ? [{ ...own[0]!, to: 99 }] : own;
    app.render(app.bar({ getSuggestions, extensions }));
  });
  await bar.input.click();
  await expect(bar.option('bytes')).toBeVisible();
  await bar.type('by');
  await expect(bar.labels).toHaveText(['bytes']);
  expect(await calls('onSubmit')).toEqual([
    'Down.',
    'The suggestion “bytes” spans 0 to 99, outside the text.',
  ]);
});

test('closeSuggestions on the ref closes the list, and says whether there was one', async ({
  page,
  bar,
  show,
}) => {
  await show();
  await bar.input.click();
  await expect(bar.list).toBeVisible();
  expect(
    await page.evaluate(() => [1, 2].map(() => app.handle.current!.closeSuggestions())),
  ).toEqual([true, false]);
  await expect(bar.list).toBeHidden();
  await expect(bar.input).toBeFocused();
});

test('checkDelay and fetchDelay set the two pauses', async ({ page, bar, show, calls }) => {
  const valueCalls = () => page.evaluate(() => app.backend.values.length);
  await show({ checkDelay: 600_000, fetchDelay: 600_000 });
  await bar.type('byts:1 and extension:p');
  await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 1000)));
  expect([await valueCalls(), (await calls('onDiagnostics')).flat()]).toEqual([0, []]);
  await show({ checkDelay: 0, fetchDelay: 0 });
  await bar.type('n');
  await expect(bar.labels).toHaveText(['png']);
  await expect(bar.message).toContainText('byts');
});

import { test as base, expect, type Page } from '@playwright/test';
import type { QueryBarProps } from 'kql-query-bar';
import type { App } from './app/browser-entry.js';
import type { Manner } from './app/parent.js';
import { serveApp, type ReactVersion } from './app/serve.js';
import { Bar } from './bar.js';

export { kqlQuery, luceneQuery } from '../../../stories/data/queries.js';

interface Fixtures {
  bar: Bar;
  /** Renders the bar, or renders it again, with props that can be serialised. */
  show(props?: QueryBarProps & { manner?: Manner }): Promise<void>;
  /** What a callback of the bar has been given so far. */
  calls(name: keyof App['calls']): Promise<unknown[]>;
}

/** The offset of the cursor, as the browser has it. It suits a query of one line. */
export function cursorOffset(page: Page) {
  return page.evaluate(() => {
    const { focusNode, focusOffset } = getSelection()!;
    const range = new Range();
    range.setStart(document.querySelector('.cm-line')!, 0);
    range.setEnd(focusNode!, focusOffset);
    return range.toString().length;
  });
}

/**
 * Tests of what a story cannot set up. The page is a small application in StrictMode, under a
 * strict Content Security Policy, and anything that it logs as an error fails the test.
 */
export const test = base.extend<Fixtures, { react: ReactVersion; appUrl: string }>({
  react: [19, { option: true, scope: 'worker' }],
  appUrl: [
    async ({ react }, use) => {
      const { url, close } = await serveApp(react);
      await use(url);
      close();
    },
    { scope: 'worker', timeout: 180_000 },
  ],
  async page({ page, appUrl, react }, use) {
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(String(error.stack)));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    await page.goto(appUrl);
    expect(await page.evaluate(() => parseInt(app.React.version))).toBe(react);
    await use(page);
    expect(errors).toEqual([]);
  },
  bar: ({ page }, use) => use(new Bar(page)),
  show: ({ page }, use) =>
    // The type of the props is too deep for Playwright to map.
    use((props: object = {}) => page.evaluate((given) => app.render(app.bar(given)), props)),
  calls: ({ page }, use) => use((name) => page.evaluate((key) => app.calls[key], name)),
});

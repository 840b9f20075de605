import { defineConfig } from '@playwright/test';
import { browserNames, findBrowser } from './scripts/browsers.js';

const { CI, ENGINE_URL, SKIP_MAIN_PATHS, STORYBOOK_URL, STORYBOOK_PORT = '6207' } = process.env;

/** The tests that `npm test` runs, in the first browser. */
export const MAIN_PATHS =
  /\/(checks|combobox|forms|language-switch|placement|provider-calls|recent-queries|suggestions|typing)\.spec\.ts$/;

/** These test the demonstrations and take minutes, so only the first browser runs them. */
const OF_STORIES = /\/(axe|dashboard|playground|playground-tabs|rule-forms)\.spec\.ts$/;

const browsers = browserNames
  .flatMap((name) => {
    const use = findBrowser(name);
    if (!use && CI) throw new Error(`CI needs ${name}, and it was not found.`);
    return use ? { name, use } : [];
  })
  .map((browser, position) => ({
    ...browser,
    testIgnore: position ? OF_STORIES : SKIP_MAIN_PATHS ? MAIN_PATHS : [],
  }));

// What depends on the version of React runs once more, on the older one.
const react18 = {
  name: 'react-18',
  use: { ...browsers[0]?.use, react: 18 },
  testMatch: /\/(controlled|custom-suggestions|dashboard-hosts|forms|lazy|rendering)\.spec\.ts$/,
};

export default defineConfig({
  testDir: 'e2e/browser',
  testMatch: '*.spec.ts',
  // The tests mostly wait, so each core can have a browser.
  workers: '100%',
  forbidOnly: Boolean(CI),
  grepInvert: ENGINE_URL ? undefined : /@engine/,
  timeout: 60_000,
  expect: { timeout: 10_000 },
  reporter: CI ? 'dot' : 'list',
  use: { baseURL: STORYBOOK_URL ?? `http://127.0.0.1:${STORYBOOK_PORT}` },
  // One browser keeps a run on one's own machine short.
  projects: [...(CI ? browsers : browsers.slice(0, 1)), react18],
  webServer: STORYBOOK_URL
    ? undefined
    : {
        command: `npm run build:storybook && vite preview --outDir storybook-static --host 127.0.0.1 --port ${STORYBOOK_PORT} --strictPort`,
        url: `http://127.0.0.1:${STORYBOOK_PORT}/index.json`,
        timeout: 600_000,
      },
});

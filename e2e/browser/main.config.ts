import { defineConfig } from '@playwright/test';
import all from '../../playwright.config.js';

// The main paths through the bar, for `npm test`. They run in one browser and need no Storybook.
export default defineConfig({
  ...all,
  testDir: '.',
  testMatch:
    /\/(checks|combobox|forms|language-switch|placement|provider-calls|recent-queries|suggestions|typing)\.spec\.ts$/,
  projects: all.projects?.slice(0, 1),
  webServer: undefined,
});

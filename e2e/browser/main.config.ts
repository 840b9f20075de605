import { defineConfig } from '@playwright/test';
import all, { MAIN_PATHS } from '../../playwright.config.js';

// The main paths through the bar, for `npm test`. They run in one browser and need no Storybook.
export default defineConfig({
  ...all,
  testDir: '.',
  testMatch: MAIN_PATHS,
  projects: all.projects?.slice(0, 1),
  webServer: undefined,
});

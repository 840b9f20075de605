import { defineConfig } from '@playwright/test';
import { findBrowser } from '../../scripts/browsers.js';

export default defineConfig({
  outputDir: '../../test-results/package',
  reporter: 'list',
  timeout: 900_000,
  use: findBrowser('chromium') ?? findBrowser('firefox'),
});

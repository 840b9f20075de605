import { defineConfig } from '@playwright/test';

// These tests need a screen and a session bus, which `npm run test:webkit` and `test:orca` start.
export default defineConfig({
  timeout: 240_000,
  expect: { timeout: 20_000 },
  // There is one keyboard focus on the screen.
  workers: 1,
  reporter: 'list',
});

import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import base from '../../vite.config.js';

export default defineConfig(({ mode }) => ({
  ...base,
  root: fileURLToPath(new URL('../..', import.meta.url)),
  test: {
    include: [mode === 'long' ? 'e2e/engine/long/*.test.ts' : 'e2e/engine/*.test.ts'],
    // One node serves all the files, and its time is what they wait for.
    fileParallelism: false,
    testTimeout: 600_000,
    hookTimeout: 120_000,
  },
}));

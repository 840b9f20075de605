import { fileURLToPath } from 'node:url';
import { lezer } from '@lezer/generator/rollup';
import { defineConfig } from 'vitest/config';

const source = (path: string): string => fileURLToPath(new URL(`src/${path}`, import.meta.url));

const entries = {
  'kql-query-bar/core': source('core.ts'),
  'kql-query-bar/codemirror': source('codemirror/index.ts'),
  'kql-query-bar': source('index.ts'),
};

/** The two modules that package.json chooses between for `#explain`. */
const explainers = [
  source('languages/explain.ts'),
  source('languages/explain-briefly.ts'),
] as const;

export default defineConfig({
  plugins: [lezer()],
  // Stories and tests import the package by name, as an application does.
  resolve: { alias: { ...entries, '#explain': explainers[0] } },
  build: {
    lib: { entry: [...Object.values(entries), ...explainers], formats: ['es'] },
    target: 'es2022',
    minify: false,
    copyPublicDir: false,
    rolldownOptions: {
      external: /^(react|@codemirror|@lezer|#explain)($|\/)/,
      // It concerns bundled chunks. With one file a module, `'use client'` stays in place.
      checks: { moduleLevelDirective: false, pluginTimings: false },
      // Inlining would leave behind bare imports, which bundlers warn about.
      optimization: { inlineConst: false },
      // One file a module lets an application's bundler drop what it does not import.
      output: { preserveModules: true, preserveModulesRoot: 'src', entryFileNames: '[name].js' },
    },
  },
  test: {
    include: ['{src,grammar,stories,scripts,docs}/**/*.test.{ts,tsx}'],
    testTimeout: 60_000,
    // No query within the limits may need more.
    execArgv: ['--max-old-space-size=256'],
  },
});

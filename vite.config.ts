import { fileURLToPath } from 'node:url';
import { lezer } from '@lezer/generator/rollup';
import type { Rolldown } from 'vite';
import { defineConfig } from 'vitest/config';

const source = (path: string): string => fileURLToPath(new URL(`src/${path}`, import.meta.url));

const entries = {
  'kql-query-bar/core': source('core.ts'),
  'kql-query-bar/codemirror': source('codemirror/index.ts'),
  'kql-query-bar/server': source('server/index.ts'),
  'kql-query-bar/export': source('export/index.ts'),
  'kql-query-bar/rules': source('rules/index.ts'),
  'kql-query-bar/lazy': source('react/lazy/index.ts'),
  'kql-query-bar/testing': source('jsdom/index.ts'),
  'kql-query-bar': source('index.ts'),
};

const output: Rolldown.OutputOptions = {
  // One file a module lets an application's bundler drop what it does not import.
  preserveModules: true,
  preserveModulesRoot: 'src',
  // A grammar's terms are a virtual module, whose name holds the path of the checkout.
  entryFileNames: ({ name }) => `${name.replace(/^_virtual.*\/(?=grammar\/)/, '')}.js`,
  // Bundlers inline a `const`, but not a `var`.
  topLevelVar: false,
};

export default defineConfig({
  plugins: [lezer()],
  // Stories and tests import the package by name, as an application does.
  resolve: { alias: entries },
  build: {
    lib: { entry: Object.values(entries) },
    target: 'es2022',
    minify: false,
    copyPublicDir: false,
    rolldownOptions: {
      external: /^(react|react-dom|@codemirror|@lezer|@turf|betterknown)($|\/)/,
      // It concerns bundled chunks. With one file a module, `'use client'` stays in place.
      checks: { moduleLevelDirective: false, pluginTimings: false },
      // Its comments would hold the path of the checkout.
      experimental: { attachDebugInfo: 'none' },
      // Inlining would leave behind bare imports, which bundlers warn about.
      optimization: { inlineConst: false },
      output: [
        { ...output, format: 'es', dir: 'dist' },
        // Jest has no `import()` without a flag.
        { ...output, format: 'cjs', dir: 'dist/cjs', dynamicImportInCjs: false },
      ],
    },
  },
  test: {
    include: ['{src,grammar,stories,scripts,docs}/**/*.test.{ts,tsx}'],
    testTimeout: 60_000,
    // The default leaves one core idle, which is half of a small machine.
    maxWorkers: '100%',
    // No query within the limits may need more.
    execArgv: ['--max-old-space-size=256'],
  },
});

import { fileURLToPath } from 'node:url';
import { lezer } from '@lezer/generator/rollup';
import { defineConfig } from 'vitest/config';

const source = (path: string): string => fileURLToPath(new URL(`src/${path}`, import.meta.url));

const entries = {
  'kql-query-bar/core': source('core.ts'),
  'kql-query-bar/codemirror': source('codemirror/index.ts'),
  'kql-query-bar': source('index.ts'),
};

export default defineConfig({
  plugins: [lezer()],
  // Stories and tests import the package by name, as an application does.
  resolve: { alias: entries },
  build: {
    lib: { entry: Object.values(entries), formats: ['es'] },
    target: 'es2022',
    minify: false,
    copyPublicDir: false,
    rolldownOptions: {
      external: /^(react|@codemirror|@lezer)($|\/)/,
      // One file a module lets an application's bundler drop what it does not import.
      output: { preserveModules: true, preserveModulesRoot: 'src', entryFileNames: '[name].js' },
    },
  },
  test: {
    include: ['{src,grammar,stories,scripts,docs}/**/*.test.{ts,tsx}'],
    testTimeout: 60_000,
  },
});

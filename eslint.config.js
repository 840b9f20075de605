import js from '@eslint/js';
import jsdoc from 'eslint-plugin-jsdoc';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** The folders of `src`, in the order that text flows. A folder imports only from earlier rows. */
const layers = [
  ['query'],
  ['messages', 'values'],
  ['syntax'],
  ['index-pattern'],
  ['kql', 'lucene'],
  ['languages'],
  ['dsl', 'write', 'storage'],
  ['match', 'search-context'],
  ['check'],
  ['suggest', 'convert', 'providers'],
  ['diagnose', 'describe'],
  ['codemirror', 'server', 'export', 'rules'],
  ['react', 'jsdom'],
];

const tests = ['**/*.test.*', '**/*.spec.*', '**/testing/**'];

const packagesBannedIn = (folder) => [
  ...(folder === 'react' ? [] : ['react', 'react/*', 'react-dom']),
  ...(['react', 'codemirror', 'jsdom'].includes(folder)
    ? []
    : ['@codemirror/*', '@lezer/highlight']),
];

const layerRules = layers.flatMap((row, index) =>
  row.map((folder) => {
    const ahead = layers.slice(index).flatMap((names) => names.filter((name) => name !== folder));
    const banned = [...ahead.map((name) => `${name}/`), 'core\\.js'];
    const patterns = [
      { regex: `^(\\.\\./)+(${banned.join('|')})`, message: 'Import only from earlier layers.' },
      {
        group: ['kql-query-bar', 'node:*', ...packagesBannedIn(folder)],
        message: 'This layer must run without that package.',
      },
    ];
    return {
      files: [`src/${folder}/**`],
      ignores: tests,
      rules: { 'no-restricted-imports': ['error', { patterns }] },
    };
  }),
);

export default defineConfig(
  globalIgnores(['dist', 'storybook-static', 'test-results', 'playwright-report', '**/target']),
  js.configs.recommended,
  tseslint.configs.strict,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }] },
  },
  { files: ['src/react/**', 'stories/**'], ...reactHooks.configs.flat.recommended },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: tests,
    plugins: { jsdoc },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      'jsdoc/require-jsdoc': [
        'error',
        {
          require: { FunctionDeclaration: false },
          contexts: ['ExportNamedDeclaration[declaration]'],
          enableFixer: false,
        },
      ],
    },
  },
  { files: tests, rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  layerRules,
);

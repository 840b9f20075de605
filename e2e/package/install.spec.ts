import { pathToFileURL } from 'node:url';
import { expect } from '@playwright/test';
import { Bar } from '../browser/testing/bar.js';
import { examplesIn, htmlFor, run, serve, test } from './testing/project.js';

const application = {
  'index.html': htmlFor('main.tsx'),
  'search.tsx': examplesIn('README.md')[0]!,
  'main.tsx': `
    import { createRoot } from 'react-dom/client';
    import { Search } from './search.js';
    const show = (dsl: object) => void (document.title = JSON.stringify(dsl));
    createRoot(document.getElementById('root')!).render(<Search onSearch={show} />);`,
  'tsconfig.json': JSON.stringify({
    compilerOptions: {
      strict: true,
      noEmit: true,
      jsx: 'react-jsx',
      module: 'nodenext',
      target: 'es2022',
      types: [],
    },
  }),
};
const tools = ['react', 'react-dom', '@types/react', '@types/react-dom', 'typescript', 'vite'];

for (const [name, source] of [
  ['the tarball', undefined],
  // This installs the last commit, and builds it on the way.
  ['a git URL', `git+${pathToFileURL('.').href}`],
] as const) {
  test(`from ${name}, the README’s example type-checks, builds and works`, async ({
    page,
    createProject,
  }) => {
    const root = createProject(tools, application, source);
    run('npx tsc && npx vite build', root);
    const server = await serve(root);
    try {
      await page.goto(server.url);
      const bar = new Bar(page);
      await bar.type('sta');
      await bar.option('status').click();
      await bar.option(':').click();
      await bar.option('404').click();
      await bar.press('Enter');
      await expect(page).toHaveTitle(/"match":\{"status":"404"\}/);
    } finally {
      await server.close();
    }
  });
}

test('in plain Node without React, import and require each work with the host’s CodeMirror', ({
  createProject,
}) => {
  const program = (load: string) => `(async () => {
    const { toQueryDsl } = ${load}('kql-query-bar/core');
    const { queryEditor } = ${load}('kql-query-bar/codemirror');
    const { EditorState } = ${load}('@codemirror/state');
    const { syntaxTree } = ${load}('@codemirror/language');
    const { providerHandler } = ${load}('kql-query-bar/server');
    const { toEsql } = ${load}('kql-query-bar/export');
    const { runRule } = ${load}('kql-query-bar/rules');
    const others = [providerHandler, toEsql, runRule];
    const compile = (query) => toQueryDsl({ query, language: 'kuery' });
    const hasReact = await import('react').then(() => true, () => false);
    const tree = String(syntaxTree(EditorState.create({ doc: 'a', extensions: queryEditor() })));
    try { compile('a:>1'); } catch ({ diagnostics: [{ code }] }) {
      console.log(JSON.stringify([hasReact, compile('*:*'), code, tree, others.every((each) => typeof each === 'function')]));
    }
  })()`;
  const folder = createProject(['@codemirror/state', '@codemirror/language'], {
    'main.js': program('await import'),
    'main.cjs': program('require'),
  });
  for (const command of ['node main.js', 'node --no-experimental-require-module main.cjs']) {
    expect(JSON.parse(run(command, folder))).toEqual([
      false,
      { match_all: {} },
      'lucene-syntax',
      'Query(Word)',
      true,
    ]);
  }
});

test('the tarball does not tell where it was built', ({ tarball }) => {
  const names = run(`tar -tzf "${tarball}"`);
  expect(names).toContain('package/dist/core.js');
  expect(names + run(`tar -xzOf "${tarball}"`)).not.toContain(process.cwd());
});

test('publint and attw find nothing', ({ tarball }) => {
  expect(run(`npx publint run "${tarball}" --strict`)).toContain('All good');
  expect(run(`npx attw "${tarball}" --profile strict`)).toContain('No problems found');
});

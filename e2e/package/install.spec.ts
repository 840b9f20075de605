import { execSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@playwright/test';
import { preview } from 'vite';
import { codeBlocks } from '../../scripts/code-blocks.js';
import { Bar } from '../browser/testing/bar.js';

const scratch = mkdtempSync(join(tmpdir(), 'kql-query-bar-'));
test.afterAll(() => rmSync(scratch, { recursive: true, force: true }));

const { devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const run = (command: string, cwd = '.') =>
  execSync(command, { cwd, encoding: 'utf8', stdio: 'pipe', maxBuffer: Infinity });

let tarball: string;
test.beforeAll(() => {
  tarball = join(
    scratch,
    run(`npm pack --silent --pack-destination "${scratch}"`).trim().split('\n').at(-1)!,
  );
});

/** A new project outside the checkout, with the package and some of our own tools installed. */
function createProject(
  name: string,
  source: string,
  tools: string[],
  files: Record<string, string>,
) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  const dependencies = Object.fromEntries(tools.map((tool) => [tool, devDependencies[tool]]));
  const manifest = {
    private: true,
    type: 'module',
    dependencies: { ...dependencies, 'kql-query-bar': source },
  };
  for (const [file, text] of Object.entries({
    ...files,
    'package.json': JSON.stringify(manifest),
  })) {
    writeFileSync(join(folder, file), text);
  }
  run('npm install --no-audit --no-fund --prefer-offline', folder);
  return folder;
}

const application = {
  'index.html':
    '<!doctype html><div id="root"></div><script type="module" src="main.tsx"></script>',
  'search.tsx': codeBlocks(readFileSync('README.md', 'utf8'))[0]!.code,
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
  ['the tarball', () => `file:${tarball}`],
  // This installs the last commit, and builds it on the way.
  ['a git URL', () => `git+${pathToFileURL('.').href}`],
] as const) {
  test(`from ${name}, the README’s example type-checks, builds and works`, async ({ page }) => {
    const root = createProject(name.replaceAll(' ', '-'), source(), tools, application);
    run('npx tsc && npx vite build', root);
    const server = await preview({
      root,
      configFile: false,
      preview: { host: '127.0.0.1', port: 0 },
    });
    try {
      await page.goto(server.resolvedUrls!.local[0]!);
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

test('/core runs in plain Node without React', () => {
  const folder = createProject('node', `file:${tarball}`, [], {
    'main.js': `
      import { toQueryDsl } from 'kql-query-bar/core';
      const compile = (query) => toQueryDsl({ query, language: 'kuery' });
      const hasReact = await import('react').then(() => true, () => false);
      try { compile('a:>1'); } catch ({ diagnostics: [{ code }] }) {
        console.log(JSON.stringify([hasReact, compile('*:*'), code]));
      }`,
  });
  expect(JSON.parse(run('node main.js', folder))).toEqual([
    false,
    { match_all: {} },
    'lucene-syntax',
  ]);
});

test('the tarball does not tell where it was built', () => {
  const names = run(`tar -tzf "${tarball}"`);
  expect(names).toContain('package/dist/core.js');
  expect(names + run(`tar -xzOf "${tarball}"`)).not.toContain(process.cwd());
});

test('publint and attw find nothing', () => {
  expect(run(`npx publint run "${tarball}" --strict`)).toContain('All good');
  expect(() => run(`npx attw "${tarball}" --profile esm-only`)).not.toThrow();
});

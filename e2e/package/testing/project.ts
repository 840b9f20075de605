import { execSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { test as base } from '@playwright/test';
import { preview } from 'vite';
import { codeBlocks } from '../../../scripts/code-blocks.js';

const { dependencies, devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

/** Runs a command and gives its output. A failure shows both streams. */
export function run(command: string, cwd = '.') {
  const env = {
    ...process.env,
    NEXT_TELEMETRY_DISABLED: '1',
    // Serving a project with Vite sets it in this process.
    NODE_ENV: undefined,
    NO_COLOR: '1',
    FORCE_COLOR: undefined,
  };
  try {
    return execSync(`${command} 2>&1`, {
      cwd,
      env,
      encoding: 'utf8',
      stdio: 'pipe',
      maxBuffer: Infinity,
    });
  } catch (error) {
    throw new Error(`${command} failed:\n${(error as { stdout: string }).stdout}`, {
      cause: error,
    });
  }
}

/** The blocks of code in a page of the docs. */
export const examplesIn = (page: string) =>
  codeBlocks(readFileSync(page, 'utf8')).map(({ code }) => code);

/** The blocks of a page that start with a comment that names their file, by that name. */
export function filesIn(page: string): Record<string, string> {
  const blocks = readFileSync(page, 'utf8').matchAll(
    /^```\w+\n(?:\/\/|<!--) (\S+\.\w+)(?: -->)?\n([^]*?)^```/gm,
  );
  return Object.fromEntries([...blocks].map(([, name, code]) => [name, code]));
}

/** Serves a built Vite project until `close` is called. */
export async function serve(root: string) {
  const server = await preview({
    root,
    configFile: false,
    preview: { host: '127.0.0.1', port: 0 },
  });
  return { url: server.resolvedUrls!.local[0]!, close: () => server.close() };
}

/** The `index.html` of a Vite project. */
export const htmlFor = (entry: string) =>
  `<!doctype html><meta charset="utf-8"><div id="root"></div><script type="module" src="${entry}"></script>`;

/**
 * Makes a project outside the checkout and installs the package in it.
 *
 * @param packages Each as `name@range`, or a bare name for the version that this project uses.
 */
type CreateProject = (packages: string[], files: Record<string, string>, source?: string) => string;

/** Tests of the package as an application gets it. */
export const test = base.extend<
  object,
  { scratch: string; tarball: string; createProject: CreateProject }
>({
  scratch: [
    // Playwright reads a fixture's dependencies from this pattern.
    // eslint-disable-next-line no-empty-pattern
    async ({}, use) => {
      const folder = mkdtempSync(join(tmpdir(), 'kql-query-bar-'));
      await use(folder);
      rmSync(folder, { recursive: true, force: true });
    },
    { scope: 'worker' },
  ],
  tarball: [
    async ({ scratch }, use) => {
      const output = run(`npm pack --silent --pack-destination "${scratch}"`);
      await use(join(scratch, output.trim().split('\n').at(-1)!));
    },
    { scope: 'worker', timeout: 600_000 },
  ],
  createProject: [
    ({ scratch, tarball }, use) =>
      use((packages, files, source = `file:${tarball}`) => {
        const folder = mkdtempSync(join(scratch, 'project-'));
        const ranges = packages.map((each) => {
          const [name = '', range] = each.split(/(?!^)@/);
          return [name, range ?? devDependencies[name] ?? dependencies[name]];
        });
        const manifest = {
          private: true,
          type: 'module',
          dependencies: { ...Object.fromEntries(ranges), 'kql-query-bar': source },
        };
        for (const [file, text] of Object.entries({
          ...files,
          'package.json': JSON.stringify(manifest),
        })) {
          mkdirSync(dirname(join(folder, file)), { recursive: true });
          writeFileSync(join(folder, file), text);
        }
        run('npm install --no-audit --no-fund --prefer-offline', folder);
        return folder;
      }),
    { scope: 'worker' },
  ],
});

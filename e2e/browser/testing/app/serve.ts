import { mkdtemp, rm } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build, mergeConfig } from 'vite';
import project from '../../../../vite.config.js';
import { readScripts } from '../scripts.js';

/** The major versions of React that the package supports. */
export type ReactVersion = 18 | 19;

async function bundle(entry: string, react: ReactVersion, outDir: string) {
  const { plugins, resolve } = project;
  const alias = react === 18 ? { react: 'react-18', 'react-dom': 'react-dom-18' } : {};
  await build(
    mergeConfig(
      { plugins, resolve },
      {
        configFile: false,
        publicDir: false,
        logLevel: 'error',
        resolve: { alias },
        // React's warnings and StrictMode's double effects exist only in its development build.
        define: { 'process.env.NODE_ENV': '"development"' },
        ssr: { noExternal: true },
        build: {
          outDir,
          ssr: entry === 'server',
          emptyOutDir: false,
          minify: false,
          rolldownOptions: {
            input: { [entry]: fileURLToPath(new URL(`${entry}-entry.tsx`, import.meta.url)) },
            output: { entryFileNames: '[name].mjs' },
          },
        },
      },
    ),
  );
  return join(outDir, `${entry}.mjs`);
}

/**
 * Builds the test application and serves it on loopback, under a strict Content Security Policy.
 * The server renders a bar for `?query=`, and the dashboard parts at `/dashboard`. The page at
 * `/bar-only` imports nothing else of the package. The one at `/lazy` has the lazy bar, which the
 * server renders for `/lazy?served`.
 */
export async function serveApp(react: ReactVersion) {
  /** Builds an entry in a folder that is gone once `read` is done. */
  async function built<Result>(entry: string, read: (file: string) => Promise<Result>) {
    const outDir = await mkdtemp(join(tmpdir(), 'kql-query-bar-'));
    const result = await read(await bundle(entry, react, outDir));
    await rm(outDir, { recursive: true });
    return result;
  }

  // Each page is built on its own and when it is first asked for, so its chunks are as an application's.
  const scripts = new Map<string, string>();
  const builds: Record<string, Promise<void>> = {};
  const buildPage = (entry: string) =>
    (builds[entry] ??= built(entry, async (file) => {
      for (const [path, text] of await readScripts(dirname(file))) scripts.set(path, text);
    }));
  await buildPage('browser');
  const { renderBar, renderDashboard, renderLazy, NONCE } = await built(
    'server',
    (file) => import(pathToFileURL(file).href),
  );

  const server = createServer(async ({ url = '/' }, response) => {
    const { pathname, searchParams } = new URL(url, 'http://127.0.0.1');
    const script = scripts.get(pathname);
    if (script) return response.setHeader('content-type', 'text/javascript').end(script);
    const query = searchParams.get('query');
    const bar = query === null ? '' : renderBar({ query, language: 'kuery' });
    const entry = /^\/(bar-only|lazy)/.exec(url)?.[1] ?? 'browser';
    const served = { '/dashboard': renderDashboard, '/lazy?served': renderLazy }[url];
    await buildPage(entry);
    response.setHeader('content-type', 'text/html; charset=utf-8');
    response.setHeader('content-security-policy', `default-src 'self'; style-src 'nonce-${NONCE}'`);
    return response.end(
      `<!doctype html><html lang="en"><title>Test</title><main><h1>Test</h1>
      <div id="root">${served?.() ?? bar}</div>
      </main><script type="module" src="/${entry}.mjs"></script>`,
    );
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}

import { mkdtemp, rm } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build, mergeConfig } from 'vite';
import project from '../../../../vite.config.js';
import { readScripts } from '../scripts.js';

/** The major versions of React that the package supports. */
export type ReactVersion = 18 | 19;

const ENTRIES = { browser: ['browser', 'bar-only', 'lazy'], server: ['server'] };

async function bundle(side: 'browser' | 'server', react: ReactVersion, outDir: string) {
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
          ssr: side === 'server',
          emptyOutDir: false,
          minify: false,
          rolldownOptions: {
            input: Object.fromEntries(
              ENTRIES[side].map((name) => [
                name,
                fileURLToPath(new URL(`${name}-entry.tsx`, import.meta.url)),
              ]),
            ),
            output: { entryFileNames: '[name].mjs' },
          },
        },
      },
    ),
  );
  return join(outDir, `${side}.mjs`);
}

/**
 * Builds the test application and serves it on loopback, under a strict Content Security Policy.
 * The server renders a bar for `?query=`, and the dashboard parts at `/dashboard`. The page at
 * `/bar-only` imports nothing else of the package. The one at `/lazy` has the lazy bar, which the
 * server renders for `/lazy?served`.
 */
export async function serveApp(react: ReactVersion) {
  const outDir = await mkdtemp(join(tmpdir(), 'kql-query-bar-'));
  await bundle('browser', react, outDir);
  const scripts = await readScripts(outDir);
  const { renderBar, renderDashboard, renderLazy, NONCE } = await import(
    pathToFileURL(await bundle('server', react, outDir)).href
  );
  await rm(outDir, { recursive: true });

  const server = createServer(({ url = '/' }, response) => {
    const script = scripts.get(url);
    if (script) return response.setHeader('content-type', 'text/javascript').end(script);
    const query = new URL(url, 'http://127.0.0.1').searchParams.get('query');
    const bar = query === null ? '' : renderBar({ query, language: 'kuery' });
    const entry = /^\/(bar-only|lazy)/.exec(url)?.[1] ?? 'browser';
    const served = { '/dashboard': renderDashboard, '/lazy?served': renderLazy }[url];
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

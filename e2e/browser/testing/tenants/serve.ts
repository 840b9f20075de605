import { once } from 'node:events';
import { mkdir, mkdtemp, rm } from 'node:fs/promises';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'vite';
import project from '../../../../vite.config.js';
import { readScripts } from '../scripts.js';
import type { createApp } from './server.js';

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));

async function bundle(entry: string, outDir: string, ssr: boolean) {
  const { plugins, resolve } = project;
  const rolldownOptions = { input: here(entry), output: { entryFileNames: `${entry}.mjs` } };
  await build({
    plugins,
    resolve,
    configFile: false,
    publicDir: false,
    logLevel: 'error',
    build: { outDir, ssr, emptyOutDir: false, minify: false, rolldownOptions },
  });
  return join(outDir, `${entry}.mjs`);
}

/** Builds the application with two tenants, and serves it on loopback in front of an index. */
export async function serveTenants(cluster: Parameters<typeof createApp>[0]) {
  // Inside the project, where the server's bundle finds Express.
  const parent = here('../../../../test-results');
  await mkdir(parent, { recursive: true });
  const outDir = await mkdtemp(join(parent, 'tenants-'));
  await bundle('page.tsx', outDir, false);
  const scripts = await readScripts(outDir);
  const built = await import(pathToFileURL(await bundle('server.ts', outDir, true)).href);
  await rm(outDir, { recursive: true });

  const server = (built.createApp as typeof createApp)(cluster, scripts).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => server.close().closeAllConnections(),
  };
}

import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { test as base } from '@playwright/test';
import { serveApp } from '../../browser/testing/app/serve.js';

/** Starts a program that runs until the worker ends. */
type Start = (command: string, parameters?: string[], env?: NodeJS.ProcessEnv) => Promise<void>;

/** Tests on a desktop with a window manager, which gives windows the keyboard focus. */
export const test = base.extend<object, { start: Start; appUrl: string }>({
  start: [
    // Playwright reads a fixture's dependencies from this pattern.
    // eslint-disable-next-line no-empty-pattern
    async ({}, use) => {
      const children: ChildProcess[] = [];
      const start: Start = async (command, parameters = [], env = {}) => {
        const child = spawn(command, parameters, {
          stdio: 'ignore',
          env: { ...process.env, ...env },
        });
        children.push(child);
        await once(child, 'spawn').catch((cause) => {
          throw new Error(`${command} is not installed. .ci/run names the Debian packages.`, {
            cause,
          });
        });
      };
      await start('openbox');
      await use(start);
      for (const child of children.reverse()) child.kill('SIGKILL');
    },
    { scope: 'worker' },
  ],
  appUrl: [
    // eslint-disable-next-line no-empty-pattern
    async ({}, use) => {
      const { url, close } = await serveApp(19);
      await use(url);
      close();
    },
    { scope: 'worker', timeout: 180_000 },
  ],
});

// `npm run with-engine -- COMMAND…`: runs a command with ENGINE_URL set, and exits as it does.
// A node is started for the command, unless ENGINE_URL names a cluster already.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { versionAt } from './client.js';
import { exitWith } from './exit.js';
import { startEngine } from './start.js';

async function run([command, ...parameters]: string[]): Promise<number> {
  if (!command) throw new Error('Name a command, as in: npm run with-engine -- npx vitest');
  const given = process.env.ENGINE_URL?.replace(/\/+$/, '');
  const { url, stop } = given ? { url: given, stop: undefined } : await startEngine();
  try {
    const { distribution, number } = await versionAt(url).catch(({ message }: Error) => {
      throw new Error(`No engine answers at ${url}: ${message}`);
    });
    console.log(`Using ${distribution} ${number} at ${url}`);
    // Only a node that nothing else uses may have its cluster settings changed by a test.
    const env = { ...process.env, ENGINE_URL: url, ...(!given && { ENGINE_IS_OWN: '1' }) };
    const child = spawn(command, parameters, { env, stdio: 'inherit' });
    for (const signal of ['SIGINT', 'SIGTERM'] as const) {
      process.on(signal, () => child.kill(signal));
    }
    const [code] = (await once(child, 'exit')) as [number | null];
    return code ?? 1;
  } finally {
    await stop?.();
  }
}

process.exitCode = await run(process.argv.slice(2)).catch(exitWith);

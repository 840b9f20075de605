import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { engineNamed } from './engines.js';
import { fetchJars, installModules, NODES } from './jars.js';
import { findJava } from './java.js';

/** A node that answers requests. */
export interface Engine {
  url: string;
  /** Stops the node and deletes its data. */
  stop(): Promise<void>;
}

const LOOPBACK = '127.0.0.1';
const START_TIMEOUT = 180_000;
const JAVA_FLAGS = [
  '-Xmx768m',
  '-XX:+UseSerialGC',
  '-XX:TieredStopAtLevel=1',
  '--enable-native-access=ALL-UNNAMED',
];

function settingsOf(home: string, port: number): Record<string, unknown> {
  return {
    'path.home': home,
    'node.name': 'kql-query-bar',
    'discovery.type': 'single-node',
    'network.host': LOOPBACK,
    'http.port': port,
    'transport.port': 0,
    // Pages from this machine only, such as a local Storybook, may read the answers.
    'http.cors.enabled': true,
    'http.cors.allow-origin': String.raw`/https?://(localhost|127\.0\.0\.1)(:\d+)?/`,
    'http.cors.allow-headers': 'Authorization,Content-Type,Content-Length',
    // A nearly full disk would otherwise make every index read-only.
    'cluster.routing.allocation.disk.threshold_enabled': false,
    'indices.breaker.total.use_real_memory': false,
  };
}

/** Checks that a port is free. For 0, it finds one that is. */
async function freePort(port: number): Promise<number> {
  const server = createServer().listen(port, LOOPBACK);
  await once(server, 'listening').catch((cause: Error) => {
    throw new Error(`Cannot use port ${port}: ${cause.message}. Set ENGINE_PORT to another.`);
  });
  const { port: found } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return found;
}

/** Starts an empty single node on loopback: the kind that `ENGINE` names, on `ENGINE_PORT`. */
export async function startEngine(defaultPort = 0): Promise<Engine> {
  const engine = engineNamed(process.env.ENGINE || 'opensearch');
  const java = findJava(engine);
  const jars = fetchJars(engine);
  const port = await freePort(Number(process.env.ENGINE_PORT || defaultPort));

  const home = mkdtempSync(join(tmpdir(), `${engine.name}-`));
  for (const folder of ['config', 'plugins']) mkdirSync(join(home, folder));
  const classpath = installModules(engine, jars, home).join(delimiter);
  const settings = join(home, 'settings.json');
  writeFileSync(settings, JSON.stringify({ ...settingsOf(home, port), ...engine.settings }));
  const launcher = join(NODES, engine.launcher);
  // The node ends when its standard input closes, so it never outlives this process.
  const node = spawn(java, [...JAVA_FLAGS, '-cp', classpath, launcher, settings]);
  const ended = once(node, 'close').then(() => rmSync(home, { recursive: true, force: true }));
  const stop = (): Promise<void> => (node.kill('SIGKILL'), ended);

  let log = '';
  const isReady = await new Promise<boolean>((resolve) => {
    const read = (chunk: Buffer): void => {
      log = (log + chunk.toString()).slice(-10_000);
      if (/^ready$/m.test(log)) resolve(true);
    };
    node.stdout.on('data', read);
    node.stderr.on('data', read);
    void ended.then(() => resolve(false));
    setTimeout(resolve, START_TIMEOUT, false).unref();
  });
  if (isReady) return { url: `http://${LOOPBACK}:${port}`, stop };
  await stop();
  throw new Error(`The ${engine.name} node did not start:\n${log}`);
}

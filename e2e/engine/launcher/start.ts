import { spawn, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** A node that answers requests. */
export interface Engine {
  url: string;
  /** Stops the node and deletes its data. */
  stop(): Promise<void>;
}

const ENGINES = ['opensearch', 'elasticsearch'];
const LOOPBACK = '127.0.0.1';
const START_TIMEOUT = 180_000;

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

function missing(tool: string): Error {
  return new Error(
    `${tool} was not found. Starting an engine needs a JDK (17 or later) and Maven. ` +
      'Install them, or set ENGINE_URL to a cluster that is already running.',
  );
}

function findJava(): string {
  const { JAVA_HOME } = process.env;
  const java = JAVA_HOME ? join(JAVA_HOME, 'bin', 'java') : 'java';
  if (spawnSync(java, ['-version']).error) throw missing(`Java (${java})`);
  return java;
}

/** Has Maven fetch the jars of a pom, and remembers where they are until the pom changes. */
function classpathOf(folder: string): string {
  const pom = join(folder, 'pom.xml');
  const hash = createHash('sha256').update(readFileSync(pom)).digest('hex').slice(0, 12);
  const file = join(folder, 'target', `classpath-${hash}.txt`);
  const jars = (): string[] => readFileSync(file, 'utf8').trim().split(delimiter);
  if (!existsSync(file) || !jars().every(existsSync)) {
    console.log('Fetching the engine with Maven…');
    const goal = ['dependency:build-classpath', `-Dmdep.outputFile=${file}`];
    const maven = spawnSync('mvn', ['-B', '-q', '-f', pom, ...goal], { encoding: 'utf8' });
    if (maven.error) throw missing('Maven (mvn)');
    if (maven.status !== 0) throw new Error(`Maven could not fetch the engine:\n${maven.stdout}`);
  }
  return jars().join(delimiter);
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
  const name = process.env.ENGINE || 'opensearch';
  if (!ENGINES.includes(name)) throw new Error(`ENGINE must be ${ENGINES.join(' or ')}.`);
  const folder = fileURLToPath(new URL(name, import.meta.url));
  const java = findJava();
  const classpath = classpathOf(folder);
  const port = await freePort(Number(process.env.ENGINE_PORT || defaultPort));

  const home = mkdtempSync(join(tmpdir(), `${name}-`));
  const settings = join(home, 'settings.json');
  writeFileSync(settings, JSON.stringify(settingsOf(home, port)));
  const flags = ['-Xmx768m', '-XX:+UseSerialGC', '-XX:TieredStopAtLevel=1', '-cp', classpath];
  // The node ends when its standard input closes, so it never outlives this process.
  const node = spawn(java, [...flags, join(folder, 'Launcher.java'), settings]);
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
  throw new Error(`The ${name} node did not start:\n${log}`);
}

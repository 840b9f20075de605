import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { copyFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { EngineKind } from './engines.js';

/** The folder of the poms and the launchers. */
export const NODES = fileURLToPath(new URL('nodes', import.meta.url));

const pomOf = ({ name }: EngineKind): string => join(NODES, name, 'pom.xml');

/** Has Maven fetch an engine's jars, and remembers where they are until its pom changes. */
export function fetchJars(engine: EngineKind): string[] {
  const pom = pomOf(engine);
  const hash = createHash('sha256').update(readFileSync(pom)).digest('hex').slice(0, 12);
  const file = join(NODES, engine.name, 'target', `classpath-${hash}.txt`);
  const jars = (): string[] => readFileSync(file, 'utf8').trim().split(delimiter);
  if (!existsSync(file) || !jars().every(existsSync)) {
    console.log(`Fetching ${engine.name} with Maven…`);
    const goal = ['dependency:build-classpath', `-Dmdep.outputFile=${file}`];
    const maven = spawnSync('mvn', ['-B', '-q', '-f', pom, ...goal], { encoding: 'utf8' });
    if (maven.error) {
      throw new Error(
        'Maven (mvn) was not found. Install it, or set ENGINE_URL to a cluster that is already running.',
      );
    }
    if (maven.status !== 0) throw new Error(`Maven could not fetch the engine:\n${maven.stdout}`);
  }
  return jars();
}

/** Copies the jars of each module into its folder, and gives those that are left for the server. */
export function installModules(engine: EngineKind, jars: string[], home: string): string[] {
  const version = /<engine\.version>(.*?)</.exec(readFileSync(pomOf(engine), 'utf8'))?.[1];
  const visible = new Map<string | undefined, string[]>();
  for (const module of engine.modules ?? []) {
    const folder = join(home, 'modules', module.name);
    mkdirSync(folder, { recursive: true });
    // The engine refuses a module that repeats a jar of the one it extends.
    const inherited = visible.get(module.extends) ?? [];
    const own = jars.filter((jar) => module.jars.test(basename(jar)) && !inherited.includes(jar));
    visible.set(module.name, [...inherited, ...own]);
    for (const jar of own) copyFileSync(jar, join(folder, basename(jar)));
    const descriptor = [
      `name=${module.name}`,
      `description=${module.name}`,
      `version=${version}`,
      `elasticsearch.version=${version}`,
      `java.version=${engine.java}`,
      `classname=${module.className}`,
      `extended.plugins=${module.extends ?? ''}`,
    ];
    writeFileSync(join(folder, 'plugin-descriptor.properties'), descriptor.join('\n'));
  }
  const inModules = new Set([...visible.values()].flat());
  return jars.filter((jar) => !inModules.has(jar));
}

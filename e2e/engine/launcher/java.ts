import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import type { EngineKind } from './engines.js';

interface Jdk {
  command: string;
  version: number;
}

/** Where package managers and installers put JDKs, one to a folder. */
const JDK_FOLDERS = [
  '/usr/lib/jvm',
  '/Library/Java/JavaVirtualMachines',
  join(homedir(), '.sdkman/candidates/java'),
  join(homedir(), '.jdks'),
];

const commandIn = (home: string): string => join(home, 'bin', 'java');

/** The JDK that a command runs. A JRE does not count, since a launcher is run from its source. */
function jdkOf(command: string): Jdk[] {
  const { stdout } = spawnSync(command, ['--list-modules'], { encoding: 'utf8' });
  const version = /^jdk\.compiler@(\d+)/m.exec(stdout ?? '')?.[1];
  return version ? [{ command, version: Number(version) }] : [];
}

function installedJdks(): Jdk[] {
  return JDK_FOLDERS.filter(existsSync)
    .flatMap((folder) => readdirSync(folder).map((name) => join(folder, name)))
    .flatMap((home) => [home, join(home, 'Contents/Home')])
    .map(commandIn)
    .filter(existsSync)
    .flatMap(jdkOf)
    .sort((a, b) => a.version - b.version);
}

/**
 * The `java` command of a JDK that is new enough for an engine: the one in `JAVA_HOME`, the one on
 * the path, or else the oldest such that is installed.
 */
export function findJava({ name, java: needed }: Pick<EngineKind, 'name' | 'java'>): string {
  const { JAVA_HOME } = process.env;
  const isNewEnough = ({ version }: Jdk): boolean => version >= needed;
  const chosen = [...(JAVA_HOME ? [commandIn(JAVA_HOME)] : []), 'java'].flatMap(jdkOf);
  const jdks = chosen.some(isNewEnough) ? chosen : [...chosen, ...installedJdks()];
  const jdk = jdks.find(isNewEnough);
  if (jdk) return jdk.command;
  const versions = [...new Set(jdks.map(({ version }) => version))].join(', ');
  throw new Error(
    `${name} needs JDK ${needed} or later (found: ${versions || 'none'}). Install one, or point ` +
      'JAVA_HOME at one, or set ENGINE_URL to a cluster that is already running.',
  );
}

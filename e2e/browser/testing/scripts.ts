import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';

/** The scripts of a build for the browser, by their path on a server. */
export async function readScripts(outDir: string): Promise<Map<string, string>> {
  const names = (await readdir(outDir, { recursive: true })).filter((name) => /\.m?js$/.test(name));
  const texts = await Promise.all(names.map((name) => readFile(join(outDir, name), 'utf8')));
  return new Map(names.map((name, at) => [`/${name.replaceAll('\\', '/')}`, texts[at]!]));
}

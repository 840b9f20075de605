import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const near = (path: string) => fileURLToPath(new URL(path, import.meta.url));

// Other projects' data lives beside the checkout. cases/README.md lists it.
const folders = [near('../../cases'), process.env.CASES_DIR ?? near('../../../shared/cases')];

const pathOf = (name: string) => folders.map((folder) => `${folder}/${name}`).find(existsSync);

/** Whether the cases from other projects are there. Tests that need them are skipped otherwise. */
export const hasOutsideCases = pathOf('kql-detection-rules.jsonl') !== undefined;

function read(name: string) {
  const path = pathOf(name);
  if (!path) throw new Error(`${name} is in none of ${folders.join(', ')}.`);
  return readFileSync(path, 'utf8');
}

/** Reads a JSON file of the reference cases. */
export const readCaseFile = (name: string) => JSON.parse(read(name));

/** Reads a file with one case on each line. */
export const readCases = (name: string) =>
  read(name)
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));

import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

// The reference cases hold other projects' data, so they live beside the checkout and not in it.
const folder =
  process.env.CASES_DIR ?? fileURLToPath(new URL('../../../shared/cases', import.meta.url));

/** Whether the reference cases are there. Tests that need them are skipped otherwise. */
export const hasCases = existsSync(folder);

/** Reads a JSON file of the reference cases. */
export const readCaseFile = (name: string) => JSON.parse(readFileSync(`${folder}/${name}`, 'utf8'));

/** Reads a file with one case on each line. */
export const readCases = (name: string) =>
  readFileSync(`${folder}/${name}`, 'utf8')
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));

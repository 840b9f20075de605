import { readFileSync } from 'node:fs';

/** The text of a file in this folder. */
export const fixture = (name: string) => readFileSync(new URL(name, import.meta.url), 'utf8');

import { readdirSync } from 'node:fs';

/** The paths of the README and of every page of the manual. */
export const pages = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

const built = (file: string): string => new URL(`../dist/${file}`, import.meta.url).href;

/** The built `/core`, which is what users run. */
export const core = (await import(built('core.js'))) as typeof import('kql-query-bar/core');

const { readers } = (await import(
  built('languages/readers.js')
)) as typeof import('../src/languages/readers.js');

/** The built KQL parser, configured as the editor uses it. */
export const kqlParser = readers.kuery.parser;

import type { LRParser } from '@lezer/lr';

const built = (file: string): string => new URL(`../dist/${file}`, import.meta.url).href;

/** The built `/core`, which is what users run. */
export const core = (await import(built('core.js'))) as typeof import('kql-query-bar/core');

/** The built KQL parser. */
export const { parser: kqlParser } = (await import(built('grammar/kql.grammar.js'))) as {
  parser: LRParser;
};

import type { LRParser } from '@lezer/lr';

/** The parser that the build generates from kql.grammar. */
export const parser: LRParser;

import type { LRParser } from '@lezer/lr';

/** The parser that the build generates from lucene.grammar. */
export const parser: LRParser;

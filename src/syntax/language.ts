import type { Tree } from '@lezer/common';
import type { LRParser } from '@lezer/lr';
import type { QueryNode } from '../query/ast.js';
import type { BrokenRule } from './broken-rule.js';

/** The AST of a text, or the broken rules that keep it from having one. */
export type Reading = QueryNode | BrokenRule[];

/** How much text Lezer packs into one flat buffer. With its default, deep nesting needs far more memory. */
export const BUFFER_LENGTH = 4096;

/** What it takes to parse a language. */
export interface Reader {
  parser: LRParser;
  /** Matches each bracket that nests, and each stretch (such as a phrase) that hides brackets. */
  brackets(text: string): RegExp;
  /** Characters that can close a token far before them, which Lezer does not always keep track of. */
  farReaching?: RegExp;
  read(text: string, tree: Tree): Reading;
}

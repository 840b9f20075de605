import type { Tree } from '@lezer/common';
import type { LRParser } from '@lezer/lr';
import type { ErrorFinding } from '../messages/finding.js';
import type { QueryNode } from '../query/ast.js';

/** The AST of a text, or the syntax errors that keep it from having one. */
export type Reading = QueryNode | ErrorFinding[];

/** What it takes to parse a language. */
export interface Reader {
  parser: LRParser;
  /** Matches each bracket that nests, and each stretch (such as a phrase) that hides brackets. */
  brackets(text: string): RegExp;
  read(text: string, tree: Tree): Reading;
}

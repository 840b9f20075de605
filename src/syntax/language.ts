import type { Parser, Tree } from '@lezer/common';
import type { LRParser } from '@lezer/lr';
import type { QueryNode } from '../query/ast.js';
import type { Defect } from './defects.js';

/** The AST of a text, or the defects that keep it from having one. */
export type Reading = QueryNode | Defect[];

/**
 * Has Lezer pack four times as much text into each flat buffer, so that deep nesting needs far
 * fewer objects. It sets the option in place, since the copy that `configure` makes is slower.
 */
export function withLongBuffers(parser: LRParser): LRParser {
  return Object.assign(parser, { bufferLength: 4096 });
}

/** The parser of a dialect. V8 makes the copy from `configure` fast once it is a prototype. */
export function inDialect(parser: LRParser, dialect: string): Parser {
  return Object.create(parser.configure({ dialect })) as Parser;
}

/** What it takes to parse a language. */
export interface Reader {
  parser: LRParser;
  /** Faster, with a tree that gives the same AST but is too coarse to explain defects from. */
  quickParser?: Parser;
  /** Matches each bracket that nests, and each stretch (such as a phrase) that hides brackets. */
  brackets(text: string): RegExp;
  /** Characters that can close a token far before them, which Lezer does not always keep track of. */
  farReaching?: RegExp;
  read(text: string, tree: Tree): Reading;
}

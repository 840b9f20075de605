import type { Tree } from '@lezer/common';
import { holeInKql } from '../kql/hole.js';
import { simplifyKql } from '../kql/simplify.js';
import { holeInLucene } from '../lucene/hole.js';
import { simplifyLucene } from '../lucene/simplify.js';
import type { QueryNode } from '../query/ast.js';
import type { Language, Span } from '../query/query.js';
import type { Hole } from '../syntax/hole.js';

interface Rewriter {
  /** Gives an AST with the same hits and no needless groups, negations or repeated fields. */
  simplify(ast: QueryNode): QueryNode;
  /** Tells what a value that stands at `span` of a parsed template would be a part of. */
  holeAt(span: Span, text: string, tree: Tree): Hole;
}

/** What programs that write queries need of each language, and the bar does not. */
export const rewriters: Record<Language, Rewriter> = {
  kuery: { simplify: simplifyKql, holeAt: holeInKql },
  lucene: { simplify: simplifyLucene, holeAt: holeInLucene },
};

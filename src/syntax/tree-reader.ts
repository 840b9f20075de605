import type { Tree, TreeCursor } from '@lezer/common';
import type { QueryNode } from '../query/ast.js';
import { MAX_DIAGNOSTICS } from '../query/limits.js';
import type { BrokenRule } from './broken-rule.js';
import type { Reading } from './language.js';

/** Stands in for a part that breaks a rule. No AST that holds it is ever given out. */
export const BROKEN: QueryNode = { type: 'all', from: 0, to: 0 };

/** Enough for as many errors as are reported, since one mistake seldom breaks ten rules. */
const MAX_BROKEN_RULES = 10 * MAX_DIAGNOSTICS;

/** Builds an AST in one pass of a cursor. Each method leaves the cursor on the node it was on. */
export abstract class TreeReader<Kind extends BrokenRule['kind']> {
  protected readonly brokenRules: BrokenRule<Kind>[] = [];
  protected readonly cursor: TreeCursor;
  protected readonly text: string;

  constructor(text: string, tree: Tree) {
    this.text = text;
    this.cursor = tree.cursor();
  }

  /** The AST, unless the tree breaks a rule. */
  read(): Reading {
    const blank: QueryNode = { type: 'all', from: 0, to: this.text.length };
    const ast = this.cursor.firstChild() ? this.query() : blank;
    return this.brokenRules.length ? this.brokenRules : ast;
  }

  /** Reads the whole query, from its first node on. */
  protected abstract query(): QueryNode;

  protected at(term: number): boolean {
    return this.cursor.type.id === term;
  }

  protected source(): string {
    return this.text.slice(this.cursor.from, this.cursor.to);
  }

  protected breaks(kind: Kind, at = this.cursor.from): QueryNode {
    if (this.brokenRules.length < MAX_BROKEN_RULES)
      this.brokenRules.push({ kind, at, node: this.cursor.node });
    return BROKEN;
  }
}

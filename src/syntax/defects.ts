import type { SyntaxNode } from '@lezer/common';
import type { ErrorFinding } from '../messages/finding.js';
import { MAX_DIAGNOSTICS } from '../query/limits.js';

/** An error, and the offset up to which further defects are only its consequences. */
export interface Explanation extends ErrorFinding {
  covers?: number;
  /** Further mistakes of the same kind in the stretch that it covers. */
  others?: ErrorFinding[];
}

/** A place where a tree breaks the rules of its language. */
export interface Defect {
  /** Where the text stops making sense. */
  at: number;
  node: SyntaxNode;
  /** Works out which mistake led here. */
  explain(node: SyntaxNode, text: string): Explanation;
}

/** Gives one error for each mistake, however many defects it caused. */
export function explainDefects(defects: Defect[], text: string): ErrorFinding[] {
  const errors: ErrorFinding[] = [];
  let covered = -1;
  for (const { at, node, explain } of defects.sort((a, b) => a.at - b.at)) {
    if (at < covered) continue;
    const error = explain(node, text);
    covered = Math.max(error.covers ?? error.to, at + 1);
    if (errors.push(error, ...(error.others ?? [])) >= MAX_DIAGNOSTICS) break;
  }
  return errors.slice(0, MAX_DIAGNOSTICS).sort((a, b) => a.from - b.from);
}

/** The children of a node. */
export function childrenOf(node: SyntaxNode): SyntaxNode[] {
  const children: SyntaxNode[] = [];
  for (let child = node.firstChild; child; child = child.nextSibling) children.push(child);
  return children;
}

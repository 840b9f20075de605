import type { SyntaxNode } from '@lezer/common';
import type { ErrorFinding } from '../messages/finding.js';

/** A place where a tree breaks a rule of its language. One mistake can cause several. */
export interface BrokenRule<Kind extends ErrorFinding['key'] = ErrorFinding['key']> {
  /** The broken rule, as the key of a message that states it. */
  kind: Kind;
  node: SyntaxNode;
  /** Where the text stops making sense. */
  at: number;
}

/** An error, and the offset up to which further broken rules are only its consequences. */
export interface SyntaxFinding extends ErrorFinding {
  covers?: number;
  /** Further mistakes of the same kind in the stretch that it covers. */
  others?: ErrorFinding[];
}

/** Works out which mistake led to a broken rule, and how to fix it. */
export type Explainer = (node: SyntaxNode, text: string) => SyntaxFinding;

/** The fix that adds what is missing at an offset. */
export function insertion(offset: number, insert: string): ErrorFinding['edits'][number] {
  return { from: offset, to: offset, insert, label: 'fix.insert' };
}

/** The children of a node. */
export function childrenOf(node: SyntaxNode): SyntaxNode[] {
  const children: SyntaxNode[] = [];
  for (let child = node.firstChild; child; child = child.nextSibling) children.push(child);
  return children;
}

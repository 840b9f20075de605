import { finding } from '../messages/finding.js';
import type { Explain } from './read.js';

/**
 * States the first rule that a query breaks, without working out the mistake or a fix. Outside
 * Node, `#explain` resolves here, which keeps a fifth off a bundle that only compiles queries.
 */
export const explain: Explain = (defects) => {
  // An open quote makes nonsense of what follows it.
  const first = defects.find(({ kind }) => kind === 'unclosed-quote') ?? defects[0];
  if (!first) return [];
  const { from, to } = first.node;
  return [finding(first.kind, { from, to: Math.max(to, from + 1) })];
};

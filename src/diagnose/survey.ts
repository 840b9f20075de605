// The first request of a diagnosis: the whole search, and its clauses alone and left out.

import { isRejected } from '../check/values/rejected.js';
import type { CountedSearch } from '../index-pattern/counting.js';
import type { ClauseHits } from './diagnosis.js';
import type { Inquiry } from './inquiry.js';
import { allWithin, clausesOf, isLeaf, type Operand } from './operands.js';

/** The most clauses that are counted. */
export const MAX_CLAUSES = 20;
/** The most operands that are counted, which includes the values of or-lists. */
const MAX_OPERANDS = 80;

function searchesOf(inquiry: Inquiry): (CountedSearch | undefined)[] {
  const clauses = clausesOf(inquiry.root);
  const operands = allWithin(inquiry.root);
  inquiry.counter.isIncomplete ||= clauses.length > MAX_CLAUSES || operands.length > MAX_OPERANDS;
  return [
    inquiry.without(),
    ...clauses
      .slice(0, MAX_CLAUSES)
      .flatMap((clause) => [inquiry.only(clause), inquiry.without(clause)]),
    ...operands
      .slice(0, MAX_OPERANDS)
      .flatMap((operand) => [inquiry.only(operand), isLeaf(operand) && inquiry.tested(operand)])
      .map((search) => search || undefined),
  ];
}

function valuesOf({ node }: Operand): string[] {
  if (node.type === 'term') return [node.value.text];
  if (node.type === 'regex') return [node.source];
  const ends = node.type === 'range' ? [node.lower, node.upper] : [];
  return ends.flatMap((end) => end?.value.text ?? []);
}

/** Whether the type of a leaf's field cannot take its value. */
function isInvalid(leaf: Operand, inquiry: Inquiry): boolean {
  const { node, clause } = leaf;
  return (clause ? inquiry.fieldsOf(leaf) : []).some((field) =>
    node.type === 'range'
      ? [node.lower, node.upper].some((end) => end && isRejected(end.value, field, true))
      : node.type === 'term' && isRejected(node.value, field, false),
  );
}

/** How much speaks for a leaf as the cause of a refusal, given the engine's words for it. */
function suspicion(leaf: Operand, reason: string, inquiry: Inquiry): number {
  const { node, clause, nestedPath } = leaf;
  const words = new Set(reason.split(/[\s"'[\]():,]+/));
  const isNamed = (text: string): boolean =>
    words.has(text) || (text.length > 4 && reason.includes(text));
  const isPattern = node.type === 'regex' || (node.type === 'term' && !!node.value.pattern);
  const isCostly = isPattern || nestedPath !== undefined || 'tilde' in node;
  const [field, other] = inquiry.fieldsOf(leaf);
  const isUsual = node.type === 'term' && field?.type === 'string' && !field.scripted && !other;
  const signs = [
    valuesOf(leaf).some(isNamed),
    clause !== undefined && isNamed(clause.field.text),
    isCostly,
    !isUsual,
  ];
  return signs.reduce((sum, sign) => sum * 2 + Number(sign), 0);
}

/** The leaves to try without: the most suspect, or half of them if nothing tells them apart. */
function likeliest(leaves: readonly Operand[], reason: string, inquiry: Inquiry): Operand[] {
  const scores = leaves.map((leaf) => suspicion(leaf, reason, inquiry));
  const top = scores.reduce((a, b) => Math.max(a, b), 0);
  const worst = leaves.filter((_, position) => scores[position] === top);
  return worst.length < leaves.length ? worst : leaves.slice(0, Math.max(1, leaves.length >> 1));
}

/** Narrows down the leaves that the search fails on, until the rest of it can be counted. */
async function setRefusedAside(inquiry: Inquiry, reason: string): Promise<boolean> {
  const { counter } = inquiry;
  const leaves = allWithin(inquiry.root)
    .filter(isLeaf)
    .filter(({ node }) => node.type !== 'all');
  // A provider that answers for each search by itself has already told.
  const isKnown = leaves.some((leaf) => counter.count(inquiry.tested(leaf)));
  const certain = leaves.filter((leaf) =>
    isKnown ? counter.answer(inquiry.tested(leaf))?.refused : isInvalid(leaf, inquiry),
  );
  async function worksWithout(suspects: readonly Operand[]): Promise<boolean> {
    inquiry.refused = new Set([...certain, ...suspects]);
    await counter.run(searchesOf(inquiry));
    return counter.count(inquiry.without()) !== undefined;
  }
  if (certain.length && (await worksWithout([]))) return true;

  let suspects = leaves.filter((leaf) => !certain.includes(leaf));
  let smallest: Operand[] | undefined;
  while (counter.requestsLeft && suspects.length && smallest?.length !== 1) {
    // The last request must succeed, so it takes no chance on fewer.
    const isLastChance = counter.requestsLeft === 1 && !smallest;
    const tried = isLastChance ? suspects : likeliest(suspects, reason, inquiry);
    if (await worksWithout(tried)) suspects = smallest = tried;
    else suspects = suspects.filter((leaf) => !tried.includes(leaf));
  }
  inquiry.refused = new Set([...certain, ...(smallest ?? [])]);
  inquiry.isRefusalUnsure = smallest?.length !== 1;
  return smallest !== undefined;
}

/**
 * Counts the search and its parts. Leaves that the engine refuses are set aside.
 *
 * @throws {Error} if the search is refused, and no clause can be found to be the reason.
 */
export async function survey(inquiry: Inquiry): Promise<void> {
  const whole = inquiry.without();
  await inquiry.counter.run(searchesOf(inquiry));
  const { refused, reason = '' } = inquiry.counter.answer(whole) ?? {};
  if (!refused || (await setRefusedAside(inquiry, reason))) return;
  throw new Error('The search was refused, and no one clause is the reason.', { cause: reason });
}

/** The counts of the clauses, once the survey has run. */
export function clauseHits(inquiry: Inquiry): ClauseHits[] {
  const { counter, root } = inquiry;
  return clausesOf(root)
    .slice(0, MAX_CLAUSES)
    .flatMap((clause) => {
      const { from, to } = clause;
      const refused = allWithin(clause).some((operand) => inquiry.refused.has(operand));
      const hits = refused ? 0 : counter.hits(inquiry.only(clause));
      const hitsWithout = counter.hits(inquiry.without(clause));
      if (hits === undefined || hitsWithout === undefined) return [];
      return { from, to, hits, hitsWithout, ...(refused && { refused }) };
    });
}

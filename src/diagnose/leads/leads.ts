// Decides from the survey's counts what is worth looking into.

import type { Inquiry } from '../inquiry.js';
import { allWithin, isLeaf, isNegated, membersOf, pathTo, type Operand } from '../operands.js';
import type { Lead } from '../suspect.js';
import { MAX_CLAUSES } from '../survey.js';
import { conflictLead, haveOneField, negationSuspect } from './conflicts.js';
import { contextLead } from './context.js';
import { deadLeafLead, idleLeafLead, letterCaseLead } from './leaves.js';

/** The most leaves whose values are looked into. */
const MOST_LEAVES = 6;
/** The most fields in which their values are tried, all leaves together. */
const MOST_FIELDS = 120;

/** The largest part of the query around a leaf that the whole search requires. */
function requiredPartOf(leaf: Operand): Operand {
  const path = pathTo(leaf);
  const isEnd = (one: Operand, at: number): boolean =>
    isNegated(one) || path[at + 1]?.role !== 'required';
  return path.find(isEnd) ?? leaf;
}

function capped<Item>(items: readonly Item[], { counter }: Inquiry): Item[] {
  counter.isIncomplete ||= items.length > MOST_LEAVES;
  return items.slice(0, MOST_LEAVES);
}

/** Goes down from an operand without hits to the leaves, negations and conflicts that explain it. */
function trace(operand: Operand, dead: Operand[], inquiry: Inquiry): Lead[] {
  const { counter } = inquiry;
  if (operand.node.type === 'all') return [];
  if (isNegated(operand)) {
    // Where there are no documents, every negation leaves none.
    const everything = inquiry.searchFor('');
    const suspects: Lead['suspects'] = () =>
      counter.hits(everything) ? [negationSuspect(operand, true, inquiry)] : [];
    return [{ searches: [everything], suspects }];
  }
  if (isLeaf(operand)) {
    dead.push(operand);
    return [];
  }

  const hitsOf = (one: Operand): number | undefined => counter.hits(inquiry.only(one));
  const members = membersOf(operand).slice(0, 4 * MAX_CLAUSES);
  const required = members.filter(({ role }) => role === 'required');
  const alternatives = members.filter(({ role }) => role === 'alternative');
  const empty = [...required, ...(alternatives.some(hitsOf) ? [] : alternatives)].filter(
    (member) => hitsOf(member) === 0,
  );
  const leads = empty.flatMap((member) => trace(member, dead, inquiry));
  const live = required.filter(hitsOf).slice(0, MAX_CLAUSES);
  const freeing = (member: Operand): boolean => !!counter.hits(inquiry.without(member));
  if (!live.length) return leads;
  // In `status:500 and status:503`, `or` was meant even if there is no 503 here.
  const twinsOf = (one: Operand): Operand[] =>
    required.filter((other) => isLeaf(other) && haveOneField([one, other], inquiry));
  const twins = empty.map(twinsOf).find((all) => all.some(hitsOf) && !all.every(hitsOf));
  if (empty.some(freeing)) return twins ? [...leads, conflictLead(twins, inquiry)] : leads;
  const cases = live.filter((member) => isLeaf(member) && !isNegated(member) && freeing(member));
  return [
    ...leads,
    conflictLead(live, inquiry),
    ...cases.slice(0, MOST_LEAVES).map((leaf) => letterCaseLead(leaf, inquiry)),
  ];
}

/** The leads of a search that finds nothing, or that the engine refuses. */
export async function leadsWithoutHits(inquiry: Inquiry): Promise<Lead[]> {
  const { counter, refused, root, pattern } = inquiry;
  const found = [...refused];
  const isEmpty = counter.hits(inquiry.without()) === 0;
  const others = isEmpty ? trace(root, found, inquiry) : [];
  const dead = capped(found, inquiry);

  const obstacleOf = (leaf: Operand): Operand => (refused.has(leaf) ? leaf : requiredPartOf(leaf));
  const rest = inquiry.without(...found.map(requiredPartOf));
  const most = Math.floor(MOST_FIELDS / dead.length);
  // Two more requests must be left: one to look for values, and one to count the repairs.
  const mustChoose = pattern.fields.length > most && counter.requestsLeft > 2;
  const withData = new Set(mustChoose ? await counter.fieldsWithData() : []);
  return [
    ...(isEmpty ? [contextLead(inquiry)] : []),
    ...others,
    ...dead.map((leaf) => deadLeafLead(leaf, obstacleOf(leaf), rest, { most, withData }, inquiry)),
  ];
}

/** The leads of a search that has hits: the leaves that make no difference to them. */
export function leadsWithHits(inquiry: Inquiry): Lead[] {
  const { counter, root } = inquiry;
  const whole = counter.count(inquiry.without());
  // In a part of the data, finding nothing proves nothing.
  if (whole?.lowerBound) return [];
  const idle = allWithin(root)
    .filter(isLeaf)
    .slice(0, 4 * MAX_CLAUSES)
    .flatMap((leaf): [Operand, 'dead-value' | 'needless-negation'][] => {
      const isDead = counter.hits(inquiry.tested(leaf)) === 0;
      if (!isNegated(leaf)) return isDead && leaf.role !== 'required' ? [[leaf, 'dead-value']] : [];
      const isRequired = requiredPartOf(leaf) === leaf;
      const isIdle = isDead || (isRequired && counter.hits(inquiry.without(leaf)) === whole?.hits);
      return isIdle ? [[leaf, 'needless-negation']] : [];
    })
    .sort(([a], [b]) => a.from - b.from);
  return capped(idle, inquiry).map(([leaf, code]) =>
    idleLeafLead(leaf, requiredPartOf(leaf), code, inquiry),
  );
}

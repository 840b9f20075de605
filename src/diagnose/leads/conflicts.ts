// Leads on clauses that each find something, but nothing together.

import type { Span } from '../../query/query.js';
import { deletion, type Edit } from '../edits.js';
import type { Inquiry } from '../inquiry.js';
import { isNegated, type Operand } from '../operands.js';
import type { Idea, Lead, Suspect } from '../suspect.js';
import { removal, shown } from './leaves.js';

const MOST_PAIRS = 45;
const MOST_CONFLICTS = 3;

type Pair = readonly [Operand, Operand];

/** The text between each two operands of a list. */
function gapsOf({ children }: Operand): Span[] {
  return children
    .slice(1)
    .map(({ from }, position) => ({ from: children[position]?.to ?? from, to: from }));
}

/** Whether `and` is all that joins a list, which in Lucene may also be `+` or a space. */
function isPlainChain(list: Operand, inquiry: Inquiry): boolean {
  return gapsOf(list).every((gap) => /and|&&/i.test(inquiry.source(gap)));
}

function joining(group: readonly Operand[], inquiry: Inquiry): Edit {
  const [first, ...others] = group as [Operand, ...Operand[]];
  const or = ` ${inquiry.spelling.or} `;
  const list = first.parent;
  const isWholeList =
    list?.children.length === group.length &&
    group.every(({ parent, from, body }) => parent === list && from === body.from);
  if (isWholeList) return { changes: gapsOf(list).map((gap) => ({ ...gap, insert: or })) };
  const insert = `(${group.map(({ body }) => inquiry.source(body)).join(or)})`;
  return { changes: [{ from: first.body.from, to: first.body.to, insert }], remove: others };
}

/** Whether two operands are written with the same field. */
export function haveOneField([a, b]: Pair, inquiry: Inquiry): boolean {
  const name = inquiry.nameOf(a)?.text;
  return name !== undefined && name === inquiry.nameOf(b)?.text;
}

function exclusiveSuspect(pair: Pair, all: readonly Pair[], inquiry: Inquiry): Suspect {
  const { say, spelling } = inquiry;
  const [first, second] = pair;
  // Three values of one field all need the `or`.
  const further = all.filter((other) => other[0] === first && haveOneField(other, inquiry));
  const group = haveOneField(pair, inquiry) ? [first, ...further.map(([, last]) => last)] : pair;
  const label = say.text('repair.join', { operator: spelling.or });
  const texts = { first: shown(first, inquiry), second: shown(second, inquiry) };
  const message = say.text('diagnosis.exclusive-clauses', texts);
  return {
    from: first.from,
    to: group.at(-1)?.to ?? second.to,
    obstacle: group.find((one) => inquiry.counter.hits(inquiry.only(one)) === 0) ?? first,
    ideas: [
      { label, ...joining(group, inquiry) },
      removal(first, inquiry),
      removal(second, inquiry),
    ],
    verdict: () => ({ code: 'exclusive-clauses', message }),
  };
}

/** A negated operand that leaves no hits. It is certain when it leaves none by itself. */
export function negationSuspect(operand: Operand, isCertain: boolean, inquiry: Inquiry): Suspect {
  const { say } = inquiry;
  const { from, to, parent, negations } = operand;
  const message = say.text('diagnosis.negation', { text: shown(operand, inquiry) });
  const changes = negations.slice(0, 1).map(deletion);
  const label = say.text('repair.remove', { text: inquiry.source(changes[0] ?? operand).trim() });
  const tested = JSON.stringify(inquiry.tested(operand));
  const isRepeat = parent?.children.some((other) => JSON.stringify(inquiry.only(other)) === tested);
  const canTurn = !isRepeat && (!parent || isPlainChain(parent, inquiry));
  const turned: Idea[] = canTurn ? [{ label, changes }] : [];
  return {
    from,
    to,
    obstacle: isCertain ? operand : undefined,
    ideas: [...turned, removal(operand, inquiry)],
    verdict: (best) => (best || isCertain ? { code: 'negation', message } : undefined),
  };
}

function tooNarrowSuspect(operand: Operand, inquiry: Inquiry): Suspect {
  const message = inquiry.say.text('diagnosis.too-narrow', { text: shown(operand, inquiry) });
  return {
    from: operand.from,
    to: operand.to,
    ideas: [removal(operand, inquiry)],
    verdict: (best) => best && { code: 'too-narrow', message },
  };
}

/** Operands that are all required and all find something, but perhaps nothing together. */
export function conflictLead(members: readonly Operand[], inquiry: Inquiry): Lead {
  const { counter } = inquiry;
  const positive = members.filter((member) => !isNegated(member));
  // If the search has hits without a third operand, these two do not exclude each other.
  const freeing = members.filter((member) => counter.hits(inquiry.without(member)));
  const pairs = positive
    .flatMap((a, position) => positive.slice(position + 1).map((b): Pair => [a, b]))
    .filter((pair) => freeing.every((member) => pair.includes(member)))
    .sort((a, b) => Number(haveOneField(b, inquiry)) - Number(haveOneField(a, inquiry)))
    .slice(0, MOST_PAIRS);

  return {
    searches: pairs.map((pair) => inquiry.only(...pair)),
    suspects() {
      const exclusive = pairs.filter((pair) => counter.hits(inquiry.only(...pair)) === 0);
      const apart: Pair[] = [];
      for (const pair of exclusive) {
        if (!apart.flat().some((member) => pair.includes(member))) apart.push(pair);
      }
      const negated = members.filter(isNegated).map((one) => negationSuspect(one, false, inquiry));
      const narrow = (apart.length ? [] : positive).toReversed();
      return [
        ...apart.slice(0, MOST_CONFLICTS).map((pair) => exclusiveSuspect(pair, exclusive, inquiry)),
        ...negated,
        ...narrow.map((member) => tooNarrowSuspect(member, inquiry)),
      ];
    },
  };
}

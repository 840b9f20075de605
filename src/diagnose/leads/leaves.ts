// Leads on a single leaf that finds nothing.

import type { CountedSearch } from '../../index-pattern/counting.js';
import type { Literal } from '../../query/ast.js';
import { isLoneStar } from '../../query/pattern.js';
import { fullName } from '../../query/visit.js';
import { previewOf } from '../../suggest/variables.js';
import type { Inquiry } from '../inquiry.js';
import type { Operand } from '../operands.js';
import type { Idea, Lead, Suspect } from '../suspect.js';
import { otherFields, type FieldBudget } from './other-fields.js';
import { similarValues } from './similar-values.js';

/** The value of a leaf, if the user wrote one out that could be misspelt. */
function writtenValueOf({ node }: Operand): Literal | undefined {
  if (node.type !== 'term' || isLoneStar(node.value)) return undefined;
  return node.value.values ? undefined : node.value;
}

/** An operand as it is named in a message: a value of a list gets its field. */
export function shown(operand: Operand, inquiry: Inquiry): string {
  const { clause, from, negations } = operand;
  const source = inquiry.source(operand);
  if (!clause || clause.from >= from) return source;
  return `${inquiry.source(clause.field)}:${negations.length ? `(${source})` : source}`;
}

/** The idea of doing without an operand. */
export function removal(operand: Operand, inquiry: Inquiry): Idea {
  const label = inquiry.say.text('repair.remove', { text: inquiry.source(operand) });
  return { label, remove: [operand], drops: true };
}

function fieldNameOf(leaf: Operand, inquiry: Inquiry): string | undefined {
  const name = inquiry.nameOf(leaf);
  return name && !name.pattern ? fullName(name.text, leaf.nestedPath) : undefined;
}

/** Says that a leaf finds nothing. If it does outside the filters and the time range, it says "here". */
function noMatchMessage(leaf: Operand, inquiry: Inquiry): string {
  const { say, counter } = inquiry;
  const here = counter.hits(inquiry.anywhere(inquiry.tested(leaf))) === 0 ? '' : '.here';
  const [field, value] = [fieldNameOf(leaf, inquiry), writtenValueOf(leaf)];
  const variable = leaf.node.type === 'term' ? leaf.node.value : undefined;
  if (variable?.values) {
    const [text, name] = [shown(leaf, inquiry), variable.text];
    return say.text(`diagnosis.no-match.variable${here}`, {
      text,
      name,
      value: previewOf(variable.values),
    });
  }
  return field !== undefined && value && !value.pattern
    ? say.text(`diagnosis.no-value${here}`, { field, value: value.text })
    : say.text(`diagnosis.no-match${here}`, { text: shown(leaf, inquiry) });
}

/** Looks for the values that a leaf may have meant, among the hits of `rest`. */
function valuesFor(
  leaf: Operand,
  rest: CountedSearch | undefined,
  inquiry: Inquiry,
): ReturnType<typeof similarValues> {
  const value = writtenValueOf(leaf);
  if (!value || !rest) return { searches: [], plainSearches: [], ideas: () => [] };
  const values = similarValues(leaf, value, rest, inquiry);
  const beside = new Set(
    (leaf.parent?.children ?? [])
      .filter((other) => inquiry.nameOf(other)?.text === inquiry.nameOf(leaf)?.text)
      .map(({ node }) => inquiry.source(node)),
  );
  // A value that some document has is no typo, and nobody means to write one value twice.
  const isPlausible = ({ code, changes }: Idea): boolean =>
    (code === 'letter-case' || !inquiry.counter.hits(inquiry.anywhere(inquiry.tested(leaf)))) &&
    !beside.has(changes?.[0]?.insert ?? '');
  return { ...values, ideas: () => values.ideas().filter(isPlausible) };
}

/** A leaf that keeps all hits out, because it finds nothing or because the engine refuses it. */
export function deadLeafLead(
  leaf: Operand,
  obstacle: Operand,
  rest: CountedSearch | undefined,
  budget: FieldBudget,
  inquiry: Inquiry,
): Lead {
  const { counter, say } = inquiry;
  const values = valuesFor(leaf, rest, inquiry);
  const fields = otherFields(leaf, budget, inquiry);
  const anywhere = inquiry.anywhere(inquiry.tested(leaf));
  const name = fieldNameOf(leaf, inquiry);
  const [field] = name === undefined ? [] : inquiry.fieldsOf(leaf);
  const having =
    name === undefined || field?.scripted ? undefined : inquiry.having(field ?? { name });

  function verdict(best: Idea | undefined): ReturnType<Suspect['verdict']> {
    if (inquiry.refused.has(leaf)) {
      const key = inquiry.isRefusalUnsure ? 'diagnosis.refused.perhaps' : 'diagnosis.refused';
      return { code: 'refused', message: say.text(key, { text: shown(leaf, inquiry) }) };
    }
    // Where there are no documents at all, a leaf is only at fault if it finds none elsewhere either.
    const isEmptyHere = counter.hits(inquiry.searchFor('')) === 0;
    if (isEmptyHere && counter.hits(anywhere) !== 0) return undefined;
    if (name !== undefined && !isEmptyHere && counter.hits(having) === 0) {
      return { code: 'empty-field', message: say.text('diagnosis.empty-field', { field: name }) };
    }
    return { code: best?.code ?? 'no-match', message: noMatchMessage(leaf, inquiry) };
  }

  return {
    searches: [anywhere, ...values.searches, ...fields.searches],
    plainSearches: [anywhere, ...values.plainSearches],
    suspects() {
      const similar = values.ideas();
      const ideas = [...similar, ...fields.ideas()].sort((a, b) => (a.tier ?? 0) - (b.tier ?? 0));
      return [
        {
          from: leaf.from,
          to: leaf.to,
          leaf,
          obstacle,
          ideas: [...ideas, removal(obstacle, inquiry)],
          // A field with similar values is not empty, and this search would read all that have it.
          searches: similar.length ? [] : [having, inquiry.searchFor('')],
          verdict,
        },
      ];
    },
  };
}

/** A leaf that finds something alone, but whose value the rest of the hits may have in another case. */
export function letterCaseLead(leaf: Operand, inquiry: Inquiry): Lead {
  const values = valuesFor(leaf, inquiry.without(leaf), inquiry);
  const [field, value] = [fieldNameOf(leaf, inquiry), writtenValueOf(leaf)?.text ?? ''];
  if (field === undefined || value.toLowerCase() === value.toUpperCase()) {
    return { searches: [], suspects: () => [] };
  }
  const message = inquiry.say.text('diagnosis.no-value.beside', { field, value });
  return {
    ...values,
    suspects: () => [
      {
        from: leaf.from,
        to: leaf.to,
        ideas: values.ideas().filter(({ code }) => code === 'letter-case'),
        verdict: (best) => best && { code: 'letter-case', message },
      },
    ],
  };
}

/** A leaf that adds nothing to a search with hits: a value in an or-list, or what a `not` excludes. */
export function idleLeafLead(
  leaf: Operand,
  clause: Operand,
  code: 'dead-value' | 'needless-negation',
  inquiry: Inquiry,
): Lead {
  const values = valuesFor(leaf, inquiry.without(clause), inquiry);
  const anywhere = inquiry.anywhere(inquiry.tested(leaf));
  const message = (): string =>
    code === 'needless-negation'
      ? inquiry.say.text('diagnosis.needless-negation', { text: shown(leaf, inquiry) })
      : noMatchMessage(leaf, inquiry);
  return {
    searches: [anywhere, ...values.searches],
    plainSearches: [anywhere, ...values.plainSearches],
    suspects: () => [
      {
        from: leaf.from,
        to: leaf.to,
        ideas: [
          // More hits are no sign of a better repair where a `not` turns them round.
          ...values.ideas().map((idea) => ({ ...idea, weight: 0 })),
          removal(leaf, inquiry),
        ],
        verdict: () => ({ code, message: message() }),
      },
    ],
  };
}

// Ideas that put another field in the place of a leaf's.

import { fitsType } from '../../check/values/rejected.js';
import type { CountedSearch } from '../../index-pattern/counting.js';
import { editDistance, typoLimit } from '../../index-pattern/edit-distance.js';
import { nestedPathOf } from '../../index-pattern/field-index.js';
import { isText } from '../../index-pattern/field-kinds.js';
import type { Field } from '../../index-pattern/index-pattern.js';
import type { Bound, Literal } from '../../query/ast.js';
import type { Change } from '../../query/change.js';
import { isLoneStar } from '../../query/pattern.js';
import { textsOf } from '../../query/variables.js';
import { fullName } from '../../query/visit.js';
import { keeping } from '../edits.js';
import type { Inquiry } from '../inquiry.js';
import type { Operand } from '../operands.js';
import type { Idea } from '../suspect.js';
import { TIERS } from './similar-values.js';

const MOST_IDEAS = 5;

/** How many fields to try for a leaf, and which of them are known to hold data. */
export interface FieldBudget {
  most: number;
  withData?: ReadonlySet<string>;
}

/** How alike two field names are: 2 for a typo, 1 if one ends in a word of the other. */
function kinship(typed: string, name: string): number {
  const [a = '', b = ''] = [typed, name].map((one) => one.toLowerCase().replace(/\.keyword$/, ''));
  if (editDistance(a, b, typoLimit(a)) < Infinity) return 2;
  const last = (one: string): string => one.slice(one.lastIndexOf('.') + 1);
  const hasWord = (one: string, word: string): boolean => one.split(/[._-]/).includes(word);
  return Number(last(a) === last(b) || hasWord(b, last(a)) || hasWord(a, b));
}

/** The value of a leaf that asks for exactly one. */
function plainValueOf({ node }: Operand): Literal | undefined {
  return node.type === 'term' && !node.value.pattern ? node.value : undefined;
}

/** Whether a field can take a value. Any whole number would pass as a date in milliseconds. */
function takes(field: Field, value: Literal, isBound: boolean): boolean {
  return textsOf(value).every(
    (text) => fitsType(text, field, isBound) && !(field.type === 'date' && /^-?\d+$/.test(text)),
  );
}

function couldTake(field: Field, leaf: Operand): boolean {
  const { node } = leaf;
  if (field.scripted || field.searchable === false || field.name[0] === '_') return false;
  if (node.type === 'exists' || (node.type === 'term' && isLoneStar(node.value))) return true;
  if (!/^(string|number|ip|boolean|date)$/.test(field.type)) return false;
  if (node.type === 'range') {
    const fits = (end?: Bound): boolean => !end || takes(field, end.value, true);
    return field.type !== 'string' && fits(node.lower) && fits(node.upper);
  }
  const value = plainValueOf(leaf);
  return field.type === 'string' || (!!value && takes(field, value, false));
}

/** The changes that make a leaf search another field, if its language can say that. */
function moving(
  leaf: Operand,
  name: Literal,
  field: Field,
  inquiry: Inquiry,
): Change[] | undefined {
  const { spelling, query } = inquiry;
  const path = nestedPathOf(field);
  const relative = spelling.field(
    path === undefined ? field.name : field.name.slice(path.length + 1),
  );
  const renamed = { from: name.from, to: name.to, insert: relative };
  // On a text field, any one word of an unquoted value would be enough to match.
  const value = plainValueOf(leaf);
  const needsQuotes =
    value && !value.quoted && !value.values && isText(field) && /\W/.test(value.text);
  const quoted = needsQuotes
    ? [{ from: value.from, to: value.to, insert: spelling.phrase(value.text) }]
    : [];
  if (path === leaf.nestedPath) return [renamed, ...quoted];
  if (path === undefined || leaf.nestedPath !== undefined || query.language !== 'kuery')
    return undefined;
  const end = leaf.clause?.to ?? leaf.to;
  return [
    { ...renamed, insert: `${spelling.field(path)}:{ ${relative}` },
    ...quoted,
    { from: end, to: end, insert: ' }' },
  ];
}

/** Looks for the fields in which a leaf would find something. */
export function otherFields(
  leaf: Operand,
  { most, withData }: FieldBudget,
  inquiry: Inquiry,
): { searches: (CountedSearch | undefined)[]; ideas(): Idea[] } {
  const name = inquiry.nameOf(leaf);
  if (!name || name.pattern) return { searches: [], ideas: () => [] };
  const typed = fullName(name.text, leaf.nestedPath);
  const value = plainValueOf(leaf);
  const { remove, changes: unnegated } = keeping([leaf]);

  const candidates = inquiry.pattern.fields
    .filter((field) => field.name !== typed && couldTake(field, leaf))
    .map((field) => ({ field, kin: kinship(typed, field.name) }))
    // A comparison or a pattern fits nearly any field, so only the name can point to the right one.
    .filter(({ field, kin }) => (value || kin) && inquiry.allows(field.name))
    .map((one) => ({ ...one, order: one.kin + (withData?.has(one.field.name) ? 3 : 0) }))
    .sort((a, b) => b.order - a.order)
    .slice(0, most)
    .flatMap(({ field, kin }) => {
      const changes = moving(leaf, name, field, inquiry);
      const search =
        changes && inquiry.editedAsTyped({ remove, changes: [...unnegated, ...changes] });
      return changes ? { field, kin, changes, search } : [];
    });

  // One number is a typo of many others, so there the hits decide between the two causes.
  const isNumber = /^\d+$/.test(value?.text ?? '');
  return {
    searches: candidates.map(({ search }) => search),
    ideas: () =>
      candidates
        .filter(({ search }) => inquiry.counter.hits(search))
        // A whole value says more than a word among others, and a name that is alike more still.
        .map((one) => ({ ...one, weight: 100 ** one.kin * (isText(one.field) ? 0.05 : 0.5) }))
        .sort((a, b) => b.weight - a.weight)
        .slice(0, MOST_IDEAS)
        .map(({ field, changes, weight }) => ({
          label: inquiry.say.text('repair.field', { field: field.name }),
          changes,
          code: 'other-field',
          tier: isNumber ? TIERS['one-edit'] : TIERS.field,
          weight,
          isCostly: nestedPathOf(field) !== undefined,
        })),
  };
}

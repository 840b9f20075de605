import { perFields } from '../../index-pattern/field-index.js';
import { analyze } from '../../match/text/analyzer.js';
import { finding } from '../../messages/finding.js';
import type { MessageValues } from '../../messages/messages.js';
import type { TermNode } from '../../query/ast.js';
import { spellExactly } from '../../syntax/value-list.js';
import { findEach } from '../find-each.js';
import type { CheckFinding, Placed, QueryParts } from '../query-parts.js';
import { analyzedField, LONGEST_VALUE, onField, trimmedToWords, wholeValues } from './analysis.js';

const STAR = { wildcard: '*' } as const;
/** Punctuation that is a part of what is looked for, unlike the full stop of a sentence. */
const SYMBOL = /[^\s.,:;!?'"()。、！？…*]/;

/** Takes a pattern, or the fields of a wildcard name. */
const hasTextFields = /* @__PURE__ */ perFields((fields) =>
  fields.some((field) => analyzedField([field])),
);

/** Finds `host:(app-qa db-qa)` and `message:disk-full again`, where one of several words is split. */
function amongWords(
  { node, parent }: Placed<TermNode>,
  values: MessageValues,
  { spelling }: QueryParts,
): CheckFinding | undefined {
  const { text } = node.value;
  const pieces = text.split(/[\s,;|]+/).filter(Boolean);
  const split = pieces.filter((piece) => analyze(piece).length > 1);
  const [piece] = split;
  if (!piece || pieces.length < 2) return undefined;
  const list = pieces.map((one) => spellExactly(spelling, one)).join(` ${spelling.or} `);
  const fixes = [parent?.type === 'group' ? list : `(${list})`, spelling.phrase(text)];
  if (split.length === pieces.length) return finding('split-word', node, fixes, values);
  const isList = parent?.type === 'group' || /^[^\s,]+(?:,\s*[^\s,]+)+$/.test(text);
  return finding('split-word.among', node, isList ? fixes : fixes.reverse(), { ...values, piece });
}

/** Finds values that a text field splits into several words, strips of symbols, or empties. */
export function analyzedValues(parts: QueryParts): Iterable<CheckFinding> {
  const { spelling, indexPattern, needsAllWords } = parts;

  function inspect(placed: Placed<TermNode>): CheckFinding | undefined {
    const { node, clause, fields } = placed;
    const { text, quoted, pattern } = node.value;
    if (pattern || /^[a-z\d]+$/i.test(text) || text.length > LONGEST_VALUE) return;
    const field = analyzedField(fields);
    const isWildcardName = fields.length > 1 && hasTextFields({ fields });
    const isFree = !clause && !fields.length && hasTextFields(indexPattern);
    if ((!field && !isFree && !isWildcardName) || (node.tilde !== undefined && !quoted)) return;

    const words = analyze(text);
    // Whoever writes spaces or commas means several words.
    const isSplit = words.length > 1 && !quoted && !/[\s,;|]/.test(text) && !needsAllWords;
    const phrase = spelling.phrase(text);
    const values = { field: field?.name ?? '', words: words.join(', ') };
    if (!field) return isSplit ? finding('split-word.free', node, [phrase], values) : undefined;

    const whole = wholeValues(field, parts);
    const exactly = (): ReturnType<typeof onField> => onField(whole, phrase, placed, parts);
    const anywhere = (): ReturnType<typeof onField> =>
      text.trim() ? onField(whole, spelling.word([STAR, text, STAR]), placed, parts) : undefined;
    if (isSplit) return finding('split-word', node, [phrase, exactly()], values);
    const among = quoted || needsAllWords ? undefined : amongWords(placed, values, parts);
    if (among) return among;
    if (!words.length) {
      // A dash is what many logs write for no value.
      const fixes = text === '-' ? [exactly(), anywhere()] : [anywhere(), exactly()];
      return finding('no-words', node, fixes, values);
    }
    const dropped = text.replace(trimmedToWords(text), '');
    if (!SYMBOL.test(dropped)) return;
    return finding('dropped-punctuation', node, [anywhere(), exactly()], values);
  }
  return findEach(parts.terms, inspect);
}

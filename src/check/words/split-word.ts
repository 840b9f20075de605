import { perFields } from '../../index-pattern/field-index.js';
import { analyze } from '../../match/text/analyzer.js';
import { finding } from '../../messages/finding.js';
import type { TermNode } from '../../query/ast.js';
import { findEach } from '../find-each.js';
import type { CheckFinding, Placed, QueryParts } from '../query-parts.js';
import { analyzedField, LONGEST_VALUE, onField, trimmedToWords, wholeValues } from './analysis.js';

const STAR = { wildcard: '*' } as const;
/** Punctuation that is a part of what is looked for, unlike the full stop of a sentence. */
const SYMBOL = /[^\s.,:;!?'"()。、！？…*]/;

const hasTextFields = /* @__PURE__ */ perFields((fields) =>
  fields.some((field) => analyzedField([field])),
);

/** Finds values that a text field splits into several words, strips of symbols, or empties. */
export function analyzedValues(parts: QueryParts): Iterable<CheckFinding> {
  const { spelling, indexPattern, needsAllWords } = parts;

  function inspect(placed: Placed<TermNode>): CheckFinding | undefined {
    const { node, clause, fields } = placed;
    const { text, quoted, pattern } = node.value;
    if (pattern || /^[a-z\d]+$/i.test(text) || text.length > LONGEST_VALUE) return;
    const field = analyzedField(fields);
    const isFree = !clause && !fields.length && hasTextFields(indexPattern);
    if ((!field && !isFree) || (node.tilde !== undefined && !quoted)) return;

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

import { isKeyword } from '../../index-pattern/field-index.js';
import { finding } from '../../messages/finding.js';
import type { Literal } from '../../query/ast.js';
import { spellValue } from '../../syntax/spelling.js';
import { sourceOf } from '../../syntax/text.js';
import { findEach } from '../find-each.js';
import type { QueryParts, CheckFinding } from '../query-parts.js';
import { analyzedField } from '../words/analysis.js';

const INNER_NOT = /(?<!\\)not\s/i;

/** How many `\uXXXX` escapes a text has. OpenSearch Dashboards takes them for plain text. */
export function unicodeEscapesIn(text: string): number {
  if (!text.includes('\\u')) return 0;
  return text.match(/\\u[\da-fA-F]{4}|\\\\/g)?.filter(({ length }) => length > 2).length ?? 0;
}

/** Notes the forms that not every Kibana and OpenSearch Dashboards reads. Fixes keep the meaning. */
export function* unportableForms(parts: QueryParts): Iterable<CheckFinding> {
  const { text, spelling, terms, clauses, names, literals } = parts;
  if (unicodeEscapesIn(text)) {
    const onKeywords = new Set(
      terms
        .filter(({ fields }) => isKeyword(fields[0]) && !fields[1])
        .map(({ node }) => node.value),
    );
    yield* findEach(literals, (literal) => {
      if (!unicodeEscapesIn(sourceOf(text, literal))) return;
      const word = spelling.word(literal.pattern ?? [literal.text]);
      const phrase = literal.pattern ? undefined : spelling.phrase(literal.text);
      // Only on a keyword field do quotes make no difference.
      const spellings = onKeywords.has(literal) ? [phrase, word] : [literal.quoted ? phrase : word];
      const visible = spellings.filter(
        (one) => one && !unicodeEscapesIn(one) && !/[\p{C}\p{Zl}\p{Zp}]|^\s|\s$/u.test(one),
      );
      return finding('not-portable.escape', literal, visible);
    });
  }

  if (!INNER_NOT.test(text)) return;
  const hasNot = (literal: Literal): boolean =>
    !literal.quoted && INNER_NOT.test(sourceOf(text, literal));
  yield* findEach(terms, ({ node: { value }, fields }) => {
    if (!hasNot(value)) return;
    if (value.pattern) return finding('not-portable.text', value);
    if (fields.length && fields.every(isKeyword)) {
      return finding('not-portable.text', value, [spelling.phrase(value.text)]);
    }
    // A text field looks for any one of the words.
    const words = value.text.split(/\s+/).map((word) => spellValue(spelling, word));
    const isSame = analyzedField(fields) && /^[\p{Ll}\p{Lu}\d\s]+$/u.test(value.text);
    const fixes = isSame ? [`(${words.join(' or ')})`, spelling.phrase(value.text)] : [];
    return finding('not-portable.text', value, fixes);
  });
  yield* findEach(names, ({ literal }) => {
    if (!hasNot(literal)) return;
    return finding(
      'not-portable.text',
      literal,
      literal.pattern ? [] : [spelling.phrase(literal.text)],
    );
  });
  yield* findEach(clauses, ({ node: { child } }) => {
    if (child.type !== 'not') return;
    return finding('not-portable.negation', child, [`(${sourceOf(text, child)})`]);
  });
}

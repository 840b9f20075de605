import { isKeyword } from '../../index-pattern/field-index.js';
import { finding } from '../../messages/finding.js';
import { unicodeEscape } from '../../syntax/spelling.js';
import { sourceOf } from '../../syntax/text.js';
import type { QueryParts, CheckFinding } from '../query-parts.js';

const INNER_NOT = /(?<=(?<!\\)not)\s/gi;

/** Notes the two forms that only the newest Kibana accepts. The first fix keeps the meaning. */
export function* unportableForms({
  text,
  spelling,
  terms,
  clauses,
  names,
}: QueryParts): Iterable<CheckFinding> {
  if (!/not\s/i.test(text)) return;
  const literals = [
    ...terms.map(({ node, fields }) => ({
      literal: node.value,
      canQuote: fields.length > 0 && fields.every(isKeyword),
    })),
    ...names.map(({ literal }) => ({ literal, canQuote: true })),
  ];
  for (const { literal, canQuote } of literals) {
    const source = literal.quoted ? '' : sourceOf(text, literal);
    const escaped = source.replace(INNER_NOT, unicodeEscape);
    if (escaped === source) continue;
    const quoted = literal.pattern ? undefined : spelling.phrase(literal.text);
    yield finding('not-portable.text', literal, canQuote && quoted ? [quoted] : [escaped, quoted]);
  }
  for (const {
    node: { child },
  } of clauses) {
    if (child.type === 'not')
      yield finding('not-portable.negation', child, [`(${sourceOf(text, child)})`]);
  }
}

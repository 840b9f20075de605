import { isKeyword } from '../../index-pattern/field-index.js';
import { isText, keywordSubField } from '../../index-pattern/field-kinds.js';
import { finding } from '../../messages/finding.js';
import { sourceOf } from '../../syntax/text.js';
import { findEach } from '../find-each.js';
import type { QueryParts, CheckFinding } from '../query-parts.js';

/** Finds patterns with spaces outside keyword fields, where they go through Lucene's parser. */
export function splitPatterns({
  text,
  spelling,
  terms,
  indexPattern,
}: QueryParts): Iterable<CheckFinding> {
  return findEach(terms, ({ node, clause, parent, fields, nestedPath }) => {
    const { value } = node;
    if (!value.pattern || !/\s/.test(value.text)) return;
    const field = fields.find(
      (field) => field.type === 'string' && !field.scripted && !isKeyword(field),
    );
    if (!field) return;
    const source = sourceOf(text, value);
    const whole =
      clause && parent === clause && fields.length === 1
        ? keywordSubField(field, indexPattern)
        : undefined;
    const name = whole?.name.slice(nestedPath === undefined ? 0 : nestedPath.length + 1);
    const onKeyword =
      clause && name
        ? {
            from: clause.from,
            to: clause.to,
            insert: `${spelling.field(name)}:${source}`,
          }
        : undefined;
    // On text, each piece is looked for among the words, so all of them can be asked for.
    const everyPiece = isText(field) ? `(${source.split(/\s+/).join(' and ')})` : undefined;
    return finding('split-pattern', value, [onKeyword, everyPiece], { field: field.name });
  });
}

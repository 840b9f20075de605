import { nestedPathOf, perFields } from '../../index-pattern/field-index.js';
import { writers } from '../../languages/writers.js';
import { finding } from '../../messages/finding.js';
import { isLoneStar } from '../../query/pattern.js';
import { findEach } from '../find-each.js';
import type { CheckFinding, QueryParts } from '../query-parts.js';

const pathsWithFields = /* @__PURE__ */ perFields((fields) => new Set(fields.map(nestedPathOf)));

/** Finds `path:*` on nested objects, which are documents of their own and so never exist there. */
export function nestedExists(parts: QueryParts): Iterable<CheckFinding> {
  const { query, spelling, index, indexPattern, names } = parts;
  const paths = pathsWithFields(indexPattern);
  return findEach(names, ({ node, literal, name }) => {
    const isExists =
      node.type !== 'field' || (node.child.type === 'term' && isLoneStar(node.child.value));
    if (!isExists || !paths.has(name)) return;
    const braces = writers[query.language].nest?.(literal.text);
    if (!braces) return finding('nested-field.lucene', literal, [], { field: name });
    const inside = index.fields.filter((field) => field.name.startsWith(`${name}.`));
    const own = inside.filter((field) => nestedPathOf(field) === name && !field.subType?.multi);
    // A wildcard name would take in the fields of deeper paths too, which is an error.
    const anyValue = inside.every((field) => nestedPathOf(field) === name)
      ? '*:*'
      : own.map((field) => `${spelling.field(field.name.slice(name.length + 1))}:*`).join(' or ');
    return finding('nested-field.exists', node, [braces.join(anyValue)], { field: name });
  });
}

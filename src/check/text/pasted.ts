import { readUnchecked } from '../../languages/read.js';
import type { QueryNode } from '../../query/ast.js';
import { applyChanges } from '../../query/change.js';
import { pastedText } from '../../syntax/pasted/pasted-text.js';
import type { CheckFinding, QueryParts } from '../query-parts.js';

const shapeOf = (ast: QueryNode): string =>
  JSON.stringify(ast, (key, value: unknown) => (key === 'from' || key === 'to' ? 0 : value));

/** Finds what pasting did to a query that parses all the same. */
export function* pastedQuery({
  query,
  ast,
  options,
  spelling,
  isField,
}: QueryParts): Iterable<CheckFinding> {
  const found = pastedText(query, spelling, isField);
  if (!found) return;
  if (found.key === 'invisible-character.unusual-space') {
    // KQL trims any space off a name or a value, which leaves many of them harmless.
    const plain = { ...query, query: applyChanges(query.query, found.edits) };
    const other = readUnchecked(plain, options);
    if (!Array.isArray(other) && shapeOf(other) === shapeOf(ast)) return;
  }
  yield found;
}

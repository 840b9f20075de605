import { isText } from '../../index-pattern/field-kinds.js';
import { finding } from '../../messages/finding.js';
import type { QueryNode } from '../../query/ast.js';
import { knownNameAt } from '../../syntax/names.js';
import { sqlConditionAt } from '../../syntax/sql.js';
import { grouped, matchAt, sourceOf } from '../../syntax/text.js';
import { valueFirstAt } from '../../syntax/value-first.js';
import { findEach } from '../find-each.js';
import type { Placed, QueryParts, CheckFinding } from '../query-parts.js';

/** As in `FILE EXISTS` and `ACCESS IS DENIED`. These count only after a field of whole values. */
const PROSE =
  /^\s+(?:is\s+(?!(?:not\s+)?(?:null\b|["\d]))|(?:does\s+)?(?:not\s+)?(?:exists?$|contain\s|has\s))/i;

/** Finds SQL conditions, which both languages take for free text. */
export function* sqlConditions({
  text,
  spelling,
  index,
  isField,
  terms,
  clauses,
}: QueryParts): Iterable<CheckFinding> {
  function conditionAt({ node, clause }: Placed<QueryNode>): CheckFinding | undefined {
    if (clause) return;
    const turned = valueFirstAt(text, node.from, spelling);
    if (turned && (isField?.(turned.field) ?? turned.field !== 'now')) return turned;
    // In a clause, the parser has already told the name from what follows.
    const name =
      node.type === 'term' && isField ? knownNameAt(text, node.from, isField) : undefined;
    const condition = sqlConditionAt(text, node.from, spelling, name);
    if (!condition) return;
    const { field } = condition;
    const operator = sourceOf(text, condition).slice(field.length);
    if (PROSE.test(operator)) {
      const known = index.get(field);
      return known && !isText(known) ? condition : undefined;
    }
    // `user=root` and `value is null` are also things that logs say.
    const isBeyondDoubt = /^\s+(?:[=!<]|[A-Z]{2})|^\s*!=/.test(operator);
    const looksLikeField = isField ? isField(field) : /[._]/.test(field) || operator[0] === '=';
    return isBeyondDoubt || looksLikeField ? condition : undefined;
  }
  yield* findEach(terms, conditionAt);
  yield* findEach(clauses, conditionAt);
  // `status:!=200`, `status:!200` and `bytes > = 5`.
  yield* findEach(clauses, ({ node }) => {
    const [head, sign, not] =
      matchAt(/\s*(?:([<>])\s+=|:\s*(?:(!)=?|==?))\s*(?=[\p{L}\p{N}_])/uy, text, node.field.to) ??
      [];
    if (!head) return;
    const clause =
      sourceOf(text, node.field) +
      (sign ? ` ${sign}= ` : ':') +
      text.slice(node.field.to + head.length, node.to);
    const example = not ? `${spelling.not} ${clause}` : clause;
    const key = not ? 'sql-syntax.not-equal' : sign ? 'sql-syntax.range' : 'sql-syntax';
    const fix = not ? grouped(example, 'not', text, node) : clause;
    return finding(key, node, [fix], { operator: head.trim(), example });
  });
}

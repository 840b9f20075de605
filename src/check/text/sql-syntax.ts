import { sqlConditionAt } from '../../syntax/sql.js';
import { sourceOf } from '../../syntax/text.js';
import type { Subject, Warning } from '../subject.js';

/** Finds SQL conditions, which both languages take for free text. */
export function* sqlConditions({
  text,
  spelling,
  index,
  terms,
  clauses,
}: Subject): Iterable<Warning> {
  for (const { node, clause } of [...terms, ...clauses]) {
    const condition = clause ? undefined : sqlConditionAt(text, node.from, spelling);
    if (!condition) continue;
    const { field } = condition;
    const operator = sourceOf(text, condition).slice(field.length);
    // `user=root` and `value is null` are also things that logs say.
    const isBeyondDoubt = /^\s+(?:[=!<]|[A-Z]{2})|^\s*!=/.test(operator);
    const looksLikeField = index.fields.length
      ? index.get(field)
      : /[._]/.test(field) || operator[0] === '=';
    if (isBeyondDoubt || looksLikeField) yield condition;
  }
}

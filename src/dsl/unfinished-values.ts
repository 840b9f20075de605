import type { FieldIndex } from '../index-pattern/field-index.js';
import { isText } from '../index-pattern/field-kinds.js';
import { finding, type Finding } from '../messages/finding.js';
import type { Literal, QueryNode } from '../query/ast.js';
import { visit, type Scope } from '../query/visit.js';
import { kqlSpelling } from '../kql/spelling.js';
import { parseDate } from '../values/date-format.js';

/**
 * Finds the two values that the fix of a syntax error most often leaves half mended, since it is
 * written without the fields: a date with a space for its `T`, and `*two words*` on a text field.
 * The checks would find them too, but `toQueryDsl` must give the same fixes without the checks.
 */
export function unfinishedValues(ast: QueryNode, index: FieldIndex): Finding[] {
  const findings: Finding[] = [];
  function inspect(value: Literal | undefined, { clause, nestedPath }: Scope): void {
    if (!clause || !value?.text.includes(' ')) return;
    const [field, second] = index.resolve(clause.field, nestedPath);
    if (!field || second) return;
    const iso = value.text.replace(' ', 'T');
    const isDate = field.type === 'date' && parseDate(iso, field.dateFormat);
    const words = value.pattern && isText(field) && /^\*([\p{L}\p{N} ]+)\*$/u.exec(value.text)?.[1];
    // Both languages quote such text alike.
    const meant = isDate ? iso : words;
    if (meant) findings.push(finding('unfinished-value', value, [kqlSpelling.phrase(meant)]));
  }
  visit(ast, {
    term: ({ value }, scope) => inspect(value, scope),
    range: ({ lower, upper }, scope) => inspect((lower ?? upper)?.value, scope),
  });
  return findings;
}

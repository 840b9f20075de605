import { isText } from '../../index-pattern/field-kinds.js';
import { finding } from '../../messages/finding.js';
import type { TermNode } from '../../query/ast.js';
import { knownNameAt } from '../../syntax/names.js';
import { sqlConditionAt, type SqlCondition } from '../../syntax/sql.js';
import { matchAt, sourceOf } from '../../syntax/text.js';
import { findEach } from '../find-each.js';
import type { CheckFinding, Placed, QueryParts } from '../query-parts.js';
import { LONGEST_VALUE } from '../words/analysis.js';

const SEAM = /\s*(?:&&?|\|\|?|[,;])\s*|\s+/g;
const SEAM_AHEAD = new RegExp(SEAM, 'y');

const conjunctionFor = (seam: string): string => (seam.includes('|') ? ' or ' : ' and ');

/** Finds `level:WARN status=200`, where the value runs on across what was meant as a clause. */
export function clausesInValues({
  text,
  spelling,
  isField,
  terms,
}: QueryParts): Iterable<CheckFinding> {
  function conditionAt(from: number): SqlCondition | undefined {
    const name = isField && knownNameAt(text, from, isField);
    if (isField && !name) return undefined;
    const condition = sqlConditionAt(text, from, spelling, name);
    // Without fields to go by, only an operator that stands free is no part of a value.
    const operator = isField ? /\s*[=!]/y : /\s[=!]=\s/y;
    const isSymbol = condition && matchAt(operator, text, from + condition.field.length);
    return isSymbol && condition.edits.length ? condition : undefined;
  }

  /** The conditions in a row from a seam on, as clauses, and where they end. */
  function clausesFrom(from: number, end: number): [string, number] {
    let clauses = '';
    for (let seam; from < end && (seam = matchAt(SEAM_AHEAD, text, from)?.[0]);) {
      const condition = conditionAt(from + seam.length);
      if (!condition) break;
      clauses += conjunctionFor(seam) + condition.edits[0]?.insert;
      from = condition.to;
    }
    return [clauses, from];
  }

  function inspect({ node, parent, clause, fields }: Placed<TermNode>): CheckFinding | undefined {
    if (!clause || parent !== clause || node.value.quoted || node.value.pattern) return;
    const source = sourceOf(text, node);
    if (source.length > LONGEST_VALUE || source.search(SEAM) < 0) return;
    for (const { 0: seam, index } of source.matchAll(SEAM)) {
      // URLs and distinguished names have pairs of their own.
      if (!index || /[=?]/.test(source.slice(0, index))) return;
      const from = node.from + index;
      const start = from + seam.length;
      const [insert, to] = clausesFrom(from, node.to);
      if (insert) {
        // Logs and command lines are full of `status=200`.
        const isProse = fields.some(isText) || /\s/.test(source.slice(0, index));
        const mayBeText = isProse && !/[&|]|\s[=!]/.test(text.slice(from, to));
        const key = mayBeText ? 'missing-operator.maybe' : 'missing-operator.in-value';
        return finding(key, { from: start, to }, [{ from, to, insert }]);
      }
      const name = isField && !fields.some(isText) && knownNameAt(text, start, isField);
      const value =
        name && /^ ([\p{Lu}\d]\S*)$/u.exec(text.slice(start + name.length, node.to))?.[1];
      if (value) {
        const fix = { from, to: node.to, insert: `${conjunctionFor(seam)}${name}:${value}` };
        return finding('missing-operator.maybe', { from: start, to: node.to }, [fix]);
      }
    }
  }
  return findEach(terms, inspect);
}

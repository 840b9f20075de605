import { isText } from '../../index-pattern/field-kinds.js';
import { finding } from '../../messages/finding.js';
import { ungrouped } from '../../query/build.js';
import { isSimpleWord } from '../../syntax/spelling.js';
import { matchAt, sourceOf } from '../../syntax/text.js';
import { listAt } from '../../syntax/value-list.js';
import { findEach } from '../find-each.js';
import type { QueryParts, CheckFinding } from '../query-parts.js';
import { isOneNumber, listIn } from '../values/lists.js';

/** Without a comma, only two codes are surely a list, and not a clause and free text. */
const PHRASES_IN_A_ROW = /"[^"]{0,200}",|"[A-Z\d_.]{1,40}"\s+"[A-Z\d_.]{1,40}"/y;
const MEMBER = /"(?:[^"\\]|\\.)*"|(?:[^\s,;|"\\]|\\.)+(?:\s+(?:[^\s,;|"\\]|\\.)+)*/g;

/** Finds values that only commas or spaces keep apart, and that are searched for as one. */
export function* listsWithoutOr(parts: QueryParts): Iterable<CheckFinding> {
  const { text, spelling, clauses, terms } = parts;
  const { or } = spelling;
  // A code such as Oregon's would be read as the operator.
  const joined = (members: readonly string[]): string =>
    members.map((one) => (/^(and|or|not)$/i.test(one) ? `"${one}"` : one)).join(` ${or} `);

  // Brackets say that a list was meant.
  yield* findEach(clauses, ({ node: { child, field }, fields }) => {
    const inner = ungrouped(child);
    const isPlain =
      inner.type === 'term'
        ? !inner.value.quoted && !isSimpleWord(inner.value.text)
        : inner.type === 'clauses' &&
          inner.clauses.every(
            (one) => !one.conjunction && !one.modifier && one.child.type === 'term',
          );
    // Lucene takes the phrases after the first for clauses of their own.
    if (matchAt(PHRASES_IN_A_ROW, text, child.from)) return listAt(text, child.from, spelling);
    if (!isPlain) return;
    if (inner === child) return listAt(text, child.from, spelling);
    const source = sourceOf(text, inner);
    if (fields[0]?.type === 'number' && isOneNumber(source, field.text, fields[0])) return;
    let members: readonly string[] = [];
    if (/[,;]|\w\|\w/.test(source.replace(/"[^"]*"/g, ''))) {
      // Distinguished names and patterns over command lines have commas of their own.
      const hasOwnCommas = source.includes('=') || (source.includes('*') && /\S,\S/.test(source));
      if (!hasOwnCommas) members = source.match(MEMBER) ?? [];
    } else if (!/["*?~]/.test(source) && !fields.some(isText)) {
      // `(win 8)` reads as one name, but `(200 404)` and `(php css)` do not.
      const areWords = fields.length && (inner.type === 'clauses' || /^[a-z\s]+$/.test(source));
      members =
        listIn(source, field.text, fields[0], true)?.members ??
        (areWords ? source.split(/(?<!\\)\s+/) : []);
    }
    const isName = fields.length && !fields.some(isText) && /^\p{L}+(?:\s+\p{L}+)+$/u.test(source);
    const whole = isName ? spelling.phrase(source) : undefined;
    if (members.length > 1)
      return finding('list-without-or', child, [`(${joined(members)})`, whole]);
    if (!isName) return;
    return finding('list-without-or.maybe', inner, [joined(source.split(/\s+/))], { or });
  });

  yield* findEach(terms, ({ node, parent, clause, fields }) => {
    const { quoted } = node.value;
    // Quotes keep text together, but a number has no commas of its own.
    if (!clause || (quoted && fields[0]?.type !== 'number') || isSimpleWord(node.value.text))
      return;
    const source = quoted ? node.value.text : sourceOf(text, node);
    const list = listIn(source, clause.field.text, fields[0]);
    if (!list) return;
    const isAmongOthers = parent?.type === 'or';
    const isSure = list.isSure || (isAmongOthers && !node.value.pattern && /,\s/.test(source));
    const fix = isAmongOthers ? joined(list.members) : `(${joined(list.members)})`;
    return finding(isSure ? 'list-without-or' : 'list-without-or.maybe', node, [fix], { or });
  });
}

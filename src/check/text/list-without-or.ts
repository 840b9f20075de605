import { isText } from '../../index-pattern/field-kinds.js';
import { finding } from '../../messages/finding.js';
import { ungrouped } from '../../query/build.js';
import { isSimpleWord } from '../../syntax/spelling.js';
import { sourceOf } from '../../syntax/text.js';
import { listAt } from '../../syntax/value-list.js';
import { findEach } from '../find-each.js';
import type { QueryParts, CheckFinding } from '../query-parts.js';

const MEMBER = /"(?:[^"\\]|\\.)*"|(?:[^\s,;|"\\]|\\.)+(?:\s+(?:[^\s,;|"\\]|\\.)+)*/g;
const NUMBERS = /^[\d./]+(?:\s*,\s*[\d./]+)+$/;

/** Finds values that only commas or spaces keep apart, and that are searched for as one. */
export function* listsWithoutOr({
  text,
  spelling,
  clauses,
  terms,
}: QueryParts): Iterable<CheckFinding> {
  const or = ` ${spelling.or} `;
  const commaList = (source: string): string[] => source.match(MEMBER) ?? [];

  yield* findEach(clauses, ({ node, fields }) => {
    const { child } = node;
    const inner = ungrouped(child);
    const isPlain =
      inner.type === 'term'
        ? !inner.value.quoted && !isSimpleWord(inner.value.text)
        : inner.type === 'clauses' &&
          inner.clauses.every(
            (one) => !one.conjunction && !one.modifier && one.child.type === 'term',
          );
    if (!isPlain) return;
    const source = sourceOf(text, inner);
    let members: string[] = [];
    if (inner === child) {
      const array = listAt(text, child.from, spelling);
      if (array) return array;
      // `1,000` is one number, but not on a field of codes.
      const isOneNumber =
        /^\d{1,3}(,\d{3})+(\.\d+)?$/.test(source) &&
        (fields[0]?.type !== 'string' || source.includes(',0'));
      if (NUMBERS.test(source) && !isOneNumber && !fields.some(isText)) members = commaList(source);
    } else if (/[,;]|\w\|\w/.test(source.replace(/"[^"]*"/g, ''))) {
      // Distinguished names and patterns over command lines have commas of their own.
      const hasOwnCommas = source.includes('=') || (source.includes('*') && /\S,\S/.test(source));
      if (!hasOwnCommas) members = commaList(source);
    } else if (!/["*?~]/.test(source) && !fields.some(isText)) {
      // `(win 8)` reads as one name, but `(200 404)` and `(php css)` do not.
      const isList =
        /^[\d./\s]+$/.test(source) ||
        (fields.length && (inner.type === 'clauses' || /^[a-z\s]+$/.test(source)));
      if (isList) members = source.split(/(?<!\\)\s+/);
    }
    if (members.length > 1) return finding('list-without-or', child, [`(${members.join(or)})`]);
  });

  // A comma that slipped into a list whose other values have their `or`.
  yield* findEach(terms, ({ node, parent, clause }) => {
    if (!clause || node.value.quoted || node.value.pattern || parent?.type !== 'or') return;
    const source = sourceOf(text, node);
    if (NUMBERS.test(source) || /^[^\s,=]+(,\s+[^\s,=]+)+$/.test(source)) {
      return finding('list-without-or', node, [commaList(source).join(or)]);
    }
  });
}

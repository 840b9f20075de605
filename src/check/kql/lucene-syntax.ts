import { luceneRangeAt } from '../../kql/lucene-range.js';
import { kqlSpelling } from '../../kql/spelling.js';
import { finding } from '../../messages/finding.js';
import type { FieldNode, QueryNode, TermNode } from '../../query/ast.js';
import { EXISTS } from '../../query/field-uses.js';
import { childNodes } from '../../query/visit.js';
import { isSimpleWord } from '../../syntax/spelling.js';
import { grouped, sourceOf } from '../../syntax/text.js';
import { findEach } from '../find-each.js';
import type { Placed, QueryParts, CheckFinding } from '../query-parts.js';
import { patternOfRegex } from '../text/foreign-wildcard.js';

const WORDS: Partial<Record<string, string>> = { '&&': 'and', '||': 'or', NOT: 'and not' };
const INFIX = /(?<=\s)(?:(&&|\|\|)\s+(!|NOT\s+)?|NOT\s+(?=\S*[a-z]))(?=\S)/g;
/** A `?` for a drive, inside a word or for a digit. After a word, it ends a question. */
const ONE_CHARACTER = /^\?\\:|[\p{L}\d_.-]\?{1,20}[\p{L}\d]|[\d_-]\?$|^\w+\?\?+$|^\?{1,20}\w+$/u;
const URL_QUERY = /=|\/.{0,200}\?|\.(?:php|aspx?|jsp|html?|cgi|do)\?/;

/** A `-`, `!` or `+` before a field or a free word. */
function sign(node: QueryNode, text: string): CheckFinding | undefined {
  const [prefix] = /^[-!+]\s*(?=[\p{L}_@])/u.exec(text.slice(node.from, node.from + 8)) ?? [];
  if (!prefix) return undefined;
  const rest = text.slice(node.from + prefix.length, node.to);
  const negated = grouped(`not ${rest}`, 'not', text, node);
  return finding('lucene-syntax.operator', node, [prefix[0] === '+' ? rest : negated], {
    text: prefix.trim(),
  });
}

function exists(node: FieldNode, text: string): CheckFinding {
  const pieces: string[] = [];
  let position = node.child.from;
  const spell = (inner: QueryNode): void => {
    if (inner.type !== 'term') return childNodes(inner).forEach(spell);
    pieces.push(text.slice(position, inner.to), ':*');
    position = inner.to;
  };
  spell(node.child);
  const clause = pieces.join('') + text.slice(position, node.to);
  const fix = node.field.text === EXISTS ? clause : grouped(`not ${clause}`, 'not', text, node);
  return finding('lucene-syntax.exists', node, [fix]);
}

/** Lucene's operators, suffixes and patterns inside an unquoted value. */
function inValue(
  { node, clause, parent }: Placed<TermNode>,
  text: string,
): CheckFinding | undefined {
  const source = sourceOf(text, node);
  if (isSimpleWord(source)) return undefined;
  if (luceneRangeAt(text, node.from, node.from)) return finding('lucene-syntax.range', node);
  const isRegex =
    /^\/[^/]{1,200}\/$/.test(source) && /\.[*+]|\[.+\]|\||\w\?\w|\w\+|^\/\^|\$\/$/.test(source);
  if (isRegex) {
    const pattern = patternOfRegex(source.slice(1, -1));
    return finding('lucene-syntax.pattern', node, [pattern && kqlSpelling.word(pattern)]);
  }
  if (ONE_CHARACTER.test(source) && !URL_QUERY.test(source)) {
    return finding('lucene-syntax.question-mark', node, [source.replace(/\*?\?[?*]*/g, '*')]);
  }
  const suffix = /^\p{L}*\p{Ll}(~[012]?|\^[\d.]+)$/u.exec(source)?.[1];
  if (suffix) return finding('lucene-syntax.suffix', node, [source.slice(0, -suffix.length)]);
  // In a pattern, these are most likely part of a command line.
  const operator = node.value.pattern ? undefined : source.match(INFIX)?.[0];
  if (!operator) return undefined;
  const chain = source.replace(
    INFIX,
    (_, symbol = 'NOT', not) => `${WORDS[symbol]} ${not ? 'not ' : ''}`,
  );
  const fix =
    clause === parent && clause
      ? `(${chain})`
      : grouped(chain, source.includes('||') ? 'or' : 'and', text, node);
  return finding('lucene-syntax.operator', node, [fix], { text: operator.trim() });
}

/** Finds Lucene's notation in KQL, where it is part of a name or a value. */
export function* luceneHabits({
  text,
  clauses,
  groups,
  terms,
}: QueryParts): Iterable<CheckFinding> {
  yield* findEach(
    clauses,
    ({ node, fields }) =>
      luceneRangeAt(text, node.from, node.child.from) ??
      (/^_(exists|missing)_$/.test(node.field.text) ? exists(node, text) : undefined) ??
      (fields.length ? undefined : sign(node, text)),
  );
  yield* findEach(terms, (placed) => {
    const { node, clause } = placed;
    if (node.value.quoted) return;
    // Values such as `-f` are common, so in a list only `!` is taken for an operator.
    const mayBeSigned = !clause || (placed.parent !== clause && text[node.from] === '!');
    return (mayBeSigned ? sign(node, text) : undefined) ?? inValue(placed, text);
  });
  yield* findEach(groups, ({ node }) => sign(node, text));
}

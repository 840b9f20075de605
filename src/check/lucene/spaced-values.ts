import { isText } from '../../index-pattern/field-kinds.js';
import { finding } from '../../messages/finding.js';
import type { Clause, FieldNode, Literal, PatternPart } from '../../query/ast.js';
import { sourceOf } from '../../syntax/text.js';
import type { CheckFinding, QueryParts } from '../query-parts.js';
import { listIn } from '../values/lists.js';
import { fitsType, parsedTypeOf } from '../values/rejected.js';

const MOST_WORDS = 100;

/** The word of a clause that only a space sets apart from the one before it. */
function looseWord(clause: Clause | undefined): Literal | undefined {
  if (!clause || clause.conjunction || clause.modifier || clause.child.type !== 'term') return;
  const { value, tilde } = clause.child;
  return value.quoted || tilde !== undefined ? undefined : value;
}

/** Finds `first name:Ada`, where Lucene takes only the last word for the field. */
export function* spacedNames({ index, spelling, lists }: QueryParts): Iterable<CheckFinding> {
  for (const { node } of lists) {
    for (const [position, { child, conjunction, modifier }] of node.clauses.entries()) {
      if (child.type !== 'field' || conjunction || modifier) continue;
      let name = child.field.text;
      for (let at = position - 1; at >= Math.max(position - 5, 0); at--) {
        const earlier = node.clauses[at];
        if (earlier?.child.type !== 'term') break;
        name = `${earlier.child.value.text} ${name}`;
        if (index.get(name)) {
          const span = { from: earlier.child.from, to: child.field.to };
          yield finding('special-character.field', span, [spelling.field(name)]);
        }
        if (earlier.conjunction ?? earlier.modifier) break;
      }
    }
  }
}

/** What `field:a b c` may have meant, the likeliest first. */
function readings(clause: FieldNode, words: Literal[], parts: QueryParts): (string | undefined)[] {
  const { text, spelling } = parts;
  const [field] = parts.resolve(clause.field);
  const sources = words.map((word) => sourceOf(text, word));
  const source = text.slice(words[0]?.from, words.at(-1)?.to);
  const list = listIn(source, clause.field.text, field);
  const anyOf = list && `(${list.members.join(' OR ')})`;
  const joined = words.map((word) => word.text).join(' ');
  const pattern = words.flatMap((word, index): PatternPart[] => [
    ...(index ? [' '] : []),
    ...(word.pattern ?? [word.text]),
  ]);
  const whole = words.some((word) => word.pattern)
    ? spelling.word(pattern)
    : spelling.phrase(joined);
  const apart = sources.join(' AND ');
  if (list?.isSure) return [anyOf];
  if (field && parsedTypeOf(field)) {
    return fitsType(words[0]?.text ?? '', field, false) && !/^\d/.test(sources[1] ?? '')
      ? [apart]
      : [whole];
  }
  if (field && isText(field)) return [whole, `(${apart})`, apart];
  // In `level:ERROR timeout`, the code is complete and the word is free text.
  const isCodeThenWord = /^[A-Z][A-Z\d_]+ [a-z]/.test(joined);
  return isCodeThenWord ? [apart, whole] : [whole, anyOf, apart];
}

/** Finds `message:bad request`, where the field covers only the first word. */
export function* wordsOutsideField(parts: QueryParts): Iterable<CheckFinding> {
  const { text, lists, needsAllWords } = parts;
  for (const { node, clause } of lists) {
    if (clause) continue;
    for (const [position, { child }] of node.clauses.entries()) {
      const first = child.type === 'field' && looseWord({ child: child.child });
      if (!first || child.field.text.includes('*') || first.text === '*') continue;
      const words = [first];
      for (let next; (next = looseWord(node.clauses[position + words.length]));) {
        if (words.push(next) === MOST_WORDS) break;
      }
      const [, second] = words;
      if (!second) continue;
      const span = { from: first.from, to: words.at(-1)?.to ?? second.to };
      const values = { field: child.field.text, word: sourceOf(text, first) };
      const key = needsAllWords ? 'value-without-field.maybe' : 'value-without-field.space';
      yield finding(key, span, readings(child, words, parts), values);
    }
  }
}

/** Finds `bytes:>1 AND <5`, whose second comparison has no field. */
export function* comparisonsWithoutField({ text, lists }: QueryParts): Iterable<CheckFinding> {
  for (const { node, clause } of lists) {
    if (clause) continue;
    for (const [position, { child }] of node.clauses.entries()) {
      const next = node.clauses[position + 1];
      if (child.type !== 'field' || child.child.type !== 'range') continue;
      if (next?.child.type !== 'range' || !next.child.shorthand || next.modifier) continue;
      const operator = next.conjunction?.kind === 'or' ? 'OR' : 'AND';
      const insert = `(${sourceOf(text, child.child)} ${operator} ${sourceOf(text, next.child)})`;
      const fix = { from: child.child.from, to: next.child.to, insert };
      yield finding('value-without-field.comparison', next.child, [fix], {
        field: child.field.text,
      });
    }
  }
}

import { isKeyword } from '../../index-pattern/field-index.js';
import { isText } from '../../index-pattern/field-kinds.js';
import { finding } from '../../messages/finding.js';
import type { Clause, FieldNode, Literal, PatternPart } from '../../query/ast.js';
import type { Span } from '../../query/query.js';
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
      const rest = child.type === 'exists' && looseWord(node.clauses[position + 1]);
      if (rest && index.get(`${child.field.text} ${rest.text}`)) {
        const fix = spelling.field(`${child.field.text} ${rest.text}`);
        yield finding('special-character.field', { from: child.field.from, to: rest.to }, [fix]);
      }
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
  // In `level:WARN status 200`, a second clause has lost its colon too.
  const [own, name = '', value] = sources;
  if (words.length === 3 && parts.isField?.(name) && /^[\p{Lu}\d_]+ \S+ [\p{Lu}\d]/u.test(joined)) {
    return [`${own} AND ${name}:${value}`, whole];
  }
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

/** Finds `product:(Red Shoes OR Blue Hat)`, whose members are not what they seem. */
export function* spacedMembers({ text, spelling, lists }: QueryParts): Iterable<CheckFinding> {
  for (const { node, clause, fields } of lists) {
    const { clauses } = node;
    if (!clause || clauses.length > MOST_WORDS) continue;
    const words = clauses.map(({ child, modifier }) => looseWord({ child, modifier }));
    const members: Literal[][] = [];
    for (const [position, { conjunction }] of clauses.entries()) {
      const word = words[position];
      if (conjunction || !position) members.push([]);
      if (word && !word.pattern) members.at(-1)?.push(word);
    }
    const isPlain =
      members.flat().length === clauses.length &&
      clauses.every(({ conjunction }) => conjunction?.kind !== 'and');
    const spaced = members.find((member) => member.length > 1);
    if (!isPlain || !spaced || members.length < 2) continue;
    const spanOf = (member: Literal[]): Span => ({
      from: member[0]?.from ?? 0,
      to: member.at(-1)?.to ?? 0,
    });
    const asPhrase = (member: Literal[]): string =>
      member.length > 1
        ? spelling.phrase(member.map((word) => word.text).join(' '))
        : sourceOf(text, spanOf(member));
    const [field] = fields;
    const fixes = [members.map(asPhrase), members.flat().map((word) => sourceOf(text, word))].map(
      (values) => ({ from: node.from, to: node.to, insert: values.join(' OR ') }),
    );
    const isList = listIn(sourceOf(text, spanOf(spaced)), clause.field.text, field, true)?.isSure;
    if (isList) fixes.reverse();
    const key = isKeyword(field) && !isList ? 'implicit-or.values' : 'implicit-or.words';
    yield finding(key, spanOf(spaced), fixes, { field: clause.field.text });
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

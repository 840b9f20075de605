import { finding, type ErrorFinding } from '../messages/finding.js';
import { MAX_DIAGNOSTICS } from '../query/limits.js';
import { BEFORE_CLAUSE, knownNameAt, NAME, type IsField } from './names.js';
import type { Spelling } from './spelling.js';
import { matchAt, withBlankPhrases } from './text.js';

const FIELD_AHEAD = `(?=\\s+(?:not\\s+)?\\(?${NAME}\\s?[:<>](?!//))`;

// Swapped, doubled, dropped and neighbouring keys. Everyday words such as "end" and "for" are left
// out, since values do end in them. The words of other tongues count only before a field.
const SLIPS = {
  and: `(?:but|et|и|且|并且|和|かつ)${FIELD_AHEAD}|adn|nad|dan|dna|an|ad|nd|aand|annd|andd|[qwszxu]nd|a[bmhj]d|an[sfcxer]|and[sfe]|an[sf]d|a[bm]nd|an[bm]d`,
  or: `(?:of|oder|ou|или|或|或者|または)${FIELD_AHEAD}|ro|o|r|oor|orr|[09ipl]r|o[etd45]|or[et]|o[ie]r`,
  not: 'nto|ont|nt|nnot|noot|nott|[bm]ot|n[ip0]t|no[ry5]',
};
const SLIP = new RegExp(`(?<![^\\s(])(?:(${SLIPS.and})|(${SLIPS.or})|${SLIPS.not})(?=\\s)`, 'giu');
const IS_NO_WORD = /^(adn|aand|annd|andd)\s+[^\s)]/i;
const CLAUSE_AHEAD = new RegExp(`\\s+(?:not\\s+|[-+!])?(?:[("]|${NAME}\\s*[:<>](?!//))`, 'iuy');
const VALUE_AHEAD = /\s+(?:not\s+)?([^\s():"]+)(?=\s*\)|\s+(?:and|or|adn|ro)\s)/iy;
const AT_CLAUSE = new RegExp(`${BEFORE_CLAUSE}$`, 'i');
const AFTER_CLAUSE = /(?:[:<>=]\s*[^\s:<>=(]+(?: [^\s:<>=(]+){0,5}|[")\]}])\s+$/;
const AFTER_MEMBER = /(?::\s*\(|\s(?:and|or|adn|ro)\s)\s*([^\s():]+)\s+$/i;

/** Finds `adn`, `ro` and the like where only an operator makes sense. */
export function mistypedOperators(text: string, spelling: Spelling): ErrorFinding[] {
  const findings: ErrorFinding[] = [];
  if (text.search(SLIP) < 0) return findings;
  const bare = withBlankPhrases(text);
  for (const { 0: word, 1: and, 2: or, index: from } of bare.matchAll(SLIP)) {
    const to = from + word.length;
    const before = bare.slice(Math.max(from - 200, 0), from);
    const startsClause = AT_CLAUSE.test(before);
    const isNot = !and && !or;
    if (startsClause !== isNot) continue;
    const joinsClauses = (isNot || AFTER_CLAUSE.test(before)) && matchAt(CLAUSE_AHEAD, bare, to);
    const members = [AFTER_MEMBER.exec(before)?.[1], matchAt(VALUE_AHEAD, bare, to)?.[1]];
    // In `(US RO CN)` and `(is an error)`, the word in the middle is a value like the others.
    const isValue =
      members.every((member) => member?.length === word.length && /^[A-Z]+$/.test(member + word)) ||
      (/^(an|ad|dan|o|r|ore|ort)$/i.test(word) && members.some((one) => /[a-z]/.test(one ?? '')));
    // In a language of lower-case operators, `ADN` is a name.
    const joinsWords =
      word[0] === spelling.and[0] &&
      IS_NO_WORD.test(bare.slice(from, to + 40)) &&
      !/[:(]\s*$/.test(before);
    if (!joinsClauses && (isValue || !(joinsWords || members.every(Boolean)))) continue;
    const operator = spelling[and ? 'and' : or ? 'or' : 'not'];
    const found = finding('mistyped-operator', { from, to }, [operator], { operator });
    if (findings.push(found) === MAX_DIAGNOSTICS) break;
  }
  return findings;
}

const GLUED = new RegExp(
  `(?:(?<=[\\dA-Z])(?:and|or)|(?<=[\\da-z])(?:AND|OR))(?=\\s+(?:not |NOT )?${NAME}\\s?[:<>])|(?<=\\s)(and|or|AND|OR)(?:(?=(?:not|NOT)${FIELD_AHEAD})|(?=(${NAME})\\s?[:<>]))`,
  'gu',
);

/** Finds an `and` or `or` that has run into the value before it, or into the field after it. */
export function gluedOperators(text: string, isField?: IsField): ErrorFinding[] {
  const findings: ErrorFinding[] = [];
  for (const { 0: word, 1: leads, 2: name, index: from } of withBlankPhrases(text).matchAll(
    GLUED,
  )) {
    if (name && (!isField?.(name) || isField(word + name))) continue;
    const span = { from, to: from + word.length };
    const found = finding('unspaced-operator', span, [leads ? `${word} ` : ` ${word}`]);
    if (findings.push(found) === MAX_DIAGNOSTICS) break;
  }
  return findings;
}

const OPEN_START = /(?<=:\s?)\((?=\s*[^\s()[\]{}]+\s+TO\s+[^\s()[\]{}]+\s*[\]}])/g;

/** Finds `(1 TO 5]`, which is how mathematics leaves the start out. Lucene writes a brace. */
export function openStarts(text: string): ErrorFinding[] {
  return [...withBlankPhrases(text).matchAll(OPEN_START)]
    .slice(0, MAX_DIAGNOSTICS)
    .map(({ index: from }) => finding('invalid-range', { from, to: from + 1 }, ['{']));
}

const CLAUSE_START = new RegExp(`(?=[\\p{L}_@])(?<=${BEFORE_CLAUSE})`, 'giu');
const IN_PLACE_OF_COLON = new RegExp(
  `(?:\\s?;\\s?|::|\\s+|(?="))(?!(?:and|or|not|in(?!\\s*(?:$|\\)|and\\s|or\\s))|is|i?like|between|contains|has|exists|does)\\b|${NAME}\\s*[:<>]|\\([^()]{0,200}[:<>])(?=[\\p{L}\\p{N}"(*/[]|-\\d)`,
  'iuy',
);

/** Finds the name of a field that has a value after it, and no colon or two. */
export function missingColons(text: string, isField: IsField): ErrorFinding[] {
  const findings: ErrorFinding[] = [];
  const bare = withBlankPhrases(text);
  for (const { index: from } of bare.matchAll(CLAUSE_START)) {
    const field = knownNameAt(bare, from, isField);
    const span = { from, to: from + (field?.length ?? 0) };
    const gap = field && matchAt(IN_PLACE_OF_COLON, bare, span.to)?.[0];
    // After the name of an address, two colons may start the address.
    if (!field || gap === undefined || (gap === '::' && /ip|addr/i.test(field))) continue;
    const fix = { from, to: span.to + gap.length, insert: `${field}:` };
    const key = gap === '::' ? 'missing-colon.doubled' : 'missing-colon';
    if (findings.push(finding(key, span, [fix], { field })) === MAX_DIAGNOSTICS) break;
  }
  return findings;
}

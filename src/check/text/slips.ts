import { finding } from '../../messages/finding.js';
import { gluedOperators, missingColons, mistypedOperators } from '../../syntax/slips.js';
import { matchAt, sourceOf } from '../../syntax/text.js';
import { findEach } from '../find-each.js';
import type { CheckFinding, QueryParts } from '../query-parts.js';

/** One value that reads as data and not as prose: a number, a code, a path, a phrase or a list. */
const DATA_VALUE =
  /;|\s*["([]|\s+\S*[^\s\p{Ll})]\S*(?=\s*(?:$|\))|\s+(?:[Aa][Nn][Dd]|[Oo][Rr])\s)/uy;

/** Finds a mistyped `and`, `or` or `not`, which is searched for as a word. */
export function mistypedKeywords(parts: QueryParts): Iterable<CheckFinding> {
  const { text, spelling, index, isField } = parts;
  // The word may be the start of a name with a space in it.
  const startsName = (from: number): boolean =>
    !!index.get(matchAt(/[^:<>()]{0,100}/y, text, from)?.[0].trim() ?? '');
  return [...mistypedOperators(text, spelling), ...gluedOperators(text, isField)].filter(
    ({ from }) => !startsName(from),
  );
}

/** Finds free text that starts with the name of a field, as `status 500` does. */
export function* colonsLeftOut(parts: QueryParts): Iterable<CheckFinding> {
  const { text, isField, terms, clauses } = parts;
  const free = terms.filter(({ node, clause }) => !clause && !node.value.quoted);
  if (!isField || !free.length) return;
  const starts = new Set(free.map(({ node }) => node.from));
  for (const found of missingColons(text, isField)) {
    if (!starts.has(found.from)) continue;
    const isOneWord = matchAt(/\s+\S+(?=\s*(?:$|\))|\s+(?:and|or)\s)/iy, text, found.to);
    // "host unreachable" is something that logs say.
    const isLikely =
      /[._@]/.test(sourceOf(text, found)) ||
      matchAt(DATA_VALUE, text, found.to) ||
      (isOneWord && clauses.length);
    yield isLikely ? found : { ...found, key: 'missing-colon.maybe' };
  }
  yield* findEach(free, ({ node }) => {
    const [, field, value] =
      /^([^\d\p{Lu}]{2,60})([\d\p{Lu}]\S*)$/u.exec(sourceOf(text, node)) ?? [];
    if (!field || !isField(field)) return;
    return finding('missing-colon.maybe', node, [`${field}:${value}`], { field });
  });
}

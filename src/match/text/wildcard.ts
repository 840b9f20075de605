import type { PatternPart } from '../../query/ast.js';

/** The text of a pattern such as `abc*`. */
export function prefixOf([text, star, extra]: readonly PatternPart[]): string | undefined {
  const isPrefix = typeof text === 'string' && typeof star === 'object' && star.wildcard === '*';
  return isPrefix && !extra ? text : undefined;
}

/** Where a part that is no star ends if it starts at a position, or -1 if it cannot start there. */
function endOf(part: PatternPart, term: string, position: number): number {
  if (typeof part === 'string')
    return term.startsWith(part, position) ? position + part.length : -1;
  const code = term.codePointAt(position);
  return code === undefined ? -1 : position + (code > 0xffff ? 2 : 1);
}

/** After a mismatch only the latest star takes more text, so the work is at most term × pattern. */
function fits(term: string, pattern: readonly PatternPart[]): boolean {
  let afterStar = -1;
  let starEnd = 0;
  for (let index = 0, position = 0; ;) {
    const part = pattern[index++];
    if (part === undefined && position === term.length) return true;
    if (typeof part === 'object' && part.wildcard === '*') {
      if (index === pattern.length) return true;
      afterStar = index;
      starEnd = position;
    } else position = part === undefined ? -1 : endOf(part, term, position);
    if (position >= 0) continue;

    const next = pattern[afterStar];
    if (next === undefined) return false;
    starEnd =
      typeof next === 'string' ? term.indexOf(next, starEnd + 1) : endOf(next, term, starEnd);
    if (starEnd < 0) return false;
    index = afterStar;
    position = starEnd;
  }
}

/** Tests whole terms against a pattern with `*` and `?`. */
export function wildcardTest(pattern: readonly PatternPart[]): (term: string) => boolean {
  const prefix = prefixOf(pattern);
  return prefix === undefined ? (term) => fits(term, pattern) : (term) => term.startsWith(prefix);
}

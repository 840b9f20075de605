import type { Literal, PatternPart } from './ast.js';

/** Whether a literal is one unescaped `*` and nothing else. */
export function isLoneStar({ pattern, text }: Literal): boolean {
  return pattern !== undefined && text === '*';
}

/** Whether a name fits a pattern whose wildcards all stand for any text. Never backtracks. */
export function fitsPattern(name: string, pattern: readonly PatternPart[]): boolean {
  let position = 0;
  for (let index = 0; index < pattern.length; index++) {
    const part = pattern[index];
    if (typeof part !== 'string') continue;
    const isLast = index === pattern.length - 1;
    // The first and the last piece have their places, so only those in between are searched for.
    const found = isLast ? name.length - part.length : index && name.indexOf(part, position);
    if (found < position || (found && !index) || !name.startsWith(part, found)) return false;
    position = found + part.length;
  }
  return true;
}

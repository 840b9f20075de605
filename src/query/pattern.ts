import type { Literal, PatternPart } from './ast.js';

/** Whether a literal is one unescaped `*` and nothing else. */
export function isLoneStar({ pattern, text }: Literal): boolean {
  return pattern !== undefined && text === '*';
}

/** Whether a name fits a pattern whose wildcards all stand for any text. Never backtracks. */
export function fitsPattern(name: string, pattern: readonly PatternPart[]): boolean {
  let position = 0;
  return pattern.every((part, index) => {
    if (typeof part !== 'string') return true;
    const isLast = index === pattern.length - 1;
    const found = isLast ? name.length - part.length : name.indexOf(part, position);
    const fits = found >= position && (index > 0 || found === 0) && name.startsWith(part, found);
    position = found + part.length;
    return fits;
  });
}

import type { Tree } from '@lezer/common';

/** Lezer flattens trees that are much deeper than this, without a word. */
const DEEPEST_TREE = 1200;

/** Whether a text has more than `count` opening brackets, without which it cannot be that deep. */
export function hasManyBrackets(text: string, count: number): boolean {
  for (const opener of text.length > count ? '({[' : '') {
    for (let at = -1; (at = text.indexOf(opener, at + 1)) >= 0;) if (count-- <= 0) return true;
  }
  return false;
}

/** The offset of the first bracket that opens a level past `maxDepth`. */
export function tooDeepInText(text: string, tokens: RegExp, maxDepth: number): number | undefined {
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(tokens)) {
    if (token.length > 1) continue;
    if ('({['.includes(token) && ++depth > maxDepth) return index;
    if (')}]'.includes(token) && depth > 0) depth--;
  }
  return undefined;
}

/** The offset at which a tree outgrew the parser, which a raised `maxDepth` lets happen. */
export function tooDeepInTree(tree: Tree): number | undefined {
  const cursor = tree.cursor();
  for (let depth = 0; depth <= DEEPEST_TREE && !cursor.type.isError;) {
    if (cursor.firstChild()) depth++;
    else {
      for (; !cursor.nextSibling(); depth--) if (!cursor.parent()) return undefined;
    }
  }
  return cursor.from;
}

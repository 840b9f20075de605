import { finding, type ErrorFinding } from '../messages/finding.js';
import type { Span } from '../query/query.js';
import { sourceOf } from '../syntax/text.js';

/** Recognises `&&` or `||` inside a word, where it is text. After a date, `||` starts date math. */
export function unspacedOperatorIn(word: Span, text: string): ErrorFinding | undefined {
  const source = sourceOf(text, word);
  const spaced = source.replace(/(?<!\\)(?:&&|\|\|(?![-+\\/]))/g, ' $& ');
  if (spaced === source) return undefined;
  const edges = spaced.replace(/^ /, /\s/.test(text.charAt(word.from - 1)) ? '' : ' ');
  return finding('unspaced-operator', word, [edges]);
}

import { finding, type ErrorFinding } from '../../messages/finding.js';
import type { Query } from '../../query/query.js';
import type { IsField } from '../names.js';
import type { Spelling } from '../spelling.js';
import { difference, sourceOf, widened } from '../text.js';
import { withoutEntities, withoutJsonEscapes, withoutUrlEscapes } from './escaping.js';
import { withoutPairs } from './pairs.js';
import { withPlainPunctuation } from './punctuation.js';
import { withoutCodeMarks, withoutObject, withoutStringQuotes } from './wrappers.js';

/** A query may have been wrapped more than once, as an escaped string in a code fence is. */
const MOST_LAYERS = 5;

function punctuationKey(before: string, after: string): ErrorFinding['key'] {
  const differsOnlyIn = (characters: RegExp): boolean =>
    before.replace(characters, '') === after.replace(characters, '');
  if (differsOnlyIn(/\s/g)) return 'invisible-character.unusual-space';
  return differsOnlyIn(/["“”„「」＂]/g) ? 'foreign-quotes' : 'pasted-text.punctuation';
}

/**
 * Recognises what a query picked up on its way from a chat, a file, a URL or another keyboard.
 * The one fix gives the whole query as it was written.
 */
export function pastedText(
  { query: text, language }: Query,
  spelling: Spelling,
  isField?: IsField,
): ErrorFinding | undefined {
  const layers: [ErrorFinding['key'], (text: string) => string][] = [
    ['pasted-text.code', withoutCodeMarks],
    ['pasted-text.object', (text) => withoutObject(text, language)],
    ['pasted-text.string', (text) => withoutStringQuotes(text, isField)],
    ['pasted-text.json', withoutJsonEscapes],
    ['pasted-text.pairs', (text) => withoutPairs(text, spelling, isField)],
    ['pasted-text.url', withoutUrlEscapes],
    ['pasted-text.html', withoutEntities],
  ];
  let key: ErrorFinding['key'] | undefined;
  let unwrapped = text;
  for (let depth = 0; depth < MOST_LAYERS; depth++) {
    const outer = unwrapped;
    const layer = layers.find(([, unwrap]) => (unwrapped = unwrap(outer)) !== outer);
    if (!layer) break;
    key ??= layer[0];
  }
  const plain = withPlainPunctuation(unwrapped, isField);
  if (plain === text || !plain.trim()) return;

  const change = difference(text, plain);
  const fix = key ? { from: 0, to: text.length, insert: plain } : widened(change, text);
  const [character = ''] = sourceOf(text, change);
  return finding(key ?? punctuationKey(text, plain), change, [fix], { character });
}

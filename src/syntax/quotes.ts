import { finding, type ErrorFinding } from '../messages/finding.js';
import type { Span } from '../query/query.js';
import type { SyntaxFinding } from './broken-rule.js';
import type { Spelling } from './spelling.js';
import { matchAt, sourceOf, spaceStart } from './text.js';

/** An escaped quote that stands where a closing one would, as in `"C:\logs\" and …`. */
const ESCAPED_END = /^"((?:[^"\\]|\\[^"])*\\)"(?=\s*(?:$|\))|\s+(?:and|or)\s)/i;

/** The start of a further clause or list member, which a quote left open has swallowed. */
const SWALLOWED = /\s(?:and|or)\s+(?:not\s+|\(){0,20}(?:[\p{L}\p{M}\p{N}_.@-]+\s*[:<>]|"$)/iu;

const FOREIGN_QUOTES =
  /(?:(?:''|"")(?=[\p{L}\p{N}])([^'"]+)(?:''|"")|'([^'"]*)"|['‘’‚`](.*?)['‘’`]|[“”„«″](.*?)[“”»″"])(?![^\s),:])/uy;

/** Whether a closed phrase runs on to the opening quote of the next one. */
export function swallowsNextPhrase(source: string): boolean {
  return ESCAPED_END.test(source) || (SWALLOWED.test(source) && /[\s:(<>=]"$/.test(source));
}

/** Explains a phrase that lacks its closing quote. Nothing after it can be trusted. */
export function explainUnclosedQuote(phrase: Span, text: string): SyntaxFinding {
  const { from } = phrase;
  const source = sourceOf(text, phrase);
  const path = ESCAPED_END.exec(source)?.[1];
  if (path !== undefined) {
    const span = { from, to: from + path.length + 2 };
    const doubled = `"${path.replace(/\\\\?/g, '\\\\')}"`;
    return { ...finding('unclosed-quote.escaped', span, [doubled]), covers: Infinity };
  }
  const swallowed = source.search(SWALLOWED);
  let to = spaceStart(text, swallowed < 0 ? phrase.to : from + swallowed);
  // Brackets that were not opened inside the phrase close groups around it.
  const count = (bracket: RegExp): number => text.slice(from, to).split(bracket).length;
  for (let spare = count(/[)}]/) - count(/[({]/); spare > 0; spare--) {
    if (/[)}]/.test(text.charAt(to - 1))) to = spaceStart(text, to - 1);
  }
  // Another kind of quote at the end was meant to close it.
  const closed = `${text.slice(from, to).replace(/”$|^([^'‘’]*[^\d'‘’])['’]$/, '$1')}"`;
  const fix = /\\"$/.test(closed) ? closed.replace(/\\\\?(?=.)/g, '\\\\') : closed;
  return { ...finding('unclosed-quote', { from, to }, [fix]), covers: Infinity };
}

/** Explains a word that ends in a quote and does not start with one. */
export function explainUnopenedQuote(word: Span, text: string): SyntaxFinding {
  const span = { from: word.from, to: word.to + 1 };
  const error = finding('unclosed-quote.opening', span, [`"${sourceOf(text, span)}`]);
  return { ...error, covers: Infinity };
}

/** Recognises a value in single, doubled or typographic quotes that starts at an offset. */
export function foreignQuotesAt(
  text: string,
  from: number,
  spelling: Spelling,
): ErrorFinding | undefined {
  const match = matchAt(FOREIGN_QUOTES, text.slice(from, from + 1000), 0);
  if (!match) return undefined;
  const phrase = spelling.phrase(match.slice(1).join(''));
  return finding('foreign-quotes', { from, to: from + match[0].length }, [phrase]);
}

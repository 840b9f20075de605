import { respellRun, runAround } from '../../lucene/value-run.js';
import { finding } from '../../messages/finding.js';
import type { QueryParts, CheckFinding } from '../query-parts.js';

/** Escapes, quoted text and classes, in which brackets are text. */
const OPAQUE = /\\[^]|"[^"]{0,1000}"|\[\^?(?:\\[^]|[^\\])(?:\\[^]|[^\\\]]){0,1000}\]/g;

/** Whether a group, a class or a quote is left open. The whole grammar is too large for the bar. */
function isUnbalanced(source: string): boolean {
  const bare = source.replace(OPAQUE, '');
  return /["[]/.test(bare) || bare.split('(').length > bare.split(')').length;
}

/** Finds paths, URLs and dates whose slashes make a regular expression, and ones that are broken. */
export function* regexMistakes({ text, regexes }: QueryParts): Iterable<CheckFinding> {
  let reported = 0;
  for (const { node } of regexes) {
    if (node.to <= reported) continue;
    const touchesText =
      /[^\s:(+!-]/.test(text.charAt(node.from - 1)) || /[^\s)^~]/.test(text.charAt(node.to));
    if (touchesText) {
      // The two slashes may belong to different values.
      const runs = [node.from, node.to - 1].map((from) => runAround({ from, to: from + 1 }, text));
      for (const run of runs.slice(runs[0]?.from === runs[1]?.from ? 1 : 0)) {
        reported = run.to;
        yield finding('special-character.slash', run, [respellRun(text, run)]);
      }
    } else if (isUnbalanced(node.source)) yield finding('invalid-regex', node);
  }
}

import { runAround, slashFix } from '../../lucene/value-run.js';
import { parseRegex } from '../../match/text/regex-syntax.js';
import { finding } from '../../messages/finding.js';
import type { QueryParts, CheckFinding } from '../query-parts.js';
import { LONGEST_VALUE } from '../words/analysis.js';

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
        yield finding('special-character.slash', run, [slashFix(text, run)]);
      }
    } else if (node.source.length <= LONGEST_VALUE) {
      const regex = parseRegex(node.source);
      if (regex.type !== 'invalid') continue;
      const isOpen = regex.offset === node.source.length && /[(["]/.test(node.source);
      yield finding(isOpen ? 'invalid-regex' : 'invalid-regex.syntax', node);
    }
  }
}

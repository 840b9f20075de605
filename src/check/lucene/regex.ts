import { respellRun, runAround } from '../../lucene/value-run.js';
import { finding } from '../../messages/finding.js';
import { parseRegex } from '../../values/regex.js';
import type { Subject, Warning } from '../subject.js';

/** Finds paths, URLs and dates whose slashes make a regular expression, and ones that are broken. */
export function* regexMistakes({ text, regexes }: Subject): Iterable<Warning> {
  for (const { node } of regexes) {
    const touchesText =
      /[^\s:(+!-]/.test(text.charAt(node.from - 1)) || /[^\s)^~]/.test(text.charAt(node.to));
    if (touchesText) {
      // The closing slash may belong to another value altogether.
      const run = runAround({ from: node.from, to: node.from + 1 }, text);
      yield finding('special-character.slash', run, [respellRun(text, run)]);
    } else if (parseRegex(node.source).type === 'invalid') yield finding('invalid-regex', node);
  }
}

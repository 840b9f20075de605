import { finding } from '../../messages/finding.js';
import type { Subject, Warning } from '../subject.js';

/** Finds edit distances that Lucene's grammar takes, but that the engines refuse or cut down. */
export function* oddFuzziness({ text, terms }: Subject): Iterable<Warning> {
  for (const { node } of terms) {
    const { value, tilde = '' } = node;
    if (value.quoted || value.pattern || /^([012]?|0?\.\d+|auto)$/i.test(tilde)) continue;
    const from = text.indexOf('~', value.to);
    yield finding('invalid-fuzziness', { from, to: from + tilde.length + 1 }, ['~']);
  }
}

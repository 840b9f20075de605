import { finding } from '../../messages/finding.js';
import { findEach } from '../find-each.js';
import type { QueryParts, CheckFinding } from '../query-parts.js';

/** Finds edit distances that Lucene's grammar takes, but that the engines refuse or cut down. */
export function oddFuzziness({ text, terms }: QueryParts): Iterable<CheckFinding> {
  return findEach(terms, ({ node }) => {
    const { value, tilde = '' } = node;
    if (value.quoted || value.pattern || /^([012]?|0?\.\d+|auto)$/i.test(tilde)) return;
    const from = text.indexOf('~', value.to);
    return finding('invalid-fuzziness', { from, to: from + tilde.length + 1 }, ['~']);
  });
}

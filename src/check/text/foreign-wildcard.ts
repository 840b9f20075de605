import { finding } from '../../messages/finding.js';
import type { PatternPart } from '../../query/ast.js';
import { patternOf } from '../../syntax/spelling.js';
import { findEach } from '../find-each.js';
import type { CheckFinding, QueryParts } from '../query-parts.js';
import { LONGEST_VALUE } from '../words/analysis.js';

/** In capitals, `%TEMP%` is a variable of Windows, and `%2F…%` is an escape. */
const SQL_PATTERN = /^%(?![\da-f]{2}(?![a-z])|[A-Z_]+%|\w+%\\)[^%]{2,}%$/;
const PLAIN_REGEX = /^(\^?)((?:\.\*|\\[./-]|[\p{L}\p{N}_ /@-])+)(\$?)$/u;

/** The pattern for a regular expression that has nothing but text, anchors and `.*`. */
export function patternOfRegex(source: string): PatternPart[] | undefined {
  const [, start, body, end] = (source.length <= LONGEST_VALUE && PLAIN_REGEX.exec(source)) || [];
  if (!body) return undefined;
  // An anchor at one end shows that the other is meant to be open.
  const text = (end && !start ? '.*' : '') + body + (start && !end ? '.*' : '');
  return patternOf(text.replace(/(?:\.\*)+/g, '*').replaceAll('\\', ''));
}

/** Notes `%api%`, `.*api.*` and `^api*`, which have the wildcards of SQL and of regular expressions. */
export function foreignWildcards({ spelling, terms }: QueryParts): Iterable<CheckFinding> {
  return findEach(terms, ({ node, clause }) => {
    const { text, pattern } = node.value;
    if (!clause || !'%.^'.includes(text[0] ?? ' ')) return;
    if (SQL_PATTERN.test(text)) {
      const fix = spelling.word(patternOf(text, '%'));
      return finding('foreign-wildcard', node, [fix], { sign: '%' });
    }
    const [sign] = /^\^(?=[^.*])|^\.(?=\*.+\.\*$)/.exec(text) ?? [];
    const meant = sign && pattern && patternOfRegex(text.replace(/(?<!\.)\*/g, '.*'));
    return meant ? finding('foreign-wildcard', node, [spelling.word(meant)], { sign }) : undefined;
  });
}

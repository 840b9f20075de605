import { queryStringOptionsOf } from '../../dsl/options.js';
import { isKeyword } from '../../index-pattern/field-index.js';
import { analyze } from '../../match/text/analyzer.js';
import { parseRegex, type Regex } from '../../match/text/regex-syntax.js';
import { prefixOf } from '../../match/text/wildcard.js';
import { finding } from '../../messages/finding.js';
import { sourceOf } from '../../syntax/text.js';
import { findEach } from '../find-each.js';
import type { CheckFinding, QueryParts } from '../query-parts.js';
import {
  analyzedField,
  fitsInWord,
  fitsOneWord,
  LONGEST_VALUE,
  onField,
  wholeValues,
} from './analysis.js';
import { patternFixes } from './pattern-fixes.js';

/** Finds KQL patterns with spaces outside keyword fields, where they go through Lucene's parser. */
export function splitPatterns(parts: QueryParts): Iterable<CheckFinding> {
  return findEach(parts.terms, (placed) => {
    const { node, fields } = placed;
    const { pattern, text } = node.value;
    if (!pattern || !/\s/.test(text)) return;
    if (!placed.clause && !fields.length) {
      const words = /^\*([^*]+)\*$/.exec(text)?.[1]?.trim();
      return finding('split-pattern.free', node, [words && parts.spelling.phrase(words)]);
    }
    const field = fields.find((one) => one.type === 'string' && !one.scripted && !isKeyword(one));
    if (!field) return;
    const whole = fields.length > 1 ? undefined : wholeValues(field, parts);
    const fixes =
      analyzedField(fields) && text.length <= LONGEST_VALUE
        ? patternFixes(pattern, field, placed, parts)
        : [onField(whole, sourceOf(parts.text, node), placed, parts)];
    return finding('split-pattern', node, fixes, { field: field.name });
  });
}

/** Finds patterns on a text field that none of its words can match. */
export function unmatchablePatterns(parts: QueryParts): Iterable<CheckFinding> {
  const analyzesPrefixes =
    parts.query.language === 'lucene' && queryStringOptionsOf(parts.options)?.analyze_wildcard;
  return findEach(parts.terms, (placed) => {
    const { node, fields } = placed;
    const { pattern, text } = node.value;
    if (!pattern || /^[\w*?]+$/.test(text) || text.length > LONGEST_VALUE) return;
    const field = analyzedField(fields);
    if (!field || fitsOneWord(pattern)) return;
    const words = analyzesPrefixes ? analyze(prefixOf(pattern) ?? '') : [];
    if (words.length === 1) return;
    const key = words.length ? 'split-word' : 'unmatchable-pattern';
    const values = { field: field.name, words: words.join(', ') };
    return finding(key, node, patternFixes(pattern, field, placed, parts), values);
  });
}

/** The one character that a part of a regular expression stands for, if it is no more than that. */
function characterOf(regex: Regex): string | undefined {
  const [only, other] = regex.type === 'class' && !regex.negated ? regex.ranges : [];
  return only && !other && only[0] === only[1] ? String.fromCodePoint(only[0]) : undefined;
}

/** Whether a regular expression is sure to need what no word has. In doubt, it is not. */
function needsSeveralWords(regex: Regex): boolean {
  switch (regex.type) {
    case 'class':
      return (
        !regex.negated &&
        regex.ranges.every((ends) => ends[1] - ends[0] < 2) &&
        !regex.ranges.flat().some((code) => fitsInWord(String.fromCodePoint(code)))
      );
    case 'repeat':
      return regex.min > 0 && needsSeveralWords(regex.part);
    case 'union':
      return regex.parts.every(needsSeveralWords);
    case 'intersection':
      return regex.parts.some(needsSeveralWords);
    case 'sequence': {
      const runs = regex.parts.map((part) => characterOf(part) ?? '\0').join('');
      return (
        runs.split('\0').some((run) => run && !fitsInWord(run)) ||
        regex.parts.some((part) => !characterOf(part) && needsSeveralWords(part))
      );
    }
    default:
      return false;
  }
}

/** Finds regular expressions on a text field that none of its words can match. */
export function unmatchableRegexes(parts: QueryParts): Iterable<CheckFinding> {
  return findEach(parts.regexes, (placed) => {
    const { node, fields } = placed;
    const field = analyzedField(fields);
    if (!field || node.source.length > LONGEST_VALUE) return;
    const regex = parseRegex(node.source);
    if ('offset' in regex || !needsSeveralWords(regex)) return;
    const whole = wholeValues(field, parts);
    const words = /^\.\*([\p{L}\p{N} -]+)\.\*$/u.exec(node.source)?.[1];
    const fixes = [
      onField(whole, sourceOf(parts.text, node), placed, parts),
      words && parts.spelling.phrase(words.trim()),
    ];
    if (whole?.ignoreAbove !== undefined) fixes.reverse();
    return finding('unmatchable-pattern', node, fixes, { field: field.name });
  });
}

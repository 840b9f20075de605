import { fieldIndex, isKeyword } from '../../index-pattern/field-index.js';
import { isText, keywordSubField } from '../../index-pattern/field-kinds.js';
import type { Field } from '../../index-pattern/index-pattern.js';
import { analyze, lowerCase } from '../../match/text/analyzer.js';
import type { Edit } from '../../messages/finding.js';
import type { PatternPart, QueryNode } from '../../query/ast.js';
import { asOwnClause } from '../own-clause.js';
import type { Placed, QueryParts } from '../query-parts.js';

/** Longer values are not analysed. The engines refuse longer patterns anyway. */
export const LONGEST_VALUE = 1000;

/** The one field that a value searches, if the standard analyzer is known to split it into words. */
export function analyzedField([field, second]: readonly Field[]): Field | undefined {
  const isStandard = field && isText(field) && !field.customAnalysis && !field.scripted;
  return isStandard && !second && !field.esTypes?.includes('keyword') ? field : undefined;
}

/** Whether a word can hold a piece of text, given on which sides the word may go on. */
export function fitsInWord(piece: string, isOpenBefore = true, isOpenAfter = true): boolean {
  // Letters join across some punctuation and digits across other, so both are tried.
  const neighbours = (isOpen: boolean): string[] => (isOpen ? ['', 'a', '0'] : ['']);
  return neighbours(isOpenBefore).some((before) =>
    neighbours(isOpenAfter).some((after) => {
      const word = before + piece + after;
      return analyze(word)[0] === lowerCase(word);
    }),
  );
}

/** Whether any one word can match a pattern. */
export function fitsOneWord(pattern: readonly PatternPart[]): boolean {
  const pieces = pattern.filter((part) => typeof part === 'string');
  // Each of these characters is a word by itself.
  if (pieces.length > 1 && /[\p{sc=Han}\p{sc=Hiragana}]/u.test(pieces.join(''))) return false;
  return pattern.every(
    (part, index) =>
      typeof part !== 'string' || fitsInWord(part, index > 0, index < pattern.length - 1),
  );
}

/** A text without the punctuation and wildcards at its ends, which no word keeps. */
export function trimmedToWords(text: string): string {
  return /[\p{L}\p{N}_\p{So}](?:[^]*[\p{L}\p{M}\p{N}_\p{So}])?/u.exec(text)?.[0] ?? '';
}

/** The keyword field that holds the whole values of a text field: its sub-field, or its parent. */
export function wholeValues(field: Field, { indexPattern }: QueryParts): Field | undefined {
  const parent = fieldIndex(indexPattern).get(field.subType?.multi?.parent ?? '');
  return keywordSubField(field, indexPattern) ?? (isKeyword(parent) ? parent : undefined);
}

/** The fix that searches another field for a value, as it is spelled. */
export function onField(
  field: Field | undefined,
  value: string,
  placed: Placed<QueryNode>,
  { spelling, text }: QueryParts,
): Edit | undefined {
  const { nestedPath } = placed;
  const name = field?.name.slice(nestedPath === undefined ? 0 : nestedPath.length + 1);
  return name ? asOwnClause(placed, `${spelling.field(name)}:${value}`, text) : undefined;
}

import type { SyntaxNode } from '@lezer/common';
import type { ErrorFinding } from '../../messages/finding.js';
import { foreignQuotesAt } from '../../syntax/quotes.js';
import { sqlConditionAt } from '../../syntax/sql.js';
import { listAt } from '../../syntax/value-list.js';
import { luceneRangeAt } from '../lucene-range.js';
import { kqlSpelling } from '../spelling.js';
import { listOwner } from '../tree.js';

/** Recognises a clause that is written in another notation and reaches past `offset`. */
export function explainHabit(
  clause: SyntaxNode,
  text: string,
  offset: number,
): ErrorFinding | undefined {
  const value = clause.name === 'Comparison' ? clause.getChild('Operator')?.nextSibling : null;
  return [
    listOwner(clause) ? undefined : sqlConditionAt(text, clause.from, kqlSpelling),
    foreignQuotesAt(text, clause.from, kqlSpelling),
    value ? luceneRangeAt(text, clause.from, value.from) : undefined,
    value ? listAt(text, value.from, kqlSpelling) : undefined,
    value ? foreignQuotesAt(text, value.from, kqlSpelling) : undefined,
  ].find((habit) => habit && habit.to > offset);
}

import type { Tree } from '@lezer/common';
import { fieldIndex } from '../index-pattern/field-index.js';
import { flattenedParent } from '../index-pattern/field-kinds.js';
import type { Field, IndexPattern } from '../index-pattern/index-pattern.js';
import type { Query, Span } from '../query/query.js';
import { fullName } from '../query/visit.js';
import { suggestInputAt } from './plan.js';

/** The known field whose name stands at an offset, and the span of that name. */
export function fieldAt(
  query: Query,
  offset: number,
  indexPattern: IndexPattern | undefined,
  tree?: Tree,
): (Span & { field: Field }) | undefined {
  const slot = suggestInputAt(query, offset, indexPattern, {}, tree)?.context.field;
  if (!slot || slot.from === slot.to) return undefined;
  // At the end of the name, its prefix is all of it.
  const context = suggestInputAt(query, slot.to, indexPattern, {}, tree)?.context;
  const isFreeText = context?.operator && slot.clauseEnd === undefined;
  const typed = context?.field?.prefix ?? context?.operator?.name;
  if (typed === undefined || isFreeText) return undefined;
  const name = fullName(typed.trim(), context?.nestedPath);
  const field = fieldIndex(indexPattern).get(name) ?? flattenedParent(name, indexPattern);
  return field && { from: slot.from, to: slot.to, field };
}

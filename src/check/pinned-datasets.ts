import { occurrences } from '../lucene/occurrence.js';
import type { Field } from '../index-pattern/index-pattern.js';
import { perFields } from '../index-pattern/field-index.js';
import type { QueryNode } from '../query/ast.js';
import { fitsPattern } from '../query/pattern.js';

/** The datasets that a part of a query is confined to. `undefined` is all of them. */
export type Datasets = ReadonlySet<string> | undefined;

/** The names of the datasets that the fields of a pattern mention. */
export const namedDatasets = /* @__PURE__ */ perFields(
  (fields) => new Set(fields.flatMap((field) => field.datasets ?? [])),
);

/** Whether a field occurs in one of the datasets. */
export function isInDatasets({ datasets: own }: Field, datasets: Datasets): boolean {
  return !datasets?.size || !own?.length || own.some((dataset) => datasets.has(dataset));
}

/** The datasets that are left when all the confinements hold. */
export function intersection(all: readonly Datasets[]): Datasets {
  return all.reduce<Datasets>(
    (a, b) => (a && b ? new Set([...b].filter((dataset) => a.has(dataset))) : (a ?? b)),
    undefined,
  );
}

function union(all: readonly Datasets[]): Datasets {
  if (!all.length || all.includes(undefined)) return undefined;
  return new Set(all.flatMap((one) => [...(one ?? [])]));
}

/**
 * The datasets that a node pins with `event.dataset` or `data_stream.dataset`. A dataset that no
 * field mentions pins nothing, since nothing is known about it.
 */
export function pinnedBy(node: QueryNode, known: ReadonlySet<string>, inClause = false): Datasets {
  const inner = (child: QueryNode): Datasets => pinnedBy(child, known, inClause);
  switch (node.type) {
    case 'field':
      return /^(event|data_stream)\.dataset$/.test(node.field.text)
        ? pinnedBy(node.child, known, true)
        : undefined;
    case 'term': {
      const { text, pattern } = node.value;
      if (!inClause || node.tilde !== undefined || text === '*') return undefined;
      const names = [...known].filter((name) => fitsPattern(name, pattern ?? [text]));
      return names.length ? new Set(names) : undefined;
    }
    case 'group':
    case 'boost':
      return inner(node.child);
    case 'and':
      return intersection(node.children.map(inner));
    case 'or':
      return union(node.children.map(inner));
    case 'clauses': {
      const occurs = occurrences(node.clauses);
      const deciding = occurs.includes('must') ? 'must' : 'should';
      const pins = node.clauses
        .filter((_, index) => occurs[index] === deciding)
        .map(({ child }) => inner(child));
      return deciding === 'must' ? intersection(pins) : union(pins);
    }
    default:
      return undefined;
  }
}

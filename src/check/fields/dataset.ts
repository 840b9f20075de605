import { occurrences } from '../../lucene/occurrence.js';
import { finding } from '../../messages/finding.js';
import type { QueryNode } from '../../query/ast.js';
import { childNodes } from '../../query/visit.js';
import {
  intersection,
  isInDatasets,
  namedDatasets,
  pinnedBy,
  type Datasets,
} from '../pinned-datasets.js';
import type { QueryParts, CheckFinding } from '../query-parts.js';
import { nearest } from './nearest.js';

/** The datasets that the clauses around each node confine it to. */
function confinements(ast: QueryNode, known: ReadonlySet<string>): Map<QueryNode, Datasets> {
  const byNode = new Map<QueryNode, Datasets>();
  function descend(node: QueryNode, outer: Datasets): void {
    const confines =
      node.type === 'and' ||
      (node.type === 'clauses' && occurrences(node.clauses).includes('must'));
    const own = confines ? intersection([outer, pinnedBy(node, known)]) : outer;
    if (own) byNode.set(node, own);
    for (const child of childNodes(node)) descend(child, own);
  }
  descend(ast, undefined);
  return byNode;
}

/** Finds fields that the dataset which their branch pins does not have. */
export function* fieldsOutsideDataset({
  ast,
  indexPattern,
  index,
  names,
  spelling,
  resolve,
}: QueryParts): Iterable<CheckFinding> {
  const known = namedDatasets(indexPattern);
  if (!known.size) return;
  const datasetsAt = confinements(ast, known);
  for (const { node, literal, name, nestedPath } of names) {
    const datasets = datasetsAt.get(node);
    const fields = resolve(literal, nestedPath);
    if (!datasets || !fields.length || fields.some((field) => isInDatasets(field, datasets)))
      continue;
    const own = index.fields.filter(
      (field) => !field.subType?.nested && isInDatasets(field, datasets),
    );
    const meant =
      nestedPath === undefined
        ? nearest(
            name,
            own.map((field) => field.name),
          )
        : undefined;
    const values = { field: name, datasets: [...datasets].join(', ') };
    yield finding('field-not-in-dataset', literal, [meant && spelling.field(meant)], values);
  }
}

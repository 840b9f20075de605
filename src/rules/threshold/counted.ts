import { MAX_COUNTED } from '../limits.js';
import { timeOf, type Hit } from '../reply.js';
import type { Window } from '../searcher.js';
import type { Counted } from '../state.js';

// Matches are remembered by id. With the newest time alone, a document that is indexed late, or
// shares that time, would never be counted.

/** What of the earlier matches a window can still hold. */
export function countedIn({ from }: Window, counted: Counted | undefined): Counted {
  const { documents = [], upTo = -Infinity } = counted ?? {};
  return {
    documents: documents.filter(([, , time]) => time >= from),
    ...(upTo >= from && { upTo }),
  };
}

/** Finds the documents that are not among those remembered by id. */
export function notAmong({ documents }: Counted): object {
  const indices = [...new Set(documents.map(([index]) => index))];
  const inIndex = (index: string): object => {
    const ids = documents.flatMap(([other, id]) => (other === index ? [id] : []));
    return { bool: { filter: [{ terms: { _index: [index] } }, { terms: { _id: ids } }] } };
  };
  return { bool: { must_not: indices.map(inIndex) } };
}

/** Adds a run's newest matches. It takes one more than the limit to tell where the rest begin. */
export function withMatches(counted: Counted, hits: readonly Hit[]): Counted {
  const added = hits.map((hit): Counted['documents'][0] => [hit._index, hit._id, timeOf(hit)]);
  const all = [...counted.documents, ...added].sort((a, b) => b[2] - a[2]);
  const upTo = all[MAX_COUNTED]?.[2];
  if (upTo === undefined) return { ...counted, documents: all };
  return { documents: all.filter(([, , time]) => time > upTo), upTo };
}

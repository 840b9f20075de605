import type { Search } from './types/search.js';

/** A plain value that is searched for in the fields of a name. */
export interface ListItem {
  name: string;
  text: string;
  quoted: boolean;
  lenient: boolean;
}

/** The values of one name, as one search. */
export interface List {
  name: string;
  search: Search & { kind: 'list'; texts: string[] };
}

/**
 * Gathers the plain values among some alternatives into lists. A document then costs one look-up
 * for a pasted list of thousands, and not a test for each value.
 */
export function gatherLists<Clause>(
  alternatives: readonly Clause[],
  itemOf: (clause: Clause) => ListItem | undefined,
): { lists: List[]; rest: Clause[] } {
  const lists = new Map<string, List>();
  const rest: Clause[] = [];
  for (const clause of alternatives) {
    const item = alternatives.length > 1 ? itemOf(clause) : undefined;
    if (!item) {
      rest.push(clause);
      continue;
    }
    const { name, text, quoted, lenient } = item;
    const key = `${quoted} ${lenient} ${name}`;
    const list = lists.get(key) ?? { name, search: { kind: 'list', texts: [], quoted, lenient } };
    lists.set(key, list);
    list.search.texts.push(text);
  }
  return { lists: [...lists.values()], rest };
}

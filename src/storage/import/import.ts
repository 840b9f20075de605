import { newId, type SavedQuery, type SavedQueryStore } from '../saved-query.js';
import { canonicalJson } from '../shapes.js';
import { StorageError } from '../storage-error.js';
import { leftOut, type ImportProblem } from './problem.js';
import { readSavedQueries, type FileContent } from './read.js';

/** What became of the queries in a file. */
export interface ImportResult {
  /** As they were stored: one whose title or id was taken has a new one. */
  added: SavedQuery[];
  /** The stored queries that the file only repeats. */
  unchanged: SavedQuery[];
  problems: ImportProblem[];
}

/** The stored queries named "Title", "Title (2)" and so on, as far as they have been looked up. */
interface Namesakes {
  count: number;
  byContent: Map<string, SavedQuery>;
}

const numbered = (title: string, number: number): string =>
  number > 1 ? `${title} (${number})` : title;

/** Stores a query, under another id if an item that cannot be read has its own. */
async function add(store: SavedQueryStore, query: SavedQuery): Promise<SavedQuery> {
  try {
    await store.put(query);
    return query;
  } catch (error) {
    if (!(error instanceof StorageError && ['corrupt', 'newer'].includes(error.code))) throw error;
    const moved = { ...query, id: newId() };
    await store.put(moved);
    return moved;
  }
}

/**
 * Adds the queries that `readSavedQueries` finds in a file to a store. Nothing stored is replaced:
 * a repeat is passed over, and a different query with a taken title is added as "Title (2)".
 */
export async function importSavedQueries(
  store: SavedQueryStore,
  content: FileContent,
): Promise<ImportResult> {
  const { queries, problems } = readSavedQueries(content);
  const result: ImportResult = { added: [], unchanged: [], problems };
  const stored = (await store.list()).queries;
  const byId = new Map(stored.map((query) => [query.id, query]));
  const byTitle = new Map(stored.map((query) => [query.title, query]));

  const contents = new Map<SavedQuery, string>();
  const namesakes = new Map<string, Namesakes>();

  function contentOf(query: SavedQuery): string {
    const { id, title, ...rest } = query;
    const text = contents.get(query) ?? canonicalJson(rest);
    contents.set(query, text);
    return text;
  }

  /** Goes on from the last look-up, so that many queries with one title take linear time. */
  function namesakesOf(title: string): Namesakes {
    const found: Namesakes = namesakes.get(title) ?? { count: 0, byContent: new Map() };
    namesakes.set(title, found);
    for (let next; (next = byTitle.get(numbered(title, found.count + 1))); found.count++) {
      if (!found.byContent.has(contentOf(next))) found.byContent.set(contentOf(next), next);
    }
    return found;
  }

  for (const query of queries) {
    try {
      const own = contentOf(query);
      const { count, byContent } = namesakesOf(query.title);
      const holder = byId.get(query.id);
      const twin = holder && contentOf(holder) === own ? holder : byContent.get(own);
      if (twin) {
        result.unchanged.push(twin);
        continue;
      }
      const id = holder ? newId() : query.id;
      const added = await add(store, { ...query, id, title: numbered(query.title, count + 1) });
      byId.set(added.id, added);
      byTitle.set(added.title, added);
      result.added.push(added);
    } catch (cause) {
      const isFull = cause instanceof StorageError && cause.code === 'full';
      const reason = isFull ? 'the storage is full.' : 'it could not be stored.';
      problems.push({ ...leftOut('not-stored', query.title, reason), cause });
    }
  }
  return result;
}

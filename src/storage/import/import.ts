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

const contentOf = ({ id, title, ...content }: SavedQuery): string => canonicalJson(content);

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

  for (const query of queries) {
    const rivals = [byId.get(query.id)];
    let title = query.title;
    for (let number = 2; byTitle.has(title); number++) {
      rivals.push(byTitle.get(title));
      title = `${query.title} (${number})`;
    }
    try {
      const own = contentOf(query);
      const twin = rivals.find((rival) => rival && contentOf(rival) === own);
      if (twin) {
        result.unchanged.push(twin);
        continue;
      }
      const id = byId.has(query.id) ? newId() : query.id;
      const added = await add(store, { ...query, id, title });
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

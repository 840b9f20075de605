import { isObject } from '../../query/json.js';
import { decodeText } from '../decode-text.js';
import { EXPORT_FORMAT } from '../export.js';
import { jsonPieces, type JsonPiece } from '../json-values.js';
import { isSavedQuery, type SavedQuery } from '../saved-query.js';
import { isNewer } from '../versioned.js';
import { leftOut, type ImportProblem } from './problem.js';
import { readSavedObjects } from './saved-objects.js';

/** The text of a file, or its bytes in UTF-8 or UTF-16. */
export type FileContent = string | ArrayBuffer | Uint8Array;

/** The saved queries in a file, and what in it could not be read. */
export interface SavedQueryFile {
  queries: SavedQuery[];
  problems: ImportProblem[];
}

const NO_QUERIES =
  'The file holds no saved queries or searches. Choose an export from here, from Kibana or from OpenSearch Dashboards.';

const refused = (problem: ImportProblem): SavedQueryFile => ({ queries: [], problems: [problem] });

const isExport = (value: unknown): value is Record<string, unknown> =>
  isObject(value) && value.format === EXPORT_FORMAT;

function notJson({ text, line }: JsonPiece): ImportProblem {
  const place = text.trim().includes('\n') ? `The text from line ${line} on` : `Line ${line}`;
  let reason = '';
  try {
    JSON.parse(text.trim());
  } catch (error) {
    reason = (error as Error).message;
  }
  return { code: 'not-json', line, message: `${place} is not valid JSON: ${reason}` };
}

/** A query that has lost its title is still worth having, under its id. */
function titled(entry: unknown): unknown {
  if (!isObject(entry) || (typeof entry.title === 'string' && entry.title.trim())) return entry;
  return { ...entry, title: entry.id };
}

function readExport(file: Record<string, unknown>): SavedQueryFile {
  if (isNewer(file)) {
    const message = `The file has version ${String(file.version)} of the format, which needs a newer release.`;
    return refused({ code: 'newer', message });
  }
  const entries = Array.isArray(file.queries) ? file.queries.map(titled) : [];
  return {
    queries: entries.filter(isSavedQuery),
    problems: entries
      .filter((entry) => !isSavedQuery(entry))
      .map((entry) => leftOut('damaged-query', isObject(entry) && entry.title, 'it is damaged.')),
  };
}

/**
 * Reads the saved queries in an export of this package, or the searches, queries and detection
 * rules of Kibana or OpenSearch Dashboards. It never throws, and stores nothing.
 */
export function readSavedQueries(content: FileContent): SavedQueryFile {
  let text: string;
  try {
    text = typeof content === 'string' ? content : decodeText(content);
  } catch (error) {
    return refused({ code: 'bad-encoding', message: (error as Error).message });
  }

  const pieces = [...jsonPieces(text)];
  const values = pieces.map(({ value }) => value).filter((value) => value !== undefined);
  const broken = pieces.filter(({ value }) => value === undefined).map(notJson);
  if (broken[0] && !values.length) return refused(broken[0]);

  const parts = [...values.filter(isExport).map(readExport), readSavedObjects(values)];
  const queries = parts.flatMap((part) => part.queries);
  const problems = [...broken, ...parts.flatMap((part) => part.problems)];
  if (queries.length || problems.length) return { queries, problems };
  return refused({ code: 'no-queries', message: NO_QUERIES });
}

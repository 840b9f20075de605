import { parseJson } from '../../query/json.js';
import type { ImportProblem } from './problem.js';

/** The JSON values of a file, and the places that hold none. */
export interface JsonValues {
  values: unknown[];
  problems: ImportProblem[];
}

/** Blank lines, comments and Markdown fences, none of which can be a line of JSON. */
const NOT_DATA = /^\s*($|\/\/|#|```)/;

/**
 * Reads one JSON document, NDJSON, or indented documents in a row, as `jq` prints NDJSON.
 * Trimming also drops the byte-order mark of each file that was joined into the text.
 */
export function jsonValues(text: string): JsonValues {
  const whole = parseJson(text.trim());
  if (whole !== undefined) return { values: [whole], problems: [] };

  const found: JsonValues = { values: [], problems: [] };
  let open: { line: number; parts: string[] } | undefined;
  const close = (): void => {
    if (!open) return;
    const { line, parts } = open;
    open = undefined;
    try {
      found.values.push(JSON.parse(parts.join('\n').trim()));
    } catch (error) {
      const place = parts.length > 1 ? `The text from line ${line} on` : `Line ${line}`;
      const message = `${place} is not valid JSON: ${(error as Error).message}`;
      found.problems.push({ code: 'not-json', line, message });
    }
  };

  for (const [index, part] of text.split(/\r\n?|\n/).entries()) {
    if (NOT_DATA.test(part)) continue;
    const startsValue = /^\ufeff?[{[]/.test(part);
    if (startsValue) close();
    const value = open ? undefined : parseJson(part.trim());
    if (value !== undefined) found.values.push(value);
    else (open ??= { line: index + 1, parts: [] }).parts.push(part);
  }
  close();
  return found;
}

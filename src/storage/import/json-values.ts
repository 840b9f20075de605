import { tryJson } from '../versioned.js';
import type { ImportProblem } from './problem.js';

/** The JSON values of a file, and the places that hold none. */
export interface JsonValues {
  values: unknown[];
  problems: ImportProblem[];
}

/** Reads one JSON document, NDJSON, or indented documents in a row, as `jq` prints NDJSON. */
export function jsonValues(text: string): JsonValues {
  // Trimming also drops the byte-order mark of each file that was joined to this one.
  const whole = tryJson(text.trim());
  if (whole !== undefined) return { values: [whole], problems: [] };

  const found: JsonValues = { values: [], problems: [] };
  let open: { line: number; parts: string[] } | undefined;
  const close = (): void => {
    if (!open) return;
    const { line, parts } = open;
    const value = tryJson(parts.join('\n').trim());
    if (value !== undefined) found.values.push(value);
    else found.problems.push({ code: 'not-json', line, message: notJson(line, parts) });
    open = undefined;
  };

  for (const [index, part] of text.split(/\r\n?|\n/).entries()) {
    if (!part.trim()) continue;
    const startsValue = /^\ufeff?[{[]/.test(part);
    if (startsValue) close();
    const value = open ? undefined : tryJson(part.trim());
    if (value !== undefined) found.values.push(value);
    else (open ??= { line: index + 1, parts: [] }).parts.push(part);
  }
  close();
  return found;
}

function notJson(line: number, parts: readonly string[]): string {
  const place = parts.length > 1 ? `The text from line ${line} on` : `Line ${line}`;
  return `${place} is not valid JSON, and was left out.`;
}

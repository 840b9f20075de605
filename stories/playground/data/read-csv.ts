import Papa from 'papaparse';
import type { JsonObject } from '../../../src/query/json.js';
import { parseExactJson } from '../../../src/storage/json-values.js';

/** CSV text with `\n` for line ends, and the shape that its first rows show. */
export interface Table {
  text: string;
  delimiter: string;
  /** How many cells most rows fill. */
  width: number;
}

const DELIMITERS = [',', ';', '\t', '|'];
const SAMPLE_ROWS = 50;
/** A line by which Excel is told the delimiter. */
const DELIMITER_LINE = /^"?sep=(.)"?(?=\n)/i;

const COMMENT = /^(# |\/\/|```)/;

const filledIn = (cells: readonly string[]): string[] => cells.filter((cell) => cell.trim());

/** The usual width of the first rows under a delimiter, and how many of them have it. */
function shapeOf(text: string, delimiter: string): Table & { rows: number } {
  const { data, errors } = Papa.parse<string[]>(text.slice(0, 1e6), {
    delimiter,
    newline: '\n',
    preview: SAMPLE_ROWS,
  });
  const widths = data.filter((cells) => filledIn(cells).length).map((cells) => cells.length);
  const rowsOf = (width: number): number => widths.filter((own) => own === width).length;
  const [usual = 1] = widths.filter((own) => own > 1).sort((a, b) => rowsOf(b) - rowsOf(a));
  const width = Math.max(1, ...data.map((cells) => filledIn(cells.slice(0, usual)).length));
  // Commas in a few values of a one-column file do not make it a wider table.
  const rows = usual > 1 && rowsOf(usual) > 1 ? rowsOf(usual) - errors.length / 2 : 0;
  return { text, delimiter, width, rows };
}

/**
 * Finds the delimiter that gives the most rows one width. Papa Parse's own guess is thrown off by a
 * title above the header. Text without any is a table only if the file's name says so.
 */
export function tableIn(content: string, isNamedCsv: boolean): Table | undefined {
  const declared = DELIMITER_LINE.exec(content)?.[1];
  const text = content.replace(DELIMITER_LINE, '');
  const [best] = (declared ? [declared] : DELIMITERS)
    .map((delimiter) => shapeOf(text, delimiter))
    .sort((a, b) => b.rows - a.rows || b.width - a.width);
  return best && (isNamedCsv || best.width > 1) ? best : undefined;
}

/** Undoes what exports do to a value. Kibana writes `-` for none. */
function valueOf(cell: string): unknown {
  // A quote in front, or `="…"` around it, keeps a spreadsheet from computing a cell.
  const text = cell.trim().replace(/^'(?=[=+@-])|^="([^"]*)"$/, '$1');
  if (text === '' || text === '-') return undefined;
  if (text === '(empty)') return '';
  return (/^[[{]/.test(text) ? parseExactJson(text) : undefined) ?? text;
}

function namesIn(
  header: readonly string[],
  line: number,
  onNote: (note: string) => void,
): string[] {
  if (filledIn(header).some((cell) => /^\s*-?\d+([.,:/-]\d+)+/.test(cell))) {
    throw new Error(
      `Line ${line} holds values. Put a line with the names of the columns above it.`,
    );
  }
  const names = new Set<string>();
  for (const [column, cell] of header.entries()) {
    const given = cell.trim() || `column_${column + 1}`;
    let name = given;
    for (let count = 2; names.has(name); count++) name = `${given}_${count}`;
    if (name !== given) onNote(`A further column named “${given}” is read as “${name}”.`);
    names.add(name);
  }
  return [...names];
}

/**
 * Reads each row below the header as a document, whose values are still text.
 *
 * @throws {Error} that names the first broken line.
 */
export function readCsv(
  { text, delimiter, width }: Table,
  onProgress: (done: number) => void,
  onNote: (note: string) => void,
): JsonObject[] {
  const documents: JsonObject[] = [];
  const shortLines: number[] = [];
  let header: string[] | undefined;
  let names: string[] = [];

  function readRow(cells: string[], line: number): void {
    const filled = filledIn(cells).length;
    if (!filled) return;
    if (!header) {
      const isTitle = filled < Math.min(width, 2) || COMMENT.test(cells[0] ?? '');
      if (isTitle || cells.length < width - 1) return;
      [header, names] = [cells, namesIn(cells, line, onNote)];
      return;
    }
    // Files that were joined end to end repeat their header.
    if (header.every((name, column) => name.trim() === cells[column]?.trim())) return;
    if (filledIn(cells.slice(names.length)).length) {
      throw new Error(
        `Line ${line} has ${cells.length} cells, and the header has ${names.length}. ` +
          'Put quotes around values that hold the delimiter.',
      );
    }
    if (filled === 1 && COMMENT.test(cells[0] ?? '') && cells.length < width) return;
    if (cells.length < width) shortLines.push(line);
    const entries = names.map((name, column) => [name, valueOf(cells[column] ?? '')] as const);
    documents.push(Object.fromEntries(entries.filter(([, value]) => value !== undefined)));
  }

  let line = 1;
  let start = 0;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    step({ data, errors, meta: { cursor } }) {
      if (errors.length) {
        throw new Error(
          `Line ${line} has a quote that is not closed, or not doubled inside a value.`,
        );
      }
      readRow(data, line);
      line += text.slice(start, cursor).split('\n').length - 1;
      onProgress((start = cursor) / text.length);
    },
  });
  const [first = ''] = names;
  if (/^(grand )?totals?:?$/i.test(String(documents.at(-1)?.[first]))) {
    documents.pop();
    onNote('The last row holds totals, and is left out.');
  }
  const unnamed = names.find(
    (name, column) => !header?.[column]?.trim() && documents.some((document) => name in document),
  );
  if (unnamed) onNote(`The header gives “${unnamed}” no name. It must be one row.`);
  if (shortLines.length) {
    const others = shortLines.length > 1 ? `, as do ${shortLines.length - 1} more` : '';
    onNote(`Line ${shortLines[0]} has fewer cells than the header${others}.`);
  }
  return documents;
}

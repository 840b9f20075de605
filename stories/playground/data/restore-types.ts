import { saysNoValue } from '../../../src/providers/infer-pattern.js';
import { forEachLeaf } from './leaves.js';
import {
  commaNumber,
  date,
  dayFirstDate,
  exactNumber,
  monthFirstDate,
  pointNumber,
  truth,
  type Reading,
} from './readings.js';

/** The ways in which all the texts of a field can be read, the likeliest first. */
interface Candidates {
  readings: Reading[];
  /** A text to which the first two give different meanings. */
  ambiguous?: string;
  /** The text that ruled out the last reading. */
  misfit?: string;
  /** The first texts. */
  sample: string[];
}

const SAMPLE_SIZE = 50;
const DATES = [date, monthFirstDate, dayFirstDate];

function readingsFor(name: string, delimiter: string | undefined): Reading[] {
  // JSON has numbers of its own, so text there becomes one only if nothing is lost.
  if (!delimiter) return [exactNumber, ...DATES];
  if (/version/i.test(name)) return [];
  // Spreadsheets take semicolons for a delimiter where the comma is the decimal sign.
  const numbers = delimiter === ';' ? [commaNumber, pointNumber] : [pointNumber, commaNumber];
  return [...numbers, truth, ...DATES];
}

function narrow(candidates: Candidates, text: string): void {
  const meanings = candidates.readings.map((read) => read(text));
  candidates.readings = candidates.readings.filter((_, index) => meanings[index] !== undefined);
  const [first, second = first] = meanings.filter((meaning) => meaning !== undefined);
  if (first !== second) candidates.ambiguous ??= text;
  if (first === undefined) candidates.misfit = text;
}

/** Whether a field that stays text looks like numbers or dates at first sight. */
function looksTyped({ sample }: Candidates, readings: readonly Reading[]): boolean {
  const fitting = (read: Reading): number =>
    sample.filter((text) => read(text) !== undefined).length;
  return readings.some((read) => fitting(read) > sample.length * 0.7);
}

/** Picks a reading for each field. What one field shows of the file's habits settles the others. */
function choose(
  fields: ReadonlyMap<string, Candidates>,
  delimiter: string | undefined,
  onNote: (note: string) => void,
): Map<string, Reading> {
  const proven = new Set([...fields.values()].map(({ readings }) => !readings[1] && readings[0]));
  const chosen = new Map<string, Reading>();
  for (const [name, candidates] of fields) {
    const { readings, ambiguous, misfit } = candidates;
    if (misfit && looksTyped(candidates, readingsFor(name, delimiter))) {
      onNote(`“${name}” is left as text, because of “${misfit.slice(0, 40)}”.`);
    }
    const fitting = readings.filter((reading) => proven.has(reading));
    const [reading, rival] = fitting.length ? fitting : readings;
    if (!reading) continue;
    const isOpen = rival !== undefined && ambiguous !== undefined;
    if (isOpen && DATES.includes(reading)) {
      onNote(
        `“${name}” is left as text: ${ambiguous} may have its day or its month first. Write dates as 2024-01-31.`,
      );
      continue;
    }
    if (isOpen && delimiter !== ',') {
      onNote(`In “${name}”, ${ambiguous} is read as ${reading(ambiguous)}.`);
    }
    chosen.set(name, reading);
  }
  return chosen;
}

/**
 * CSV holds only text, and other exports quote their numbers or spell dates in their own way. As
 * text, these would compare wrongly. A field is rewritten in place if all its values read one way,
 * apart from those such as `n/a`, which stay as they are.
 *
 * @param delimiter That of the file, if it is CSV.
 */
export function restoreTypes(
  documents: readonly object[],
  delimiter: string | undefined,
  onProgress: (done: number) => void,
  onNote: (note: string) => void,
): void {
  const fields = new Map<string, Candidates>();
  documents.forEach((document, position) => {
    forEachLeaf(document, ({ name, value }) => {
      if (typeof value !== 'string' || saysNoValue(value)) return;
      const candidates = fields.get(name) ?? { readings: readingsFor(name, delimiter), sample: [] };
      fields.set(name, candidates);
      if (candidates.sample.length < SAMPLE_SIZE) candidates.sample.push(value);
      if (candidates.readings.length) narrow(candidates, value);
    });
    onProgress(position / documents.length / 2);
  });
  const chosen = choose(fields, delimiter, onNote);
  if (!chosen.size) return;
  documents.forEach((document, position) => {
    forEachLeaf(document, ({ name, value, holder, key }) => {
      const read = chosen.get(name);
      if (read && typeof value === 'string') holder[key] = read(value) ?? (value || null);
    });
    onProgress((1 + position / documents.length) / 2);
  });
}

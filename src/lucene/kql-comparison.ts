import { finding, type ErrorFinding } from '../messages/finding.js';
import { NAME } from '../syntax/names.js';
import type { Comparator } from '../syntax/spelling.js';
import { matchAt } from '../syntax/text.js';
import { luceneSpelling } from './spelling.js';

const COMPARISON = new RegExp(
  `(${NAME})\\s*(:\\s*)?([<>]=?)(\\s*)(?:"([^"]*)"|([^\\s()<>="]+)(?![^\\s)]))`,
  'uy',
);

/** Recognises a comparison that is spelled as in KQL: `bytes > 5`, or `bytes:> 5`. */
export function kqlComparisonAt(text: string, from: number): ErrorFinding | undefined {
  const [source, field = '', colon, sign, space, quoted, word] =
    matchAt(COMPARISON, text, from) ?? [];
  if (!source || (colon && !space && word)) return undefined;
  const fix = luceneSpelling.compare(field, sign as Comparator, quoted ?? word ?? '');
  return finding('kql-syntax.range', { from, to: from + source.length }, [fix]);
}

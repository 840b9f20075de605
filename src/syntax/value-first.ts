import { finding, type ErrorFinding } from '../messages/finding.js';
import { NAME } from './names.js';
import type { Comparator, Spelling } from './spelling.js';
import { grouped, matchAt } from './text.js';

const VALUE_FIRST = new RegExp(
  `(-?\\d[\\d.-]{0,40})\\s*([<>])(=?)\\s*(${NAME})(?:\\s*(\\2=?)\\s*([^\\s()<>=:"]+))?(?![^\\s)}])`,
  'uy',
);

/** Recognises `1 < bytes` and `1 < bytes < 5`. */
export function valueFirstAt(
  text: string,
  from: number,
  spelling: Spelling,
): (ErrorFinding & { field: string }) | undefined {
  const [source, first = '', sign = '', equal, field = '', comparator, second] =
    matchAt(VALUE_FIRST, text, from) ?? [];
  if (!source) return undefined;
  const span = { from, to: from + source.length };
  const name = spelling.field(field);
  const turned = spelling.compare(name, `${sign === '<' ? '>' : '<'}${equal}` as Comparator, first);
  const other = second && spelling.compare(name, comparator as Comparator, second);
  const fix = other ? grouped(`${turned} ${spelling.and} ${other}`, 'and', text, span) : turned;
  return { ...finding('comparison-value.order', span, [fix], { example: turned }), field };
}

import { spellValue } from '../syntax/spelling.js';
import type { Writer } from '../syntax/writer.js';
import { locateInKql } from './cursor/locate.js';
import { placeholderInKql } from './placeholder.js';
import { printKql } from './print.js';
import { simplifyKql } from './simplify.js';
import { kqlSpelling } from './spelling.js';

/** Writes and edits KQL. */
export const kqlWriter: Writer = {
  spelling: kqlSpelling,
  keywords: { and: 'and', or: 'or', not: 'not' },
  operators: { ':': ':', '>': ' > ', '>=': ' >= ', '<': ' < ', '<=': ' <= ', ':*': ':*' },
  expandsEscapedStars: false,
  spellBound: (text) => spellValue(kqlSpelling, text),
  nest: (path) => [`${kqlSpelling.field(path)}:{ `, ' }'],
  locate: locateInKql,
  print: printKql,
  simplify: simplifyKql,
  placeholderAt: placeholderInKql,
};

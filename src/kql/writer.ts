import type { Writer } from '../syntax/writer.js';
import { locateInKql } from './locate.js';
import { printKql } from './print.js';
import { kqlSpelling } from './spelling.js';

/** Writes and edits KQL. */
export const kqlWriter: Writer = {
  spelling: kqlSpelling,
  keywords: { and: 'and', or: 'or', not: 'not' },
  operators: { ':': ':', '>': ' > ', '>=': ' >= ', '<': ' < ', '<=': ' <= ', ':*': ':*' },
  nest: (path) => [`${kqlSpelling.field(path)}:{ `, ' }'],
  locate: locateInKql,
  print: printKql,
};

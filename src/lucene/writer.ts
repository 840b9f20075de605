import type { Writer } from '../syntax/writer.js';
import { locateInLucene } from './locate.js';
import { printLucene } from './print.js';
import { luceneSpelling } from './spelling.js';

/** Writes and edits Lucene. */
export const luceneWriter: Writer = {
  spelling: luceneSpelling,
  keywords: { and: 'AND', or: 'OR', not: 'NOT', to: 'TO', exists: '_exists_:' },
  operators: {
    ':': ':',
    '>': ':>',
    '>=': ':>=',
    '<': ':<',
    '<=': ':<=',
    '[ TO ]': ':[| TO *]',
    ':*': ':*',
  },
  locate: locateInLucene,
  print: printLucene,
};

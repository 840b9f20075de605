import type { Writer } from '../syntax/writer.js';
import { locateInLucene } from './cursor/locate.js';
import { holeInLucene } from './hole.js';
import { printJson, printLucene } from './print.js';
import { simplifyLucene } from './simplify.js';
import { luceneSpelling, spellBound } from './spelling.js';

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
  expandsEscapedStars: true,
  spellBound: (text, { shorthand }) => (shorthand ? luceneSpelling.word([text]) : spellBound(text)),
  locate: locateInLucene,
  print: (ast, page, text) => (ast.type === 'dsl' ? printJson(text, page) : printLucene(ast, page)),
  simplify: simplifyLucene,
  holeAt: holeInLucene,
};

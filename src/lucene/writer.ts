import type { Writer } from '../syntax/writer.js';
import { locateInLucene } from './cursor/locate.js';
import { placeholderInLucene } from './placeholder.js';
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
  print: (ast, layout, text) =>
    ast.type === 'dsl' ? printJson(text, layout) : printLucene(ast, layout),
  simplify: simplifyLucene,
  placeholderAt: placeholderInLucene,
};

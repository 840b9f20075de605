import { LRLanguage } from '@codemirror/language';
import { NodeProp, type ParseWrapper } from '@lezer/common';
import { styleTags, tags } from '@lezer/highlight';
import { readers } from '../languages/readers.js';
import { isReusable } from '../languages/reparse.js';
import type { Language } from '../query/query.js';
import { nodesByRole } from './roles.js';

const nodeTags = styleTags({
  [nodesByRole.field]: tags.propertyName,
  [nodesByRole.operator]: tags.operator,
  [nodesByRole.keyword]: tags.keyword,
  [nodesByRole.value]: tags.string,
  [nodesByRole.wildcard]: tags.regexp,
  [nodesByRole.bracket]: tags.bracket,
});

const brackets = [
  NodeProp.closedBy.add({
    'OpenParen OpenBrace': ['Close', 'CloseParen'],
    OpenRange: ['CloseRange'],
  }),
  NodeProp.openedBy.add({
    'Close CloseParen': ['OpenParen', 'OpenBrace'],
    CloseRange: ['OpenRange'],
  }),
];

function define(name: Language): LRLanguage {
  const reader = readers[name];
  const wrap: ParseWrapper = (parse, input, fragments, ranges) =>
    isReusable(reader, input, fragments) ? parse : language.parser.startParse(input, [], ranges);
  const language = LRLanguage.define({
    name,
    parser: reader.parser.configure({ props: [nodeTags, ...brackets], wrap }),
  });
  return language;
}

/** The grammars as CodeMirror languages, for highlight styles and extensions that need one. */
export const editorLanguages: Readonly<Record<Language, LRLanguage>> = {
  kuery: define('kuery'),
  lucene: define('lucene'),
};

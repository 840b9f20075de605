import {
  Language as EditorLanguage,
  LRLanguage,
  ParseContext,
  defineLanguageFacet,
  ensureSyntaxTree,
  language,
} from '@codemirror/language';
import type { EditorState } from '@codemirror/state';
import type { Tree } from '@lezer/common';
import { styleTags, tags } from '@lezer/highlight';
import { refusal } from '../languages/read.js';
import { readers } from '../languages/readers.js';
import type { Language } from '../query/query.js';
import { getQuery, queryField } from './query-state.js';
import { settings } from './settings.js';

// The grammars name like things alike, so one table serves both.
const nodeTags = styleTags({
  'Field JsonKey': tags.propertyName,
  'Operator Colon Require Prohibit Boost Tilde': tags.operator,
  'AndKeyword OrKeyword NotKeyword ToKeyword': tags.keyword,
  'Word Bound JsonLiteral': tags.literal,
  'Phrase JsonString': tags.string,
  Regex: tags.regexp,
  'OpenParen OpenBrace OpenRange Close CloseParen CloseRange': tags.bracket,
});

function define(name: Language): LRLanguage {
  return LRLanguage.define({ name, parser: readers[name].parser.configure({ props: [nodeTags] }) });
}

/** The grammars alone as CodeMirror languages, for an editor with a highlight style of its own. */
export const editorLanguages: Readonly<Record<Language, LRLanguage>> = {
  kuery: define('kuery'),
  lucene: define('lucene'),
};

const unparsed = new EditorLanguage(defineLanguageFacet(), ParseContext.getSkippingParser());

/** Parses the text in its current language, unless it is over a limit. */
export const currentLanguage = language.compute([queryField, settings], (state) => {
  const query = getQuery(state);
  const isRefused = refusal(query, state.facet(settings).options ?? {});
  return isRefused ? unparsed : editorLanguages[query.language];
});

/** Whether the text is over a limit, so that nothing may parse it. */
export function isRefused(state: EditorState): boolean {
  return state.facet(language) === unparsed;
}

/** The editor's incremental tree, finished if it did not yet reach the end of the text. */
export function wholeTree(state: EditorState): Tree | undefined {
  // A host's own language may have taken precedence.
  if (state.facet(language) !== editorLanguages[getQuery(state).language]) return undefined;
  return ensureSyntaxTree(state, state.doc.length, Infinity) ?? undefined;
}

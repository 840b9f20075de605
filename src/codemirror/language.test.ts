import { matchBrackets } from '@codemirror/language';
import { EditorState } from '@codemirror/state';
import { classHighlighter, highlightCode } from '@lezer/highlight';
import { expect, it } from 'vitest';
import { editorLanguages } from './language.js';

it.each(['kuery', 'lucene'] as const)('tags %s for any highlight style', (language) => {
  const text = 'a:b OR "c"';
  const classes: string[] = [];
  const tree = editorLanguages[language].parser.parse(text);
  highlightCode(
    text,
    tree,
    classHighlighter,
    (_, style) => style && classes.push(style),
    () => {},
  );
  expect(classes.join(' ').replaceAll('tok-', '')).toBe(
    'propertyName operator string keyword string',
  );
});

it.each([
  ['kuery', '(a:{ b:")" })'],
  ['lucene', '(a:")")'],
  ['lucene', '[1 TO 2}'],
] as const)('matches the outer brackets of the %s %s', (language, doc) => {
  const state = EditorState.create({ doc, extensions: editorLanguages[language] });
  expect(matchBrackets(state, 0, 1)).toMatchObject({ matched: true, end: { to: doc.length } });
  expect(matchBrackets(state, doc.length, -1)).toMatchObject({ matched: true, end: { from: 0 } });
});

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

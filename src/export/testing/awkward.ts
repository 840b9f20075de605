import fc from 'fast-check';

// prettier-ignore
const PIECES = [
  '"', '"""', '\\', '\\"', '\\\\', '`', '``', "'", '|', ' | LIMIT 1', '//', '/*', '*/', '(', ')', '{',
  '}', '[', ']', ',', ':', '::', ';', '*', '?', '~', '<', '>', '=', '-', '@', '#', '\n', '\r', '\t',
  ' ', ' or ', ' OR true', 'not', 'in', 'null', '\\u0022', '\\n', 'a', 'B', '1', 'é', '😀',
];

/** Text made of the syntax of ES|QL, EQL, KQL and Lucene. */
export const awkwardText = fc
  .array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 5 })
  .map((pieces) => pieces.join(''));

/** Such text that a mapping takes as a name, and that a search does not take for a pattern. */
export const awkwardName = awkwardText.filter((text) => text.trim() !== '' && !text.includes('*'));

import fc from 'fast-check';

const PIECES = [
  ...'"\\*?()[]{}:<>=/~^+-!&|$ \t\n\u3000\'é😀',
  ...['a', 'b', ' or ', ' OR ', ' AND ', 'NOT ', ' TO ', 'TO', 'null', 'true', '\\u0041', '$v'],
  ...['url:', '_exists_:', '*:*', '" OR "', '\\"', '] OR ', '/ OR '],
];

/** Text that would be syntax if it were written into a query as it is. */
export const hostileText = fc
  .array(fc.constantFrom(...PIECES), { maxLength: 6 })
  .map((pieces) => pieces.join(''));

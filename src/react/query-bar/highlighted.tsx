import type { ReactElement } from 'react';
import { tokenize } from '../../codemirror/tokenize.js';
import { readers } from '../../languages/readers.js';
import type { Query } from '../../query/query.js';

/** A short query in the colours of the bar. */
export function Highlighted({ query, language }: Query): ReactElement {
  const tree = readers[language].parser.parse(query);
  const tokens = tokenize({ query, language }, tree, { from: 0, to: query.length });
  return (
    <code dir="ltr">
      {tokens.map(({ to, role }, index) => (
        <span key={to} className={`kql-${role}`}>
          {query.slice(tokens[index - 1]?.to, to)}
        </span>
      ))}
      {query.slice(tokens.at(-1)?.to)}
    </code>
  );
}

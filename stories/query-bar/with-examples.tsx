import { QueryBar, type Query, type QueryBarProps } from 'kql-query-bar';
import { useState, type ReactElement } from 'react';
import { kqlQuery } from '../data/queries.js';

/** What an example shows, and its query. A string is KQL. */
export type Example = readonly [string, string | Query];

const queryOf = (query: string | Query): Query =>
  typeof query === 'string' ? kqlQuery(query) : query;

interface WithExamplesProps extends QueryBarProps {
  /** The bar starts with the first. */
  examples: readonly [Example, ...Example[]];
}

/** A controlled bar, with examples to click. */
export function WithExamples({ examples, onChange, ...props }: WithExamplesProps): ReactElement {
  const [query, setQuery] = useState(queryOf(examples[0][1]));
  return (
    <>
      <QueryBar
        {...props}
        value={query}
        onChange={(next) => {
          setQuery(next);
          onChange?.(next);
        }}
      />
      <div className="demo-examples">
        {examples.map(([title, example]) => (
          <button key={title} type="button" onClick={() => setQuery(queryOf(example))}>
            {title}
            <code>{queryOf(example).query}</code>
          </button>
        ))}
      </div>
    </>
  );
}

import {
  QueryError,
  toQueryDsl,
  type IndexPattern,
  type Query,
  type QueryDsl,
  type QueryOptions,
} from 'kql-query-bar';
import { useDeferredValue, useMemo, useState, type ReactElement } from 'react';
import { CopyButton } from './copy-button.js';
import { Json } from './json.js';

interface DslPaneProps {
  query: Query;
  indexPattern: IndexPattern;
  options: QueryOptions;
  onCompactChange: (compact: boolean) => void;
}

function compiled(...input: Parameters<typeof toQueryDsl>): QueryDsl | undefined {
  try {
    return toQueryDsl(...input);
  } catch (error) {
    if (error instanceof QueryError) return undefined;
    throw error;
  }
}

/** The Query DSL of the text in the bar, as it is typed. */
export function DslPane({
  query,
  indexPattern,
  options,
  onCompactChange,
}: DslPaneProps): ReactElement {
  const settled = useDeferredValue(query);
  const current = useMemo(
    () => compiled(settled, indexPattern, options),
    [settled, indexPattern, options],
  );
  // Most keys leave a query unfinished, and the pane should not flash empty at each of them.
  const [shown, setShown] = useState(current);
  if (current && current !== shown) setShown(current);

  return (
    <section className="playground-card playground-dsl" aria-label="Query DSL">
      <header>
        <h3>Query DSL</h3>
        <label>
          <input
            type="checkbox"
            checked={options.compact ?? false}
            onChange={({ target }) => onCompactChange(target.checked)}
          />
          Compact
        </label>
        <CopyButton text={() => JSON.stringify(shown ?? {}, null, 2)} />
      </header>
      {shown && <Json value={shown} />}
      {!current && <footer>From the last text that compiled</footer>}
    </section>
  );
}

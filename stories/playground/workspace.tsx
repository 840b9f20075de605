import { QueryBar, type Query, type QueryBarProps } from 'kql-query-bar';
import { useMemo, useState, type ReactElement } from 'react';
import type { Source } from './data/source.js';
import { readQuery, writeQuery } from './query-in-url.js';
import { Results } from './results.js';
import { SidePane } from './side-pane.js';
import './workspace.css';

const EVERYTHING: Query = { query: '', language: 'kuery' };

interface WorkspaceProps {
  source: Source;
  barProps: QueryBarProps;
  /** Whether the submitted query is kept in the address. Only data that a link brings along needs it. */
  keepsUrl?: boolean;
}

/** The bar over one source, with its other forms beside it and its hits under it. */
export function Workspace({ source, barProps, keepsUrl }: WorkspaceProps): ReactElement {
  const [draft, setDraft] = useState(() => (keepsUrl && readQuery()) || EVERYTHING);
  const [submitted, setSubmitted] = useState({ source, query: draft });
  const [compact, setCompact] = useState<boolean>();
  const given = barProps.options;
  const options = useMemo(
    () => ({ ...given, compact: compact ?? given?.compact }),
    [given, compact],
  );
  // A query for the fields of another file or index would only hide the new data.
  const searched = submitted.source === source ? submitted.query : EVERYTHING;

  function search(query: Query): void {
    // A copy, so that submitting the same query searches again.
    setSubmitted({ source, query: { ...query } });
    if (keepsUrl) writeQuery(query);
  }

  return (
    <div className="playground-workspace">
      <div className="playground-search">
        <QueryBar
          {...barProps}
          provider={source.provider}
          options={options}
          value={draft}
          submitted={searched}
          onChange={(query) => {
            setDraft(query);
            barProps.onChange?.(query);
          }}
          onSubmit={(query, submission) => {
            search(query);
            barProps.onSubmit?.(query, submission);
          }}
        />
        {source.examples && (
          <div className="playground-examples" role="group" aria-label="Example queries">
            Try
            {Object.entries(source.examples).map(([label, query]) => (
              <button
                key={label}
                title={query.query}
                type="button"
                onClick={() => {
                  setDraft(query);
                  search(query);
                }}
              >
                {label}
              </button>
            ))}
          </div>
        )}
      </div>
      <SidePane
        query={draft}
        indexPattern={source.indexPattern}
        options={options}
        onCompactChange={setCompact}
      />
      <Results source={source} query={searched} options={options} />
    </div>
  );
}

import {
  QueryBar,
  staticProvider,
  useSearchBar,
  useSearchContext,
  useSearchResult,
  type Search,
} from 'kql-query-bar';
import { useState, type ReactElement } from 'react';
import { webLogsPattern } from '../data/web-logs.js';
import { RefreshControl } from './controls/refresh-control.js';
import { Panel } from './panels/panel.js';

interface SlowPanelProps {
  search: Search;
  title: string;
  /** How long each request takes, in milliseconds. */
  delay: number;
}

interface Entry {
  id: symbol;
  query: string;
  status: 'running' | 'done' | 'aborted';
}

const provider = staticProvider(webLogsPattern);

function SlowPanel({ search, title, delay }: SlowPanelProps): ReactElement {
  const [log, setLog] = useState<readonly Entry[]>([]);

  const result = useSearchResult(search, async ({ query: { query } }, signal) => {
    const id = Symbol();
    const record = (status: Entry['status']): void =>
      setLog((entries) => [{ id, query, status }, ...entries.filter((entry) => entry.id !== id)]);
    record('running');
    signal.addEventListener('abort', () => record('aborted'));
    await new Promise((resolve) => setTimeout(resolve, delay));
    if (!signal.aborted) record('done');
    return query;
  });

  return (
    <div data-panel={title}>
      <Panel title={title} result={result}>
        {(query) => <p className="muted">Shows the answer for “{query}”</p>}
      </Panel>
      <ol reversed>
        {log.map(({ query, status }, index) => (
          <li key={index}>
            “{query}” {status}
          </li>
        ))}
      </ol>
    </div>
  );
}

/** Two slow panels that list their requests, newest first. */
export function RequestLog(): ReactElement {
  const search = useSearchContext({ url: { part: 'hash', prefix: 'log.' } });
  return (
    <div className="dashboard">
      <div className="toolbar">
        <RefreshControl search={search} />
      </div>
      <QueryBar {...useSearchBar(search)} provider={provider} />
      <div className="facets">
        <SlowPanel search={search} title="Quick panel" delay={500} />
        <SlowPanel search={search} title="Slow panel" delay={8000} />
      </div>
    </div>
  );
}

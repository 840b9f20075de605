import type { Search, SearchResult } from 'kql-query-bar';
import { useId, type ReactElement, type ReactNode } from 'react';
import type { Source } from '../data/source.js';

/** What every panel is given. It fetches the rest for itself. */
export interface PanelProps {
  search: Search;
  source: Source;
}

interface FrameProps<Data> {
  title: string;
  /** Goes beside the title. */
  note?: ReactNode;
  result: SearchResult<Data>;
  children: (data: Data) => ReactNode;
}

/** The frame of a panel, which shows its loading and its errors. */
export function Panel<Data>({ title, note, result, children }: FrameProps<Data>): ReactElement {
  const { data, error, isLoading } = result;
  const id = useId();
  return (
    <section
      className="panel"
      aria-labelledby={id}
      data-loading={isLoading || undefined}
      tabIndex={-1}
    >
      <div className="panel-header">
        <h2 id={id}>{title}</h2>
        {note}
      </div>
      {error instanceof Error && <p className="panel-error">{error.message}</p>}
      {data !== undefined && children(data)}
      {data === undefined && !error && <p className="muted">Loading…</p>}
    </section>
  );
}

import type { Search } from 'kql-query-bar';
import type { ReactElement } from 'react';

const INTERVALS = [0, 5000, 30_000, 60_000];

/** Refreshes now, or at an interval. */
export function RefreshControl({ search }: { search: Search }): ReactElement {
  const { refreshInterval, refresh, update } = search;
  // A link may bring an interval of its own.
  const intervals = [...new Set([...INTERVALS, refreshInterval])].sort((a, b) => a - b);
  return (
    <>
      <select
        className="control"
        aria-label="Auto-refresh"
        value={refreshInterval}
        onChange={({ target }) => update({ refreshInterval: Number(target.value) })}
      >
        {intervals.map((interval) => (
          <option key={interval} value={interval}>
            {interval ? `Every ${interval / 1000} s` : 'No auto-refresh'}
          </option>
        ))}
      </select>
      <button type="button" className="control" onClick={refresh}>
        Refresh
      </button>
    </>
  );
}

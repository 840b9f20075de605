import { describeFilter, type Filter, type IndexPattern } from 'kql-query-bar';
import type { ReactElement } from 'react';
import type { Source } from '../data/source.js';
import type { PanelProps } from '../panels/panel.js';

/** A filter on a field that the pattern lacks would match nothing, so it is kept but disabled. */
function fitted(filter: Filter, { fields }: IndexPattern): Filter {
  const about = describeFilter(filter);
  const fits = !('field' in about) || fields.some(({ name }) => name === about.field);
  return fits ? filter : { ...filter, meta: { ...filter.meta, disabled: true } };
}

/** Picks the index pattern. */
export function SourcePicker({
  search,
  source,
  sources,
}: PanelProps & { sources: readonly Source[] }): ReactElement {
  function pick({ pattern }: Source): void {
    const filters = search.filters.map((filter) => fitted(filter, pattern));
    search.update({ indexPattern: pattern.title, filters });
  }

  return (
    <select
      className="control source-picker"
      aria-label="Index pattern"
      value={source.pattern.title}
      onChange={({ target }) => pick(sources[target.selectedIndex] ?? source)}
    >
      {sources.map(({ pattern }) => (
        <option key={pattern.title}>{pattern.title}</option>
      ))}
    </select>
  );
}

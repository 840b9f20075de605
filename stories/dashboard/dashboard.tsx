import { FilterBar, useSearchContext } from 'kql-query-bar';
import type { ReactElement } from 'react';
import { RefreshControl } from './controls/refresh-control.js';
import { SearchBar } from './controls/search-bar.js';
import { SourcePicker } from './controls/source-picker.js';
import { TimePicker } from './controls/time-picker.js';
import type { Source } from './data/source.js';
import { Documents } from './panels/documents.js';
import { Histogram } from './panels/histogram.js';
import { TopValues } from './panels/top-values.js';
import './controls/controls.css';
import './panels/panels.css';
import './panels/documents.css';
import './dashboard.css';

/** A log explorer. The first source is the default. */
export function Dashboard({ sources }: { sources: readonly [Source, ...Source[]] }): ReactElement {
  const search = useSearchContext({
    indexPattern: sources[0].pattern.title,
    timeRange: { from: 'now-3d', to: 'now' },
    url: true,
  });
  const source = sources.find(({ pattern }) => pattern.title === search.indexPattern) ?? sources[0];
  const { title } = source.pattern;
  const shared = { search, source };

  return (
    <div className="dashboard">
      <div className="toolbar">
        <SourcePicker {...shared} sources={sources} />
        <TimePicker
          value={search.timeRange}
          onChange={(timeRange) => search.update({ timeRange })}
        />
        <RefreshControl search={search} />
      </div>
      <SearchBar {...shared} />
      <FilterBar
        filters={search.filters}
        onChange={(filters) => search.update({ filters })}
        provider={source.provider}
        timeRange={search.timeRange}
      />
      <div className="notices" role="alert">
        {search.ignoredParams.length > 0 && (
          <p>
            Parts of this link could not be read and were left out:{' '}
            {search.ignoredParams.join(', ')}.
          </p>
        )}
        {search.indexPattern !== title && (
          <p>
            There is no index pattern “{search.indexPattern}” here, so this is {title}.
          </p>
        )}
      </div>
      {/* The key drops one source's results before another's columns are laid over them. */}
      <div className="panels" key={title}>
        <Histogram {...shared} />
        <div className="facets">
          {source.facets.map((field) => (
            <TopValues key={field} {...shared} field={field} />
          ))}
        </div>
        <Documents {...shared} />
      </div>
    </div>
  );
}

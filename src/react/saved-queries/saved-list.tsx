import { useState, type ComponentProps, type ReactElement } from 'react';
import type { SavedQueryList } from '../../storage/saved-query.js';
import { SavedRow } from './saved-row.js';

interface SavedListProps extends Omit<ComponentProps<typeof SavedRow>, 'saved'> {
  list: SavedQueryList;
}

/** From this many queries on, there is a field to find one. */
const LONG_LIST = 7;

/** The saved queries, and a word on those that could not be read. */
export function SavedList({
  list: { queries, errors = [] },
  ...row
}: SavedListProps): ReactElement {
  const { labels } = row;
  const [sought, setSought] = useState('');
  const words = sought.toLowerCase().split(/\s+/);
  const found = queries.filter(({ title, description = '', query }) => {
    const text = `${title} ${description} ${query.query}`.toLowerCase();
    return words.every((word) => text.includes(word));
  });
  const newer = errors.filter(({ code }) => code === 'newer').length;
  const corrupt = errors.length - newer;

  return (
    <>
      {corrupt > 0 && <p className="kql-saved-warning">{labels.corrupt(corrupt)}</p>}
      {newer > 0 && <p className="kql-saved-warning">{labels.newer(newer)}</p>}
      {(queries.length >= LONG_LIST || sought) && (
        <input
          type="search"
          dir="auto"
          aria-label={labels.find}
          placeholder={labels.find}
          value={sought}
          onChange={(event) => setSought(event.target.value)}
        />
      )}
      {found.length > 0 && (
        <ul role="list" className="kql-saved-list">
          {found.map((saved) => (
            <SavedRow key={saved.id} saved={saved} {...row} />
          ))}
        </ul>
      )}
      <p className="kql-saved-empty" aria-live="polite">
        {!found.length && (queries.length ? labels.noMatches : labels.empty)}
      </p>
    </>
  );
}

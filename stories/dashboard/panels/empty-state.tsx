import type { Language, SearchState } from 'kql-query-bar';
import type { MouseEvent, ReactElement, ReactNode } from 'react';
import type { PanelProps } from './panel.js';

const WIDE_RANGE = { from: 'now-30d', to: 'now' };

const HELP: Record<Language, { name: string; tips: ReactNode[] }> = {
  kuery: {
    name: 'KQL',
    tips: [
      <>
        Join conditions with <code>and</code>, <code>or</code> and <code>not</code>. A space alone
        does not join them.
      </>,
      <>
        Compare without a colon, as in <code>{'field >= 10'}</code>.
      </>,
      <>
        A keyword must match whole and in the same case. End it with <code>*</code>, outside quotes,
        to match its start.
      </>,
    ],
  },
  lucene: {
    name: 'Lucene',
    tips: [
      <>
        Write <code>AND</code>, <code>OR</code> and <code>NOT</code> in capitals. In lower case they
        are words to find.
      </>,
      <>
        Write a range as <code>field:[10 TO 20]</code> or <code>{'field:>=10'}</code>.
      </>,
      <>
        Put a value with spaces, <code>/</code> or <code>:</code> in quotes.
      </>,
    ],
  },
};

/** What to try when nothing matches, with help for the language of the query. */
export function EmptyState({ search, source }: PanelProps): ReactElement {
  const { query, filters, timeRange } = search;
  const { name, tips } = HELP[query.language];

  function offer(label: ReactNode, changes: Partial<SearchState>, key?: string): ReactElement {
    const onClick = ({ currentTarget }: MouseEvent): void => {
      currentTarget.closest('section')?.focus({ preventScroll: true });
      search.update(changes);
    };
    return (
      <button key={key} type="button" className="control" onClick={onClick}>
        {label}
      </button>
    );
  }

  return (
    <div className="empty-state">
      <h3>No documents match</h3>
      <p>
        {timeRange.from !== WIDE_RANGE.from &&
          offer('Search the last 30 days', { timeRange: WIDE_RANGE })}
        {filters.some(({ meta }) => !meta?.disabled) &&
          offer('Disable the filters', {
            filters: filters.map((filter) => ({
              ...filter,
              meta: { ...filter.meta, disabled: true },
            })),
          })}
        {query.query && offer('Clear the query', { query: { ...query, query: '' } })}
      </p>
      <h4>Writing {name}</h4>
      <ul>
        {tips.map((tip, index) => (
          <li key={index}>{tip}</li>
        ))}
      </ul>
      <h4>Try an example</h4>
      <p>
        {source.examples[query.language].map((text) =>
          offer(<code dir="ltr">{text}</code>, { query: { ...query, query: text } }, text),
        )}
      </p>
    </div>
  );
}

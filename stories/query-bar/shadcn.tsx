import { QueryBar, type QueryBarProps, type Suggestion } from 'kql-query-bar';
import { useId, type ReactElement } from 'react';
import './shadcn.css';

const GLYPHS: Record<string, string> = { number: '#', string: 'Aa', date: '◷', boolean: '✓' };

function renderSuggestion({ kind, label, field, count }: Suggestion): ReactElement {
  return (
    <>
      <span className="shadcn-glyph" aria-hidden="true">
        {GLYPHS[field?.type ?? ''] ?? '·'}
      </span>
      <span className="kql-option-label">{label}</span>{' '}
      <span className="shadcn-aside">{field?.type ?? count?.toLocaleString() ?? kind}</span>
    </>
  );
}

/** A bar on a card in the look of shadcn/ui, which turns dark by a class. */
export function ShadcnCard({
  isDark,
  ...props
}: QueryBarProps & { isDark?: boolean }): ReactElement {
  const id = useId();
  return (
    <div className={isDark ? 'shadcn-page dark' : 'shadcn-page'}>
      <label htmlFor={id}>Filter the logs</label>
      <QueryBar {...props} id={id} renderSuggestion={renderSuggestion} />
    </div>
  );
}

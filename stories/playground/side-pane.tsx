import {
  convert,
  QueryError,
  toQueryDsl,
  type IndexPattern,
  type Language,
  type Query,
  type QueryDsl,
  type QueryOptions,
} from 'kql-query-bar';
import { toEql, toEsql, type ExportResult } from 'kql-query-bar/export';
import { useDeferredValue, useId, useMemo, useState, type ReactElement } from 'react';
import { CopyButton } from './copy-button.js';
import { Json } from './json.js';
import './side-pane.css';
import { Tabs } from './tabs.js';

interface SidePaneProps {
  query: Query;
  indexPattern: IndexPattern;
  options: QueryOptions;
  onCompactChange: (compact: boolean) => void;
}

type Tab = 'dsl' | 'other' | 'esql' | 'eql';

interface Compiled {
  query: Query;
  dsl: QueryDsl;
}

const OTHER: Record<Language, Language> = { kuery: 'lucene', lucene: 'kuery' };
const NAMES: Record<Language, string> = { kuery: 'KQL', lucene: 'Lucene' };
const CAVEATS: Partial<Record<Tab, string>> = {
  esql: 'Only multiValued fields are taken to hold several values.',
  eql: 'Written from Elastic’s reference, and not run on an engine.',
};

function compiled(
  query: Query,
  indexPattern: IndexPattern,
  options: QueryOptions,
): Compiled | undefined {
  try {
    return { query, dsl: toQueryDsl(query, indexPattern, options) };
  } catch (error) {
    if (error instanceof QueryError) return undefined;
    throw error;
  }
}

function translated(
  tab: Exclude<Tab, 'dsl'>,
  query: Query,
  indexPattern: IndexPattern,
  options: QueryOptions,
): ExportResult {
  if (tab === 'other') {
    const result = convert(query, OTHER[query.language], indexPattern, options);
    return { ...result, text: result.query.query };
  }
  const result = (tab === 'esql' ? toEsql : toEql)(query, indexPattern, options);
  const start = tab === 'esql' ? 'WHERE' : 'any where';
  return { ...result, text: result.text && `${start} ${result.text}` };
}

/** The text in the bar as it is typed, in Query DSL, the other language, ES|QL or EQL. */
export function SidePane(props: SidePaneProps): ReactElement {
  const { query, indexPattern, options, onCompactChange } = props;
  const panelId = useId();
  const [tab, setTab] = useState<Tab>('dsl');
  const settled = useDeferredValue(query);
  const current = useMemo(
    () => compiled(settled, indexPattern, options),
    [settled, indexPattern, options],
  );
  // Most keys leave a query unfinished, and the pane should not flash empty at each of them.
  const [shown, setShown] = useState(current);
  if (current && current !== shown) setShown(current);
  const result = useMemo(
    () =>
      shown && tab !== 'dsl' ? translated(tab, shown.query, indexPattern, options) : undefined,
    [shown, tab, indexPattern, options],
  );
  const other = NAMES[OTHER[(shown?.query ?? query).language]];

  return (
    <section className="playground-card playground-dsl" aria-label="The query in other forms">
      <Tabs
        label="Form of the query"
        tabs={{ dsl: 'Query DSL', other, esql: 'ES|QL', eql: 'EQL' }}
        chosen={tab}
        panelId={panelId}
        onChoose={setTab}
      />
      <div id={panelId} role="tabpanel" aria-labelledby={panelId + tab}>
        <div className="playground-tools">
          {tab === 'dsl' && (
            <label>
              <input
                type="checkbox"
                checked={options.compact ?? false}
                onChange={({ target }) => onCompactChange(target.checked)}
              />
              Compact
            </label>
          )}
          {result && (
            <strong data-exact={result.exact}>
              {result.exact ? 'Same hits' : 'Hits may differ'}
            </strong>
          )}
          {shown && (
            <CopyButton key={tab} text={() => result?.text ?? JSON.stringify(shown.dsl, null, 2)} />
          )}
        </div>
        {shown && !result && <Json value={shown.dsl} />}
        {result && (
          <pre className="playground-json playground-text" tabIndex={0}>
            {result.text}
          </pre>
        )}
        {!!result?.notes.length && (
          <ul className="playground-notes" aria-label="Notes" tabIndex={0}>
            {result.notes.map(({ severity, message }, index) => (
              <li key={index} data-severity={severity}>
                <b>{severity === 'info' ? 'Note' : 'Warning'}</b> {message}
              </li>
            ))}
          </ul>
        )}
        {!current && <footer>From the last text that compiled</footer>}
        {current && CAVEATS[tab] && <footer>{CAVEATS[tab]}</footer>}
      </div>
    </section>
  );
}

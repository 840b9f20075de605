import type { EditorView } from '@codemirror/view';
import { useEffect, useState, type ReactElement } from 'react';
import { getIndexPattern } from '../../codemirror/index-pattern.js';
import { isLong } from '../../codemirror/query-state.js';
import type { QueryOptions } from '../../dsl/options.js';
import { parsed } from '../../languages/parsed.js';
import type { Query } from '../../query/query.js';

const NO_OPTIONS: QueryOptions = {};

interface QueryMeaningProps {
  title: string;
  query: Query;
  options: QueryOptions | undefined;
  view: EditorView | undefined;
}

/** The current query in plain words. A query that is blank, very long or has an error gets none. */
export function QueryMeaning(props: QueryMeaningProps): ReactElement | null {
  const { title, query, options = NO_OPTIONS, view } = props;
  const [words, setWords] = useState<string>();

  useEffect(() => {
    const state = view?.state;
    if (!state || isLong(state) || !query.query.trim()) return undefined;
    let isCurrent = true;
    void import('../../describe/meaning.js')
      .then(({ meaningOf }) =>
        meaningOf({
          query,
          ast: parsed(query, options),
          indexPattern: getIndexPattern(state),
          options,
        }),
      )
      .catch(() => undefined)
      .then((found) => isCurrent && setWords(found));
    return () => {
      isCurrent = false;
    };
  }, [query, options, view]);

  if (words === undefined || !query.query.trim()) return null;
  return (
    <div className="kql-meaning">
      <strong>{title}</strong> <p dir="auto">{words}</p>
    </div>
  );
}

import { Fragment, memo, useMemo, useState, type ReactElement } from 'react';
import { valuesByName } from './data/leaves.js';
import type { Source } from './data/source.js';
import { Json } from './json.js';

const MAX_COLUMNS = 5;
const MAX_CELL_LENGTH = 200;

interface HitTableProps {
  source: Source;
  documents: readonly object[];
  /** The fields that the query names, which come first so that it shows why a document matched. */
  named: readonly string[];
}

function cellText(values: unknown[] = [], isTime: boolean): string {
  const text = values.join(', ').slice(0, MAX_CELL_LENGTH);
  return isTime ? text.replace(/^([\d-]+)T([\d:]+)(\.\d+)?/, '$1 $2') : text;
}

/** Lists documents. A row opens to show the whole of one. Typing does not render it again. */
export const HitTable = memo(function HitTable({
  source,
  documents,
  named,
}: HitTableProps): ReactElement {
  const [opened, setOpened] = useState<object>();
  const rows = useMemo(
    () => documents.map((document) => ({ document, values: valuesByName(document) })),
    [documents],
  );
  const { timeFieldName = '' } = source.indexPattern;
  const present = new Set(rows.flatMap(({ values }) => [...values.keys()]));
  const wanted = [
    timeFieldName,
    ...named.map((name) => name.replace(/\.(keyword|text)$/, '')),
    ...(source.columns ?? present),
  ];
  const columns = [...new Set(wanted)].filter((name) => present.has(name)).slice(0, MAX_COLUMNS);

  return (
    <div className="playground-table" role="group" aria-label="Hits" tabIndex={0}>
      <table>
        <thead>
          <tr>
            <th scope="col">
              <span className="visually-hidden">Whole document</span>
            </th>
            {columns.map((name) => (
              <th key={name} scope="col">
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ document, values }, index) => (
            <Fragment key={index}>
              <tr>
                <td>
                  <button
                    type="button"
                    aria-label={`Document ${index + 1}`}
                    aria-expanded={opened === document}
                    onClick={() => setOpened(opened === document ? undefined : document)}
                  />
                </td>
                {columns.map((name) => (
                  <td key={name}>{cellText(values.get(name), name === timeFieldName)}</td>
                ))}
              </tr>
              {opened === document && (
                <tr>
                  <td colSpan={columns.length + 1}>
                    <Json value={document} />
                  </td>
                </tr>
              )}
            </Fragment>
          ))}
        </tbody>
      </table>
    </div>
  );
});

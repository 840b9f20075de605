import type { RuleResult } from 'kql-query-bar/rules';
import type { ReactElement } from 'react';
import { Notes, Table } from './parts.js';

const nameOf = (key: string[]): string => (key.length ? key.join(', ') : 'All documents');

/** The top groups of a run, and the documents of its alerts. */
export function ThresholdResult({
  groups = [],
  alerts,
  recovered,
  notes,
}: RuleResult): ReactElement {
  const ended = new Set(recovered.map(({ key }) => nameOf(key)));
  return (
    <>
      <Notes notes={notes} />
      <Table
        caption="Groups"
        heads={['Group', 'Value', 'Alert']}
        rows={groups.map(({ key, value, fires }) => [
          nameOf(key),
          value?.toLocaleString('en', { maximumFractionDigits: 1 }) ?? 'None',
          fires ? (
            <strong className="demo-error">Fires</strong>
          ) : ended.has(nameOf(key)) ? (
            'Recovered'
          ) : (
            'Quiet'
          ),
        ])}
      />
      {alerts.map(
        ({ key, documents = [] }) =>
          documents.length > 0 && (
            <details key={JSON.stringify(key)} className="rule-documents">
              <summary>
                {nameOf(key)}: the newest{' '}
                {documents.length === 1 ? 'document' : `${documents.length} documents`}
              </summary>
              {documents.map(({ _index, _id, _source }) => (
                <p key={`${_index}/${_id}`} className="demo-output">
                  {JSON.stringify(_source)}
                </p>
              ))}
            </details>
          ),
      )}
    </>
  );
}

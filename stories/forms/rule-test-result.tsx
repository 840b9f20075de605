import type { ReactElement, ReactNode } from 'react';
import type { RuleTest } from './alert-rule.js';

const LATEST = 5;

function Table(props: { caption: string; heads: string[]; rows: ReactNode[][] }): ReactElement {
  return (
    <table className="demo-table">
      <caption>{props.caption}</caption>
      <thead>
        <tr>
          {props.heads.map((head) => (
            <th key={head}>{head}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {props.rows.map((cells, row) => (
          <tr key={row}>
            {cells.map((cell, column) => (
              <td key={column}>{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** The groups of a tested rule, and its latest matches. */
export function RuleTestResult({ matches, groups }: RuleTest): ReactElement {
  return (
    <>
      <Table
        caption="Groups"
        heads={['Group', 'Value', 'Alert']}
        rows={groups.map(({ name, value, fires }) => [
          name,
          value.toLocaleString('en', { maximumFractionDigits: 1 }),
          fires ? <strong className="demo-error">Fires</strong> : 'Quiet',
        ])}
      />
      <Table
        caption="Latest matches"
        heads={['Time', 'Response', 'Request']}
        rows={matches
          .slice(0, LATEST)
          .map((log) => [
            new Date(log['@timestamp']).toLocaleString('en'),
            log.response,
            `${log.method} ${log.url}`,
          ])}
      />
    </>
  );
}

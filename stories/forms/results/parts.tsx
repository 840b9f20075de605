import type { RuleNote } from 'kql-query-bar/rules';
import type { ReactElement, ReactNode } from 'react';
import './results.css';

/** A table, or nothing if it has no rows. */
export function Table(props: { caption: string; heads: string[]; rows: ReactNode[][] }): ReactNode {
  if (!props.rows.length) return null;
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

/** What a run has to say beside its alerts. */
export function Notes({ notes }: { notes: RuleNote[] }): ReactElement[] {
  return notes.map(({ message }, at) => (
    <p key={at} className="demo-hint" role="note">
      {message}
    </p>
  ));
}

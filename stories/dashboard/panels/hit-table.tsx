import type { ReactElement, ReactNode } from 'react';

interface HitTableProps {
  label: string;
  columns: readonly string[];
  children: ReactNode;
}

/** A table of documents, which scrolls sideways on a narrow screen. */
export function HitTable({ label, columns, children }: HitTableProps): ReactElement {
  return (
    <div className="hit-table" role="group" aria-label={label} tabIndex={0}>
      <table>
        <thead>
          <tr>
            {['Time', ...columns].map((column) => (
              <th key={column} scope="col">
                {column}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>{children}</tbody>
      </table>
    </div>
  );
}

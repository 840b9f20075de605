import type { ReactElement } from 'react';
import { hitsIn } from '../../codemirror/hits/hits-text.js';
import type { Diagnosis } from '../../diagnose/diagnosis.js';
import type { Query } from '../../query/query.js';
import { Highlighted } from './highlighted.js';
import type { QueryBarLabels } from './labels.js';

const LONGEST_CLAUSE = 120;

interface BreakdownProps {
  query: Query;
  /** Missing until the text has been searched and counted. */
  diagnosis: Diagnosis | undefined;
  labels: Required<QueryBarLabels>;
}

/** A bar whose length is a share of its track. Any hit at all is visible. */
function Share({ share }: { share: number }): ReactElement {
  return (
    <svg className="kql-share" aria-hidden="true">
      <rect width={`${share && Math.max(share * 100, 3)}%`} height="100%" />
    </svg>
  );
}

/** The hits of each clause, alone and left out, and every cause that was found. */
export function Breakdown({ query, diagnosis, labels }: BreakdownProps): ReactElement {
  const heading = <strong>{labels.breakdown}</strong>;
  if (!diagnosis) {
    return (
      <>
        {heading}
        <p>{labels.breakdownEmpty}</p>
      </>
    );
  }
  const { clauses, causes, lowerBound, incomplete } = diagnosis;
  const most = Math.max(1, ...clauses.map(({ hits }) => hits));
  const count = (hits: number): string => `${lowerBound ? '≥ ' : ''}${hits.toLocaleString()}`;

  return (
    <>
      <div className="kql-breakdown-head">
        {heading} <span>{hitsIn(labels, diagnosis)}</span>
      </div>
      {clauses.length > 0 && (
        <table>
          <thead>
            <tr>
              <th scope="col">{labels.breakdownClause}</th>
              <th scope="col">{labels.hitsAlone}</th>
              <th scope="col">{labels.hitsWithout}</th>
            </tr>
          </thead>
          <tbody>
            {clauses.map(({ from, to, hits, hitsWithout, refused }) => (
              <tr key={from} data-empty={hits ? undefined : ''}>
                <th scope="row">
                  <Highlighted
                    query={query.query.slice(from, Math.min(to, from + LONGEST_CLAUSE))}
                    language={query.language}
                  />
                  {to - from > LONGEST_CLAUSE && '…'}
                </th>
                <td>
                  {refused ? labels.clauseRefused : count(hits)}
                  <Share share={hits / most} />
                </td>
                <td>{count(hitsWithout)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      {causes.map(({ message }, position) => (
        <p key={position} dir="auto">
          {message}
        </p>
      ))}
      {incomplete && <p>{labels.breakdownIncomplete}</p>}
    </>
  );
}

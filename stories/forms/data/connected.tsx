import type { IndexPattern, IndexPatternProvider } from 'kql-query-bar';
import { useEffect, useState, type ReactElement } from 'react';
import { liveCluster, sampleCluster, type Cluster } from './cluster.js';

/** An index, with its fields. */
export interface Source {
  indexPattern: IndexPattern;
  provider: IndexPatternProvider;
}

interface Connection<Role extends string> {
  search: Cluster['search'];
  sources: Record<Role, Source>;
}

interface Props<Role extends string> {
  /** Empty for the sample data. */
  engineUrl: string;
  /** The names of the indices that the form needs. */
  indices: Record<Role, string>;
  children(connection: Connection<Role>): ReactElement;
}

async function connect<Role extends string>(
  engineUrl: string,
  indices: Record<Role, string>,
): Promise<Connection<Role>> {
  const { search, providerOf } = engineUrl ? liveCluster(engineUrl) : sampleCluster();
  const sources = Object.entries<string>(indices).map(async ([role, index]) => {
    const provider = providerOf(index);
    return [role, { provider, indexPattern: await provider.getIndexPattern() }];
  });
  return { search, sources: Object.fromEntries(await Promise.all(sources)) };
}

function Connecting<Role extends string>({ children, ...target }: Props<Role>): ReactElement {
  const [{ engineUrl, indices }] = useState(target);
  const [outcome, setOutcome] = useState<Connection<Role> | Error>();
  useEffect(() => {
    connect(engineUrl, indices).then(setOutcome, setOutcome);
  }, [engineUrl, indices]);

  if (!outcome) return <p className="demo demo-hint">Loading the fields…</p>;
  if (!(outcome instanceof Error)) return children(outcome);
  return (
    <p className="demo demo-error" role="alert">
      {outcome.message}
    </p>
  );
}

/** Shows a form once the fields of its indices have loaded, and a new one for other indices. */
export function Connected<Role extends string>(props: Props<Role>): ReactElement {
  return <Connecting key={JSON.stringify([props.engineUrl, props.indices])} {...props} />;
}

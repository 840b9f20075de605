import type { RuleResult } from 'kql-query-bar/rules';
import type { ReactElement } from 'react';
import { AreaMap } from './area-map.js';
import { Notes, Table } from './parts.js';

/** Two consecutive runs of a rule. */
export type TwoRuns = Record<'before' | 'after', RuleResult>;

/** Who crossed what between two runs, on a map and in words. */
export function ContainmentResult({ before, after }: TwoRuns): ReactElement {
  const { alerts, notes, boundaries = [], entities = [] } = after;
  return (
    <>
      <Notes notes={notes} />
      <AreaMap
        boundaries={boundaries}
        entities={entities}
        earlier={before.entities ?? []}
        alerting={new Set(alerts.map(({ key: [id] }) => id))}
      />
      <Table
        caption="Alerts"
        heads={['Entity', 'Crossing', 'Boundary']}
        rows={alerts.map(({ key: [id, name], crossing }) => [id, crossing, name])}
      />
      <Table
        caption="Latest points"
        heads={['Entity', 'Time', 'Inside']}
        rows={entities.map(({ id, time, inside }) => [
          id,
          new Date(time).toLocaleTimeString('en'),
          inside.join(', ') || 'None',
        ])}
      />
    </>
  );
}

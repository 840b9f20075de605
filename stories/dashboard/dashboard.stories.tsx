import type { Meta, StoryObj } from '@storybook/react-vite';
import { useMemo, type ReactElement } from 'react';
import { Dashboard } from './dashboard.js';
import { sampleSources } from './data/sample-sources.js';
import { RequestLog } from './request-log.js';

interface Args {
  /** An Elasticsearch or OpenSearch URL with a `web-logs` index. Empty: generated logs in memory. */
  engineUrl: string;
}

function SampleDashboard({ engineUrl }: Args): ReactElement {
  const sources = useMemo(() => sampleSources(engineUrl), [engineUrl]);
  return <Dashboard key={engineUrl} sources={sources} />;
}

export default { title: 'Dashboard' } satisfies Meta;

/** A log explorer on generated logs. To use it, copy stories/dashboard and give it your sources. */
export const WebLogs: StoryObj<Args> = {
  args: { engineUrl: '' },
  render: (args) => <SampleDashboard {...args} />,
};

/** A new query aborts requests. A refresh waits for the slowest one, and for a visible tab. */
export const Refreshing: StoryObj = { render: () => <RequestLog /> };

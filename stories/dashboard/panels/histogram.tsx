import { useSearchResult } from 'kql-query-bar';
import type { ReactElement } from 'react';
import { Bar, BarChart, CartesianGrid, Tooltip, XAxis, YAxis } from 'recharts';
import { between, boundsOf, queryOf } from '../data/source.js';
import { Panel, type PanelProps } from './panel.js';

const DAY = 86_400_000;
const MOST_BARS = 100;
/** The widths that a bar may have, in milliseconds. */
const WIDTHS = [1, 5, 15, 60, 300, 900, 1800, 3600, 10_800, 43_200].map(
  (seconds) => seconds * 1000,
);
const TICK = { fill: 'currentColor', fontSize: 12 };

const clock = new Intl.DateTimeFormat(undefined, { timeStyle: 'medium', hourCycle: 'h23' });
const calendar = new Intl.DateTimeFormat(undefined, {
  month: 'short',
  day: 'numeric',
  hour: 'numeric',
  minute: 'numeric',
  hourCycle: 'h23',
});

const widthFor = (span: number): number =>
  WIDTHS.find((width) => span / width <= MOST_BARS) ?? Math.ceil(span / MOST_BARS / DAY) * DAY;

/** The number of documents over time. A click on a bar zooms in on it. */
export function Histogram({ search, source }: PanelProps): ReactElement {
  const result = useSearchResult(search, async (request, signal) => {
    const { from, to } = boundsOf(request);
    if (from > to) throw new RangeError('The time range ends before it starts.');
    const width = widthFor(to - from);
    const date_histogram = {
      field: source.pattern.timeFieldName,
      fixed_interval: `${width}ms` as const,
      extended_bounds: { min: from, max: to },
    };
    const body = { query: queryOf(source, request), size: 0, aggs: { result: { date_histogram } } };
    const { aggregations } = await source.engine(body, signal);
    return { width, buckets: aggregations?.result.buckets ?? [] };
  });

  return (
    <Panel
      title="Over time"
      note={<span className="muted">Click a bar to zoom in</span>}
      result={result}
    >
      {({ width, buckets }) => {
        const { format } = width < 300_000 ? clock : calendar;
        return (
          <div className="histogram" dir="ltr">
            <BarChart
              responsive
              width="100%"
              height={180}
              data={buckets}
              barCategoryGap="12%"
              aria-label="Documents over time. The arrow keys move between bars."
              onClick={({ activeLabel }) => {
                const start = Number(activeLabel);
                if (Number.isFinite(start))
                  search.update({ timeRange: between(start, start + width - 1) });
              }}
            >
              <CartesianGrid vertical={false} stroke="var(--page-border)" />
              <XAxis
                dataKey="key"
                tickFormatter={(start) => format(start)}
                tick={TICK}
                minTickGap={48}
                stroke="currentColor"
              />
              <YAxis
                allowDecimals={false}
                width="auto"
                tick={TICK}
                axisLine={false}
                tickLine={false}
              />
              <Tooltip
                isAnimationActive={false}
                cursor={{ fill: 'var(--page-border)' }}
                content={({ label, payload: [bar] }) => (
                  <p className="histogram-tip" role="status">
                    {bar && `${format(Number(label))} · ${bar.value?.toLocaleString()} documents`}
                  </p>
                )}
              />
              <Bar
                dataKey="doc_count"
                fill="var(--page-accent)"
                radius={[2, 2, 0, 0]}
                isAnimationActive={false}
              />
            </BarChart>
          </div>
        );
      }}
    </Panel>
  );
}

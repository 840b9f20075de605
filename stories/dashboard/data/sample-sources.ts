import { documentsProvider, elasticsearchProvider, type Field } from 'kql-query-bar';
import { generateWebLogs, webLogsPattern, type WebLog } from '../../data/web-logs.js';
import { httpEngine } from './engine.js';
import { memoryEngine } from './memory-engine.js';
import type { Source } from './source.js';

type View = Omit<Source, 'provider' | 'engine'>;

/** The logs reach this far into the future, so that a refresh has something new to find. */
const LEAD = 3_600_000;

const field = (name: string, type: string, esType: string): Field => ({
  name,
  type,
  esTypes: [esType],
  searchable: true,
  aggregatable: true,
});

const webLogs: View = {
  pattern: { ...webLogsPattern, timeFieldName: '@timestamp' },
  columns: ['response', 'method', 'url', 'geo.src', 'message'],
  facets: ['response', 'host', 'geo.src', 'tags'],
  examples: {
    kuery: ['response >= 500', 'tags:(security or slow)', 'items:{ quantity > 3 }'],
    lucene: ['response:[500 TO *]', 'tags:(security OR slow)', 'host:/(api|cdn).*/'],
  },
};

const orders: View = {
  pattern: {
    title: 'orders',
    timeFieldName: 'placed',
    fields: [
      field('placed', 'date', 'date'),
      field('total', 'number', 'double'),
      ...['status', 'products', 'geo.src', 'geo.city'].map((name) =>
        field(name, 'string', 'keyword'),
      ),
    ],
  },
  columns: ['status', 'total', 'products', 'geo.city'],
  facets: ['status', 'products', 'geo.src'],
  examples: {
    kuery: ['total > 100', 'not status:paid'],
    lucene: ['total:>100', 'NOT status:paid'],
  },
};

function orderOf({ '@timestamp': placed, response, items = [], geo }: WebLog): object {
  const total = items.reduce((sum, { price, quantity }) => sum + price * quantity, 0);
  return {
    placed,
    status: response < 400 ? 'paid' : 'failed',
    total: Number(total.toFixed(2)),
    products: items.map(({ name }) => name),
    geo: { src: geo.src, city: geo.city },
  };
}

function inMemory(view: View, documents: readonly object[]): Source {
  const provider = documentsProvider(documents, view.pattern);
  return { ...view, provider, engine: memoryEngine(documents, view.pattern) };
}

/** Generated web logs and their orders in memory, or the `web-logs` index of an engine. */
export function sampleSources(url?: string): [Source, ...Source[]] {
  if (url) {
    const index = webLogs.pattern.title;
    const provider = elasticsearchProvider({ url, index });
    return [{ ...webLogs, provider, engine: httpEngine(url, index) }];
  }
  const logs = generateWebLogs({ count: 6000, now: Date.now() + LEAD });
  const placed = logs.filter(({ items }) => items).map(orderOf);
  return [inMemory(webLogs, logs), inMemory(orders, placed)];
}

// A diagnosis of five clauses over 1,000,000 documents, beside one `terms` aggregation.
// It starts an engine unless ENGINE_URL names one. With KEEP_INDEX=1, the next run reuses the index.
import { request } from '../e2e/engine/launcher/client.js';
import { startEngine } from '../e2e/engine/launcher/start.js';
import { generateWebLogs, webLogsMapping } from '../stories/data/web-logs.js';
import { core } from './library.js';
import { race, report } from './measure.js';

const DOCUMENTS = 1_000_000;
const BATCH = 10_000;
const INDEX = 'kql-query-bar-bench-diagnose';
const NOW = Date.UTC(2024, 5, 15);
const timeRange = { from: '2024-06-08T00:00:00Z', to: '2024-06-15T00:00:00Z' };

const REST = 'host:cdn.example.com and response:200 and geo.src:US and bytes > 1000';
const QUERIES = {
  'letter-case': `method:get and ${REST}`,
  typo: `message:compleetd and ${REST}`,
  'other-field': `referer:css and ${REST}`,
  'exclusive-clauses': `response:304 and ${REST.replace('bytes > 1000', 'method:GET')}`,
};

async function load(url: string): Promise<void> {
  // The request cache would answer every round but the first, for both sides.
  const settings = { number_of_shards: 1, number_of_replicas: 0, 'requests.cache.enable': false };
  await request('PUT', url, { settings: { index: settings }, mappings: webLogsMapping });
  for (let seed = 0; seed < DOCUMENTS / BATCH; seed++) {
    const logs = generateWebLogs({ count: BATCH, seed, now: NOW });
    await request(
      'POST',
      `${url}/_bulk?filter_path=errors`,
      logs.flatMap((log) => [{ index: {} }, log]),
    );
  }
  await request('POST', `${url}/_refresh`);
}

const { ENGINE_URL, KEEP_INDEX } = process.env;
const engine = ENGINE_URL ? { url: ENGINE_URL, stop: undefined } : await startEngine();
const url = `${engine.url}/${INDEX}`;
try {
  const found = await request<{ count: number }>('GET', `${url}/_count?ignore_unavailable=true`);
  if (found.count !== DOCUMENTS) {
    await request('DELETE', `${url}?ignore_unavailable=true`);
    await load(url);
  }
  const provider = core.elasticsearchProvider({ url: engine.url, index: INDEX, timeout: 60_000 });
  const query = core.buildEsQuery(await provider.getIndexPattern(), [], [], { timeRange });
  const body = { size: 0, query, aggs: { values: { terms: { field: 'method' } } } };
  const terms = (): Promise<unknown> => request('POST', `${url}/_search`, body);

  for (const [code, text] of Object.entries(QUERIES)) {
    const options = { timeRange, timeout: 60_000 };
    const ours = () => core.diagnose({ query: text, language: 'kuery' }, provider, options);
    const [cause] = (await ours()).causes;
    if (cause?.code !== code || !cause.repairs.length)
      throw new Error(`${text} gave ${cause?.code}`);
    const [own = NaN, other = NaN] = await race([ours, terms], 15);
    report(
      `Diagnose five clauses over 1,000,000 logs (${code}), beside one terms aggregation`,
      `${own.toFixed(0)} ms against ${other.toFixed(0)} ms, times as long`,
      own / other,
      { atMost: 8 },
    );
  }
} finally {
  if (!KEEP_INDEX) await request('DELETE', `${url}?ignore_unavailable=true`);
  await engine.stop?.();
}

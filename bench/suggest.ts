// Prefix suggestions against Kibana's terms search. It starts an engine unless ENGINE_URL names one.

import { randomUUID } from 'node:crypto';
import { loadIndex, request } from '../e2e/engine/launcher/client.js';
import { startEngine } from '../e2e/engine/launcher/start.js';
import { Random } from '../stories/data/random.js';
import { core } from './library.js';
import { median, report } from './measure.js';

const DOCUMENTS = 400_000;
const BULK = 20_000;
const ROUNDS = 60;
const WARM_UP = 20;
const LEVELS = ['debug', 'info', 'warn', 'error', 'fatal'];

const { ENGINE_URL } = process.env;
const { url, stop } = ENGINE_URL ? { url: ENGINE_URL, stop: undefined } : await startEngine();
const index = `kql-query-bar-test-${randomUUID()}`;
const address = `${url}/${index}`;

const random = new Random(1);
const letters = (count: number): string =>
  random.several(count, count, () => random.pick([...'abcdefghijklmnopqrstuvwxyz'])).join('');
let serial = 0;
const nextDocument = (): object => ({
  user: `${letters(6)}-${serial++}`,
  level: random.pick(LEVELS),
});

async function add(count: number): Promise<void> {
  const lines = Array.from({ length: count }, () => [{ index: {} }, nextDocument()]).flat();
  await request('POST', `${address}/_bulk?refresh=true&filter_path=errors`, lines);
}

type Contender = (field: string, prefix: string) => Promise<unknown>;

const search = (body: object): Promise<unknown> =>
  request('POST', `${address}/_search`, { size: 0, terminate_after: 100_000, ...body });

const kibana: Contender = (field, prefix) => {
  const terms = { field, include: `${prefix}.*`, execution_hint: 'map', shard_size: 10 };
  return search({ aggs: { values: { terms } } });
};

/** The engine's default way, which numbers all values first and is the fastest for a few. */
const byOrdinals: Contender = (field, prefix) =>
  search({
    ...(prefix && { query: { bool: { filter: { regexp: { [field]: `${prefix}.*` } } } } }),
    aggs: { values: { terms: { field, size: 10, ...(prefix && { include: `${prefix}.*` }) } } },
  });

const provider = core.elasticsearchProvider({ url, index });
const ours: Contender = async (name, prefix) => {
  const field = { name, type: 'string', esTypes: ['keyword'] };
  const values = await provider.getValues({ field, prefix, limit: 10 });
  if (!values.length) throw new Error(`No ${name} begins with "${prefix}".`);
};

/** Each request follows a write and a refresh, as on a live index, so that no cache answers it. */
async function compare(
  title: string,
  other: Contender,
  field: string,
  nextPrefix: () => string,
  atLeast: number,
): Promise<void> {
  const times: [number[], number[]] = [[], []];
  for (let round = -WARM_UP; round < ROUNDS; round++) {
    const prefix = nextPrefix();
    for (const [position, contender] of [ours, other].entries()) {
      await add(1);
      const start = performance.now();
      await contender(field, prefix);
      if (round >= 0) times[position]?.push(performance.now() - start);
    }
  }
  const [own, theirs] = [median(times[0]), median(times[1])];
  const detail = `${own.toFixed(1)} ms against ${theirs.toFixed(1)} ms, times faster`;
  report(title, detail, theirs / own, { atLeast });
}

const keyword = { type: 'keyword' };
const mappings = { properties: { user: keyword, level: keyword } };
try {
  await loadIndex(address, { mappings, documents: [] });
  for (let loaded = 0; loaded < DOCUMENTS; loaded += BULK) await add(BULK);
  const typed = (): string => letters(random.integer(1, 3));
  const level = (): string => random.pick(LEVELS).slice(0, 2);
  await compare('400,000 values, against Kibana', kibana, 'user', typed, 6);
  await compare('5 values, against Kibana', kibana, 'level', level, 1);
  // These two run the same aggregation, so the margin is for noise.
  await compare('5 values, against global ordinals', byOrdinals, 'level', level, 0.8);
  await compare(
    '5 values and no prefix, against global ordinals',
    byOrdinals,
    'level',
    () => '',
    0.8,
  );
} finally {
  await request('DELETE', `${address}?ignore_unavailable=true`);
  await stop?.();
}

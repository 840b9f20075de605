import { Random } from './random.js';
import * as vocabulary from './web-logs-vocabulary.js';

export { webLogsMapping, webLogsPattern } from './web-logs-fields.js';

/** One generated request to an imaginary garden shop. */
export interface WebLog {
  '@timestamp': string;
  agent: string;
  bytes: number;
  cached: boolean;
  clientip: string;
  duration: number;
  extension?: string;
  geo: { src: string; city: string; coordinates: { lat: number; lon: number } };
  host: string;
  items?: { name: string; price: number; quantity: number }[];
  machine: { os: string; ram: number };
  message: string;
  method: string;
  referer?: string;
  response: number;
  tags: string[];
  url: string;
}

/** What to generate. The same options give the same logs. */
export interface WebLogsOptions {
  /** The number of documents. Default 3,000. */
  count?: number;
  /** Picks another set of documents. Default 1. */
  seed?: number;
  /** The end of the seven days that the logs cover. Default: the present. */
  now?: Date | number;
}

type Client = Pick<WebLog, 'agent' | 'clientip' | 'geo' | 'machine'>;

const HOUR = 3_600_000;
const WEEK = 7 * 24 * HOUR;
/** The ranges that RFC 5737 sets aside for documentation. */
const NETWORKS = ['192.0.2', '198.51.100', '203.0.113'];

const rounded = (value: number, digits: number): number => Number(value.toFixed(digits));

function makeClient(random: Random): Client {
  const [src, city, lat, lon] = random.weighted(vocabulary.PLACES);
  const [os, agent] = random.weighted(vocabulary.SYSTEMS);
  const near = (degrees: number): number => rounded(degrees + (random.fraction() - 0.5) / 5, 4);
  const clientip = random.chance(0.15)
    ? `2001:db8:${random.integer(1, 4)}::${random.integer(1, 0xffff).toString(16)}`
    : `${random.pick(NETWORKS)}.${random.integer(1, 254)}`;
  return {
    agent,
    clientip,
    geo: { src, city, coordinates: { lat: near(lat), lon: near(lon) } },
    machine: { os, ram: 2 ** random.integer(32, 35) },
  };
}

/** An outage, two days back, gives the histogram a spike with a cause to find. */
const isInOutage = (age: number): boolean => age > 50 * HOUR && age < 53 * HOUR;

/** How long ago a request came. Traffic peaks at 15:00 UTC, and retries swell it in the outage. */
function makeAge(random: Random, now: number): number {
  for (;;) {
    const age = Math.floor(random.fraction() * WEEK);
    const fromPeak = Math.abs((((now - age) / HOUR + 21) % 24) - 12) / 12;
    if (isInOutage(age) || random.chance(0.5 - 0.42 * fromPeak)) return age;
  }
}

function makeTags(response: number, duration: number, isProbe: boolean): string[] {
  const tags = [response >= 500 ? 'error' : response >= 400 ? 'warning' : 'success'];
  if (isProbe || response === 401 || response === 403) tags.push('security');
  if (duration > 1000) tags.push('slow');
  return tags;
}

function makeOrder(random: Random): WebLog['items'] {
  const products = new Set(random.several(1, 4, () => random.pick(vocabulary.PRODUCTS)));
  return [...products].map(([name, price]) => ({ name, price, quantity: random.integer(1, 5) }));
}

function makeLog(random: Random, client: Client, age: number, now: number): WebLog {
  const isProbe = random.chance(0.03);
  const [method, subdomain, url, size] = isProbe
    ? random.pick(vocabulary.PROBES)
    : random.weighted(vocabulary.RESOURCES);
  let response = isProbe ? 404 : random.weighted(vocabulary.RESPONSES);
  if (!isProbe && isInOutage(age) && random.chance(0.7)) response = random.pick([500, 503, 503]);
  const cached = subdomain === 'cdn' && response < 400 && random.chance(0.8);
  const usualDuration = response >= 500 ? 2500 : cached ? 4 : 60 + size / 2000;
  const duration = rounded(usualDuration * (0.3 + 2 * random.fraction() ** 3), 1);
  const extension = /\.(\w+)$/.exec(url)?.[1];
  return {
    '@timestamp': new Date(now - age).toISOString(),
    method,
    host: `${subdomain}.example.com`,
    url,
    ...(extension && { extension }),
    response,
    message: random.pick(vocabulary.MESSAGES[response] ?? []),
    bytes: response === 200 ? Math.round(size * (0.8 + 0.4 * random.fraction())) : 0,
    duration,
    cached,
    tags: makeTags(response, duration, isProbe),
    ...(random.chance(0.6) && { referer: random.pick(vocabulary.REFERERS) }),
    ...client,
    ...(url === vocabulary.CHECKOUT && { items: makeOrder(random) }),
  };
}

/** Generates a week of web logs, newest first. No request in them ever took place. */
export function generateWebLogs(options: WebLogsOptions = {}): WebLog[] {
  const { count = 3000, seed = 1 } = options;
  const now = Number(options.now ?? Date.now());
  const timing = new Random(seed);
  const ages = Array.from({ length: count }, () => makeAge(timing, now)).sort((a, b) => a - b);
  const random = new Random(~seed);
  const clients = Array.from({ length: 400 }, () => makeClient(random));
  return ages.map((age) => makeLog(random, random.pick(clients), age, now));
}

// The engines take no regex on numbers and addresses, and scripts may be off. So a prefix becomes
// ranges that hold every value that begins with it, and the few others are dropped on arrival.

/** A range with both ends included. */
export type Range = { gte?: string; lte?: string };

/** A bound beyond these makes the engine refuse the query. */
const LARGEST: Readonly<Record<string, bigint>> = {
  byte: 127n,
  short: 32_767n,
  half_float: 65_504n,
  integer: 2_147_483_647n,
  token_count: 2_147_483_647n,
};
const LARGEST_OTHERWISE = 1_000_000_000_000_000n;

/** The whole numbers up to `max` that begin with some digits: 4, 40 to 49, 400 to 499, and so on. */
function continuations(digits: string, radix: 10 | 16, max: bigint): [bigint, bigint][] {
  if (!digits) return [[0n, max]];
  if (digits.startsWith('0')) return digits === '0' ? [[0n, 0n]] : [];
  const start = BigInt(radix === 16 ? `0x${digits}` : digits);
  const spans: [bigint, bigint][] = [];
  for (let scale = 1n; start * scale <= max; scale *= BigInt(radix)) {
    const last = (start + 1n) * scale - 1n;
    spans.push([start * scale, last < max ? last : max]);
  }
  return spans;
}

/** The ranges of the numbers that begin with a prefix. There are none if it is no number. */
export function numberRanges(prefix: string, esTypes: readonly string[] = []): Range[] {
  const [, sign, whole, fraction] = /^(-?)(\d*)(?:\.(\d*))?$/.exec(prefix) ?? [];
  if (whole === undefined || (!whole && fraction !== undefined)) return [];
  const limits = esTypes.map((type) => LARGEST[type] ?? LARGEST_OTHERWISE);
  const max = limits.reduce((a, b) => (a < b ? a : b), LARGEST_OTHERWISE);
  const range = (from: string, to?: string): Range =>
    sign ? { gte: to && `-${to}`, lte: `-${from}` } : { gte: from, lte: to };

  const spans = continuations(whole, 10, max - 1n);
  const ranges =
    fraction === undefined
      ? spans.map(([first, last]) => range(`${first}`, `${last + 1n}`))
      : spans
          .slice(0, 1)
          .map(() => range(`${whole}.${fraction}0`, `${whole}.${fraction}${'9'.repeat(20)}`));
  return [...ranges, range(`${max}`)];
}

function ipv4Ranges(prefix: string): Range[] {
  if (!/^(\d{1,3}\.){0,3}\d{0,3}$/.test(prefix)) return [];
  const octets = prefix.split('.');
  const partial = octets.pop() ?? '';
  if (octets.some((octet) => Number(octet) > 255 || /^0\d/.test(octet))) return [];
  const address = (octet: bigint, fill: number): string =>
    [...octets, octet, fill, fill, fill].slice(0, 4).join('.');
  return continuations(partial, 10, 255n).map(([first, last]) => ({
    gte: address(first, 0),
    lte: address(last, 255),
  }));
}

function ipv6Ranges(prefix: string): Range[] {
  // What follows `::` has no known place yet, but the group that it begins with is zero.
  const known = prefix.replace(/^:.*/s, '0').replace(/::.*/s, ':0');
  if (!/^([\da-f]{1,4}:){0,7}[\da-f]{0,4}$/i.test(known)) return [];
  const groups = known.split(':');
  const partial = groups.pop() ?? '';
  const address = (group: bigint, fill: string): string =>
    [...groups, group.toString(16), ...Array<string>(7).fill(fill)].slice(0, 8).join(':');
  return continuations(partial, 16, 0xffffn).map(([first, last]) => ({
    gte: address(first, '0'),
    lte: address(last, 'ffff'),
  }));
}

/** The ranges of the IPv4 and IPv6 addresses that begin with a prefix. */
export function ipRanges(prefix: string): Range[] {
  return [...ipv4Ranges(prefix), ...ipv6Ranges(prefix)];
}

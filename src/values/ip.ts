import { toOrdinal, type Ordinal } from './number.js';

/** IPv4 addresses sort among the IPv6 ones as `::ffff:a.b.c.d`. */
const MAPPED = 0xffff_0000_0000;
const DOT = 46;
const ZERO = 48;

/** A loop, not a regular expression: matching in memory reads an address for each document. */
function parseIpv4(text: string): number | undefined {
  let address = 0;
  let octets = 0;
  let octet = -1;
  for (let index = 0; index <= text.length; index++) {
    const code = index < text.length ? text.charCodeAt(index) : DOT;
    const digit = code - ZERO;
    if (code === DOT && octet >= 0 && octet < 256) {
      address = address * 256 + octet;
      octets++;
      octet = -1;
    } else if (digit < 0 || digit > 9 || octet === 0) return undefined;
    else octet = Math.max(octet, 0) * 10 + digit;
  }
  return octets === 4 ? address : undefined;
}

function parseIpv6(text: string): Ordinal | undefined {
  const [head = [], tail, extra] = (text.split('%')[0] ?? '')
    .split('::')
    .map((half) => (half ? half.split(':') : []));
  const end = tail ?? head;
  const ipv4 = parseIpv4(end.at(-1) ?? '');
  if (ipv4 !== undefined)
    end.splice(-1, 1, (ipv4 >>> 16).toString(16), (ipv4 & 0xffff).toString(16));
  const missing = 8 - head.length - (tail?.length ?? 0);
  if (extra || (tail ? missing < 1 : missing)) return undefined;
  let digits = '0x';
  for (const group of [...head, ...Array<string>(missing).fill('0'), ...(tail ?? [])]) {
    if (!/^(?=.)0*[\da-f]{0,4}$/i.test(group)) return undefined;
    digits += group.padStart(4, '0').slice(-4);
  }
  return toOrdinal(BigInt(digits));
}

/** Reads an IPv4 or IPv6 address as its place among all addresses. */
export function parseIp(text: string): Ordinal | undefined {
  if (text.includes(':')) return parseIpv6(text);
  const address = parseIpv4(text);
  return address === undefined ? undefined : MAPPED + address;
}

/** Reads an address or a CIDR block as its first and last address. Ranges take no blocks. */
export function parseIpBlock(text: string): [first: Ordinal, last: Ordinal] | undefined {
  const [, written = text, prefix] = /^([^/]*)\/\+?(\d+)$/.exec(text) ?? [];
  const address = parseIp(written);
  if (address === undefined) return undefined;
  if (prefix === undefined) return [address, address];
  const isIpv6 = written.includes(':');
  const hostBits = (isIpv6 ? 128 : 32) - Number(prefix);
  // The engine finds the prefix of an IPv4 address that is written as IPv6 ambiguous.
  if (hostBits < 0 || (isIpv6 && address >= MAPPED && address < MAPPED + 2 ** 32)) return undefined;
  const mask = (1n << BigInt(hostBits)) - 1n;
  return [toOrdinal(BigInt(address) & ~mask), toOrdinal(BigInt(address) | mask)];
}

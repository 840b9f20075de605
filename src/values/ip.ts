import { toOrdinal, type Ordinal } from './number.js';

/** IPv4 addresses sort among the IPv6 ones as `::ffff:a.b.c.d`. */
const MAPPED = 0xffff_0000_0000;
const DOT = 46;
const ZERO = 48;
/** Groups between colons, `::` once at most, and dots only in a last group. */
const IPV6 = /^(?!.*::.+::|.*:::)(?:::|[\da-f]+::?)+(?:[\da-f]+|\d+\.[\d.]+|(?<=::))$/i;
const LONGEST_IPV6 = 64;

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

/** The 16-bit groups of an IPv6 address, with zeros in place of `::`. */
function groupsOf(text: string): number[] | undefined {
  if (text.length > LONGEST_IPV6 || !IPV6.test(text)) return undefined;
  const groups: number[] = [];
  let gap = -1;
  for (const piece of text.split(':')) {
    if (!piece) gap = groups.length;
    else if (!piece.includes('.')) groups.push(parseInt(piece, 16));
    else {
      const ipv4 = parseIpv4(piece);
      if (ipv4 === undefined) return undefined;
      groups.push(ipv4 >>> 16, ipv4 & 0xffff);
    }
  }
  if (gap < 0 ? groups.length !== 8 : groups.length > 7) return undefined;
  while (groups.length < 8) groups.splice(gap, 0, 0);
  return groups.every((group) => group <= 0xffff) ? groups : undefined;
}

function parseIpv6(text: string): Ordinal | undefined {
  const zone = text.indexOf('%');
  const groups = groupsOf(zone < 0 ? text : text.slice(0, zone));
  if (!groups) return undefined;
  const [a = 0, b = 0, c = 0, d = 0, e = 0, f = 0, g = 0, h = 0] = groups;
  // Three groups fit a `number`, and each `bigint` costs an allocation.
  const three = (x: number, y: number, z: number): bigint => BigInt(x * 2 ** 32 + y * 2 ** 16 + z);
  return toOrdinal((three(0, a, b) << 96n) | (three(c, d, e) << 48n) | three(f, g, h));
}

/** Reads an IPv4 or IPv6 address as its place among all addresses. */
export function parseIp(text: string): Ordinal | undefined {
  const address = parseIpv4(text);
  return address === undefined ? parseIpv6(text) : MAPPED + address;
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

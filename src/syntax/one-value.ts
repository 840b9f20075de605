import { matchAt } from './text.js';

const ONE_VALUE =
  /[a-z][\w+.-]*:\/\/|[a-z]:\\|\d[\dT-]*:\d|[\da-f]{1,4}:[\da-f]{0,4}:[\da-f]{0,4}(?![^\s:/)])/iy;

/** Whether what reads as a field and a value is a URL, a drive, a time or an IPv6 address. */
export function isOneValueAt(text: string, offset: number): boolean {
  return !!matchAt(ONE_VALUE, text, offset) || text.startsWith('::', offset);
}

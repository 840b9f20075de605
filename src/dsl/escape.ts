import type { PatternPart } from '../query/ast.js';
import { joinPattern } from '../syntax/spelling.js';

const RESERVED = /* @__PURE__ */ new Set('+-=&|><!(){}[]^"~*?:\\/');

// On short texts, this loop is faster than `replace`.
function escapeReserved(text: string): string {
  let escaped = '';
  let from = 0;
  for (let at = 0; at < text.length; at++) {
    if (RESERVED.has(text.charAt(at))) escaped += `${text.slice(from, (from = at))}\\`;
  }
  return escaped + text.slice(from);
}

/** Writes a pattern for a `wildcard` or `query_string` query. Like Kibana, it leaves spaces be. */
export function escapePattern(pattern: readonly PatternPart[]): string {
  return joinPattern(pattern, escapeReserved);
}

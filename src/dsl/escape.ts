import type { PatternPart } from '../query/ast.js';
import { joinPattern } from '../syntax/spelling.js';

const RESERVED = /[+\-=&|><!(){}[\]^"~*?:\\/]/g;

/** Writes a pattern for a `wildcard` or `query_string` query. Like Kibana, it leaves spaces be. */
export function escapePattern(pattern: readonly PatternPart[]): string {
  return joinPattern(pattern, (text) => text.replace(RESERVED, '\\$&'));
}

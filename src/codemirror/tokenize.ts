import type { Tree } from '@lezer/common';
import type { Language, Query, Span } from '../query/query.js';
import { nodesByRole, type Role } from './roles.js';

/** A stretch of text that has one colour. */
export interface Token extends Span {
  role: Role;
}

const roles = new Map(
  Object.entries(nodesByRole).flatMap(([role, names]) =>
    names.split(' ').map((name) => [name, role as Role]),
  ),
);

/** Matches wildcards, and the escapes and phrases in which they are plain text. */
const WILDCARDS: Record<Language, RegExp> = {
  kuery: /\\.|^"[^]*|(\*+)/g,
  lucene: /\\.|^"[^]*|([*?]+)/g,
};

/** The tokens in a span of a query, in order. A wildcard in a name or a value is one of its own. */
export function tokenize({ query, language }: Query, tree: Tree, span: Span): Token[] {
  const tokens: Token[] = [];
  let position = span.from;
  const reach = (end: number, role: Role): void => {
    const to = Math.min(end, span.to);
    if (position < to) tokens.push({ from: position, to: (position = to), role });
  };
  tree.iterate({
    ...span,
    enter({ name, from, to }) {
      const role = roles.get(name);
      if (!role) return;
      position = Math.max(position, from);
      const text = role === 'value' || role === 'field' ? query.slice(from, to) : '';
      for (const { 1: wildcard, index } of text.matchAll(WILDCARDS[language])) {
        if (!wildcard) continue;
        reach(from + index, role);
        reach(from + index + wildcard.length, 'wildcard');
      }
      reach(to, role);
    },
  });
  return tokens;
}

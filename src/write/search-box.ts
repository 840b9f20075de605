import type { Language, Query } from '../query/query.js';
import { writers } from '../languages/writers.js';
import { kql, lucene, QueryFragment } from './template.js';

const tags = { kuery: kql, lucene };

/**
 * Builds the query of a plain search box over some fields: one word matches as a substring, and
 * several as a phrase. Blank input matches everything, and no fields mean the default ones.
 */
export function searchBoxQuery(
  input: string,
  fields: readonly string[],
  language: Language = 'kuery',
): Query {
  const tag = tags[language];
  const text = input.trim();
  if (!text) return { query: '', language };
  const value = /\s/.test(text) ? text : tag.contains(text);
  const { spelling } = writers[language];
  // The names come from the program, so in KQL a star in one may stay a wildcard for the engine.
  const nameOf = (field: string): QueryFragment =>
    language === 'kuery' ? new QueryFragment(language, spelling.field(field)) : tag.field(field);
  const clauses = fields.length
    ? fields.map((field) => tag`${nameOf(field)}:${value}`)
    : [tag`${value}`];
  return { query: clauses.join(` ${spelling.or} `), language };
}

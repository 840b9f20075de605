import type { IndexPattern } from '../../index-pattern/index-pattern.js';
import type { Language } from '../../query/query.js';
import { field } from '../../testing/fixtures.js';
import { createMatcher, type MatcherOptions } from '../create-matcher.js';

const inside = (path: string) => ({ subType: { nested: { path } } });

export const pattern: IndexPattern = {
  title: 'test',
  timeFieldName: 'at',
  fields: [
    field('text', 'text'),
    field('text.keyword', 'keyword', { subType: { multi: { parent: 'text' } } }),
    field('tag', 'keyword'),
    field('label', 'keyword', { aliasOf: 'tag' }),
    field('a.b.c', 'keyword'),
    field('__proto__', 'keyword'),
    field('count', 'long'),
    field('ratio', 'float'),
    field('on', 'boolean'),
    field('ip', 'ip'),
    field('at', 'date'),
    field('place', 'geo_point'),
    field('span', 'long_range'),
    field('labels', 'flattened'),
    field('items.name', 'keyword', inside('items')),
    field('items.stock', 'long', inside('items')),
    field('items.parts.code', 'keyword', inside('items.parts')),
    { name: 'loose', type: 'string' },
    { name: 'whole', type: 'string', aggregatable: true },
    { name: 'twice', type: 'number', scripted: true, script: "doc['count'].value * 2" },
  ],
};

/** Gives the positions of the documents that a query matches. */
export const finder =
  (language: Language, documents: object[]) => (query: string, options?: MatcherOptions) => {
    const matches = createMatcher({ query, language }, pattern, options);
    return documents.flatMap((document, position) => (matches(document) ? position : []));
  };

/** Documents with one value each in a field. */
export const holding = (name: string, ...values: unknown[]) =>
  values.map((value) => ({ [name]: value }));

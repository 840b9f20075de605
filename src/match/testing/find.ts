import type { Field, IndexPattern } from '../../index-pattern/index-pattern.js';
import type { Language } from '../../query/query.js';
import { createMatcher, type MatcherOptions } from '../create-matcher.js';

const field = (name: string, type: string, esType = type, more: Partial<Field> = {}): Field => ({
  name,
  type,
  esTypes: [esType],
  ...more,
});

const inside = (path: string) => ({ subType: { nested: { path } } });

export const pattern: IndexPattern = {
  title: 'test',
  timeFieldName: 'at',
  fields: [
    field('text', 'string', 'text'),
    field('text.keyword', 'string', 'keyword', { subType: { multi: { parent: 'text' } } }),
    field('tag', 'string', 'keyword'),
    field('label', 'string', 'keyword', { aliasOf: 'tag' }),
    field('a.b.c', 'string', 'keyword'),
    field('__proto__', 'string', 'keyword'),
    field('count', 'number', 'long'),
    field('ratio', 'number', 'float'),
    field('on', 'boolean'),
    field('ip', 'ip'),
    field('at', 'date'),
    field('place', 'geo_point'),
    field('span', 'number_range', 'long_range'),
    field('labels', 'unknown', 'flattened'),
    field('items.name', 'string', 'keyword', inside('items')),
    field('items.stock', 'number', 'long', inside('items')),
    field('items.parts.code', 'string', 'keyword', inside('items.parts')),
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

import type { Field, IndexPattern } from '../index-pattern/index-pattern.js';
import type { Query } from '../query/query.js';

/** A KQL query. */
export const inKql = (query: string): Query => ({ query, language: 'kuery' });

/** A Lucene query. */
export const inLucene = (query: string): Query => ({ query, language: 'lucene' });

const TYPES: Record<string, string> = {
  keyword: 'string',
  text: 'string',
  wildcard: 'string',
  long: 'number',
};

/** A field of one mapping type. */
export function field(name: string, esType: string, more: Partial<Field> = {}): Field {
  const type = TYPES[esType] ?? esType;
  return {
    name,
    type,
    esTypes: [esType],
    searchable: true,
    aggregatable: esType !== 'text',
    ...more,
  };
}

const nestedIn = (path: string) => ({ subType: { nested: { path } } });

/** An index pattern with a field of every kind that the code tells apart. */
export const logs: IndexPattern = {
  title: 'logs',
  timeFieldName: '@timestamp',
  fields: [
    field('@timestamp', 'date'),
    field('_id', '_id', { type: 'string' }),
    field('bytes', 'long', { description: 'The size of the response.' }),
    field('client.ip', 'ip'),
    field('command', 'wildcard'),
    field('extension', 'keyword'),
    field('field with spaces', 'keyword'),
    field('geo.coordinates', 'geo_point'),
    field('hour', 'long', { scripted: true, script: "doc['@timestamp'].value.hour" }),
    field('items.name', 'keyword', nestedIn('items')),
    field('items.stock', 'long', nestedIn('items')),
    field('items.parts.code', 'keyword', nestedIn('items.parts')),
    field('labels', 'flattened', { type: 'unknown' }),
    field('machine.os', 'text'),
    field('machine.os.keyword', 'keyword', { subType: { multi: { parent: 'machine.os' } } }),
    field('message', 'text'),
    field('ports', 'long', { multiValued: true }),
    field('raw', 'keyword', { searchable: false, aggregatable: false }),
    field('response', 'keyword'),
    field('secure', 'boolean'),
    field('status', 'conflict', { esTypes: ['keyword', 'long'] }),
    field('tags', 'keyword'),
    field('url', 'keyword'),
  ],
};

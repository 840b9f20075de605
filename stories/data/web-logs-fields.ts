import type { Field, IndexPattern } from 'kql-query-bar/core';

/** The name, mapping type and description of each field. */
const FIELDS = [
  ['@timestamp', 'date', 'When the request arrived.'],
  ['agent', 'text', 'The User-Agent header.'],
  ['bytes', 'long', 'The size of the response body, in bytes.'],
  ['cached', 'boolean', 'Whether the response came from the cache.'],
  ['clientip', 'ip', 'The IPv4 or IPv6 address of the client.'],
  ['duration', 'double', 'The time taken to answer, in milliseconds.'],
  ['extension', 'keyword', 'The file extension of the path, if it has one.'],
  ['geo.city', 'keyword', 'The city of the client.'],
  ['geo.coordinates', 'geo_point', 'The place of the client.'],
  ['geo.src', 'keyword', 'The country of the client, as a two-letter code.'],
  ['host', 'keyword', 'The host name that was asked for.'],
  ['items.name', 'keyword', 'The product in one line of an order.'],
  ['items.price', 'double', 'The price of one piece.'],
  ['items.quantity', 'integer', 'The number of pieces.'],
  ['machine.os', 'text', 'The operating system of the client.'],
  ['machine.os.keyword', 'keyword', 'The operating system of the client, as one exact value.'],
  ['machine.ram', 'long', 'The memory of the client, in bytes.'],
  ['message', 'text', 'What the server logged about the request.'],
  ['method', 'keyword', 'The HTTP method.'],
  ['referer', 'keyword', 'The page that linked here, if there was one.'],
  ['response', 'integer', 'The HTTP status code.'],
  ['tags', 'keyword', 'Labels from the log pipeline. A request can have several.'],
  ['url', 'text', 'The path that was asked for.'],
  ['url.keyword', 'keyword', 'The path that was asked for, as one exact value.'],
] as const;

const NESTED_PATH = 'items';
const KINDS: Record<string, string> = {
  text: 'string',
  keyword: 'string',
  long: 'number',
  integer: 'number',
  double: 'number',
};

function parentOf(name: string): string | undefined {
  return name.endsWith('.keyword') ? name.slice(0, -'.keyword'.length) : undefined;
}

function toField([name, esType, description]: (typeof FIELDS)[number]): Field {
  const parent = parentOf(name);
  return {
    name,
    type: KINDS[esType] ?? esType,
    esTypes: [esType],
    searchable: true,
    aggregatable: esType !== 'text',
    description,
    ...(parent && { subType: { multi: { parent } } }),
    ...(name.startsWith(`${NESTED_PATH}.`) && { subType: { nested: { path: NESTED_PATH } } }),
  };
}

/** The fields of the generated web logs. */
export const webLogsPattern: IndexPattern = {
  title: 'web-logs',
  timeFieldName: '@timestamp',
  fields: FIELDS.map(toField),
};

function toMapping([name, type]: (typeof FIELDS)[number]): [string, object] {
  const hasKeyword = FIELDS.some(([other]) => parentOf(other) === name);
  return [name, { type, ...(hasKeyword && { fields: { keyword: { type: 'keyword' } } }) }];
}

const mapped = FIELDS.filter(([name]) => !parentOf(name)).map(toMapping);
const isNested = ([name]: [string, object]): boolean => name.startsWith(`${NESTED_PATH}.`);

/** The `mappings` of an index that holds the generated web logs. */
export const webLogsMapping = {
  properties: {
    ...Object.fromEntries(mapped.filter((entry) => !isNested(entry))),
    [NESTED_PATH]: {
      type: 'nested',
      properties: Object.fromEntries(
        mapped.filter(isNested).map(([name, body]) => [name.slice(NESTED_PATH.length + 1), body]),
      ),
    },
  },
};

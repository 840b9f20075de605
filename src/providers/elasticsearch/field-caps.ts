import { isObject, objectEntries, type JsonObject } from '../../query/json.js';
import type { Field } from '../../index-pattern/index-pattern.js';
import { fieldsFrom, type Capability } from '../fields.js';
import type { Client } from './client.js';
import { ElasticsearchError, missingIndex } from './error.js';

function capabilitiesOf(byType: JsonObject): Capability[] {
  return objectEntries(byType)
    .filter(([type]) => type !== 'unmapped')
    .map(([type, about]) => ({
      type,
      // The list is there only when the other indices can search the field.
      searchable: about.searchable === true || Array.isArray(about.non_searchable_indices),
      aggregatable: about.aggregatable === true,
    }));
}

/** Bookkeeping such as `_version`, on which a query like `*version:1` would make the engine fail. */
function isInternal({ name, type, esTypes, searchable }: Field): boolean {
  return name.startsWith('_') && (!searchable || (type === 'unknown' && esTypes?.[0] === name));
}

/** Asks `_field_caps` for the fields of the client's indices. */
export async function fetchFields(client: Client, signal: AbortSignal): Promise<Field[]> {
  const { indices, fields } = await client.request('_field_caps?fields=*', undefined, signal);
  if (!isObject(fields)) {
    const message = 'The reply has no "fields". Check that the URL leads to the cluster.';
    throw new ElasticsearchError('invalid-response', message);
  }
  const names = objectEntries(fields);
  // A wildcard that matches nothing is no error to the engine.
  if (!names.length && Array.isArray(indices) && !indices.length) throw missingIndex(client.index);
  return (
    fieldsFrom(new Map(names.map(([name, byType]) => [name, capabilitiesOf(byType)])))
      .filter((field) => !isInternal(field))
      // To aggregate on `_id`, the engine would load every id into its heap.
      .map((field) => (field.name === '_id' ? { ...field, aggregatable: false } : field))
  );
}

import { isObject, objectEntries, type JsonObject } from '../../query/json.js';
import type { Field, IndexPattern } from '../../index-pattern/index-pattern.js';
import { fieldsFrom, type Capability } from '../fields.js';
import { indexPatternFromMapping } from '../mapping.js';
import type { Client } from './client.js';
import { ElasticsearchError, missingIndex, partialReply, type OnPartial } from './error.js';

type Fields = Omit<IndexPattern, 'title'>;

function capabilitiesOf(byType: JsonObject): Capability[] {
  return objectEntries(byType)
    .filter(([type]) => type !== 'unmapped')
    .map(([type, about]) => ({
      type,
      // The list is there only when the other indices can search the field.
      searchable: about.searchable === true || Array.isArray(about.non_searchable_indices),
      // The engine has no `terms` aggregation for a counter.
      aggregatable: about.aggregatable === true && about.time_series_metric !== 'counter',
    }));
}

/** Bookkeeping such as `_version`, on which a query like `*version:1` would make the engine fail. */
function isInternal({ name, type, esTypes, searchable }: Field): boolean {
  // OpenSearch 2 lists a flat object `f` a second time, as `f.`.
  if (name.endsWith('.')) return true;
  return name.startsWith('_') && (!searchable || (type === 'unknown' && esTypes?.[0] === name));
}

/** Asks `_field_caps` for the fields of the client's indices. */
export async function fetchFields(
  client: Client,
  signal: AbortSignal,
  onPartial?: OnPartial,
): Promise<Fields> {
  const { reply, gap } = await partialReply(
    client.request('_field_caps?fields=*', undefined, signal),
  );
  const { indices, fields } = reply;
  const names = objectEntries(fields);
  if (gap && !names.length) throw gap;
  if (!isObject(fields)) {
    const message = 'The reply has no "fields". Check that the URL leads to the cluster.';
    throw new ElasticsearchError('invalid-response', message);
  }
  // A name that matches nothing is no error to the engine.
  if (!names.length && Array.isArray(indices) && !indices.length) throw missingIndex(client.index);
  if (gap) onPartial?.(gap);
  return {
    fields: fieldsFrom(new Map(names.map(([name, byType]) => [name, capabilitiesOf(byType)])))
      .filter((field) => !isInternal(field))
      // To aggregate on `_id`, the engine would load every id into its heap.
      .map((field) => (field.name === '_id' ? { ...field, aggregatable: false } : field)),
    ...(gap && { partial: true }),
  };
}

/** Adds what only `_mapping` tells, such as the targets of aliases and the sources of copies. */
export async function withMapping(
  client: Client,
  { fields, ...rest }: Fields,
  signal: AbortSignal,
): Promise<Fields> {
  const reply = await client.request('_mapping', undefined, signal).catch((cause: unknown) => {
    if (!(cause instanceof ElasticsearchError)) throw cause;
    const message = `Could not read the mapping, which "readMapping" asks for. ${cause.message}`;
    throw new ElasticsearchError(cause.code, message, { status: cause.status, cause });
  });
  const { fields: mapped, openObjects } = indexPatternFromMapping(reply);
  const byName = new Map(mapped.map((field) => [field.name, field]));
  return {
    ...rest,
    fields: fields.map((field) => ({ ...byName.get(field.name), ...field })),
    ...(openObjects && { openObjects }),
  };
}

import { fitsType, parsedTypeOf } from '../../check/values/rejected.js';
import { fieldIndex, nestedPathOf } from '../../index-pattern/field-index.js';
import {
  ancestorsOf,
  isOpenObject,
  mayBeUnlisted,
  takesOnlyExists,
} from '../../index-pattern/field-kinds.js';
import type { Field, IndexPattern } from '../../index-pattern/index-pattern.js';
import { fieldsNamed } from '../../match/names.js';
import { parseRegex } from '../../match/text/regex-syntax.js';
import type { Span } from '../../query/query.js';
import { ANY_FIELD, type Ask, type Export, type NoteKey, type Search } from '../ask.js';
import { join, just, type Logic } from '../logic.js';

/** Where a search stands in its query. */
export interface Place {
  span: Span;
  /** The nested path that it is in. */
  path?: string;
  /** Whether a value that a field cannot take finds nothing, in place of failing the search. */
  isLenient?: boolean;
}

/** Nobody would write out more fields than this where a star can stand for them. */
const MOST_LISTED = 8;

const NOTHING: Logic<Ask> = { type: 'leaf', leaf: { type: 'gap' } };

/** Notes a part that cannot be exported. */
export function gap(key: NoteKey, span: Span, field: string, { note }: Export): Logic<Ask> {
  note(key, span, { field });
  return just({ type: 'gap' });
}

/** Notes a search that is known to find nothing. */
export function nothing(span: Span, field: string, { note }: Export): Logic<Ask> {
  note('never-matches', span, { field });
  return NOTHING;
}

function isRefused(search: Search, field: Field | undefined): boolean {
  if (search.kind === 'regex' && 'offset' in parseRegex(search.text)) return true;
  if (!field || search.kind === 'exists') return false;
  if (field.searchable === false) return true;
  if (search.kind === 'range') {
    return [search.lower, search.upper].some((end) => end && !fitsType(end.text, field, true));
  }
  return search.kind === 'words' || search.kind === 'phrase'
    ? !fitsType(search.text, field, false)
    : !!parsedTypeOf(field) || takesOnlyExists(field);
}

function isRuntime(name: string, { runtimeMappings }: IndexPattern): boolean {
  const isDefined = (own: string): boolean => Object.hasOwn(runtimeMappings ?? {}, own);
  return !!runtimeMappings && [name, ...ancestorsOf(name)].some(isDefined);
}

/** A search of the field with exactly this name. */
export function askField(name: string, search: Search, place: Place, job: Export): Logic<Ask> {
  const { span, path, isLenient } = place;
  const field = fieldIndex(job.indexPattern).get(name);
  if (isRuntime(name, job.indexPattern)) return gap('not-exported.computed', span, name, job);
  if (!name || isRefused(search, field)) {
    return isLenient ? nothing(span, name, job) : gap('not-exported.rejected', span, name, job);
  }
  if (field && (field.scripted || nestedPathOf(field) !== path)) return nothing(span, name, job);
  return just({ type: 'field', name, field, search, span });
}

/** The listed fields that the engine searches for a name. */
export function listedFields(name: string, indexPattern: IndexPattern): readonly Field[] {
  const own = fieldIndex(indexPattern).get(name);
  return own ? [own] : name.includes('*') ? fieldsNamed(name, indexPattern, false) : [];
}

/** Whether the indices may have more fields for a name with stars, or in an object, than are listed. */
export function isOpenEnded(name: string, indexPattern: IndexPattern): boolean {
  const [start = ''] = name.split('*');
  return (
    mayBeUnlisted(name, indexPattern) ||
    isOpenObject(name, indexPattern) ||
    !!indexPattern.openObjects?.some((object) => object.startsWith(start))
  );
}

/** A search of a name as the engine reads it: stars stand for any text, and an object has a value if a field in it has. */
export function askName(name: string, search: Search, place: Place, job: Export): Logic<Ask> {
  const { indexPattern } = job;
  const { span, path } = place;
  const own = fieldIndex(indexPattern).get(name);
  const mayBeObject = search.kind === 'exists' && (!own || /^(object|nested)$/.test(own.type));
  const isLoose = !own && name.includes('*');
  if (name === ANY_FIELD && !own) return just({ type: 'field', name, search, span });
  const fields =
    isLoose || mayBeObject ? listedFields(isLoose ? name : `${name}.*`, indexPattern) : [];
  if (!fields.length) return askField(name, search, place, job);

  const isOpen = isOpenEnded(name, indexPattern);
  if (job.takesLooseNames && path === undefined && (isOpen || fields.length > MOST_LISTED)) {
    return just({ type: 'field', name, search, span });
  }
  if (isOpen) job.note('inexact.type', span, { field: name });
  // That some of many fields cannot match is no news.
  const quiet: Export = {
    ...job,
    note: (key, ...rest) => key === 'never-matches' || job.note(key, ...rest),
  };
  const asks = fields
    .map((field) => askField(field.name, search, place, quiet))
    .filter((ask) => ask !== NOTHING);
  return asks.length ? join('or', asks) : nothing(span, name, job);
}

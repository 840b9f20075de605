import { typoLimit } from '../../index-pattern/edit-distance.js';
import { nestedPathOf } from '../../index-pattern/field-index.js';
import { isText } from '../../index-pattern/field-kinds.js';
import type { Field, IndexPattern } from '../../index-pattern/index-pattern.js';
import { LONGEST_LIKENESS } from '../../index-pattern/likeness.js';
import { sourceNameOf } from '../../match/names.js';
import { listOf, readerOf } from '../../match/read.js';
import { isObject, objectEntries, type JsonObject } from '../../query/json.js';
import { likeliestValues, soughtIn } from '../counting.js';
import { anyCaseRegex } from './prefix-regex.js';

/** How many documents of a shard each look for values reads. */
const SAMPLE_SIZE = 2000;
/** A text field has no list of values, so its words are read from this many documents. */
const TEXT_SAMPLE_SIZE = 20;
const BUCKETS = 100;
/** A regex for text at any place grows costly with its length, and longer text is no fragment. */
const LONGEST_PART = 60;

/** Queries for the terms that resemble a text, from the closest to the loosest. */
function resemblances(name: string, text: string): object[] {
  const lower = text.toLowerCase();
  const capitalized = lower.charAt(0).toUpperCase() + lower.slice(1);
  // A fuzzy query counts another letter case as an edit.
  const spellings = [...new Set([text, lower, capitalized, text.toUpperCase()])];
  const within = (fuzziness: number): object => ({
    bool: { should: spellings.map((value) => ({ fuzzy: { [name]: { value, fuzziness } } })) },
  });
  return [
    { regexp: { [name]: anyCaseRegex(text) } },
    within(1),
    { regexp: { [name]: `.*${anyCaseRegex([...text].slice(0, LONGEST_PART).join(''))}.*` } },
    ...(typoLimit(`${text}..`) > 1 ? [within(2)] : []),
  ];
}

/** Each look has its own sample, so that frequent loose matches cannot crowd out a rare close one. */
function looksFor(field: Field, like: string | undefined): object[] {
  const frequent = { match_all: {} };
  if (!like || like.length > LONGEST_LIKENESS || field.type !== 'string') return [frequent];
  const words = soughtIn(field, like).map((text) => resemblances(field.name, text));
  if (!isText(field)) return [frequent, ...words.flat()];
  // Every word must be there in some form, or the words that are spelled right would fill the sample.
  const upTo = (end: number): object => ({
    bool: { filter: words.map((queries) => ({ bool: { should: queries.slice(1, end) } })) },
  });
  return [upTo(2), upTo(4)];
}

/** The aggregations that find the values for a search's `values`. */
export function valueAggregations(
  field: Field,
  like: string | undefined,
  pattern: IndexPattern,
): object {
  const hasTerms = field.aggregatable !== false && /^(string|number|ip)$/.test(field.type);
  if (field.scripted || field.name.startsWith('_') || !(hasTerms || isText(field))) return {};
  const path = nestedPathOf(field);

  function sample(look: object): object {
    if (isText(field)) {
      return { top_hits: { size: TEXT_SAMPLE_SIZE, _source: [sourceNameOf(field, pattern)] } };
    }
    const values = { terms: { field: field.name, size: BUCKETS, execution_hint: 'map' } };
    const inObjects = { nested: { path }, aggs: { values: { filter: look, aggs: { values } } } };
    return { sampler: { shard_size: SAMPLE_SIZE }, aggs: { values: path ? inObjects : values } };
  }

  return Object.fromEntries(
    looksFor(field, like).map((look, position) => {
      const filter = path ? { nested: { path, query: look, ignore_unmapped: true } } : look;
      return [`values${position}`, { filter, aggs: { values: sample(look) } }];
    }),
  );
}

/** Reads the answer to a search's `values` from its bucket. */
export function valuesFound(
  bucket: JsonObject,
  field: Field,
  like: string | undefined,
  pattern: IndexPattern,
): string[] {
  const read = readerOf(sourceNameOf(field, pattern));
  function seenIn({ values, buckets, hits }: JsonObject): readonly unknown[] {
    if (isObject(values)) return seenIn(values);
    if (isObject(hits)) {
      return listOf(hits.hits).flatMap((hit) => (isObject(hit) ? listOf(read(hit._source)) : []));
    }
    return listOf(buckets)
      .filter(isObject)
      .flatMap(({ key, doc_count: count }) =>
        Array(Math.min(Number(count), SAMPLE_SIZE)).fill(key),
      );
  }
  const looks = objectEntries(bucket).filter(([name]) => name.startsWith('values'));
  return likeliestValues(
    looks.flatMap(([, look]) => seenIn(look)),
    field,
    like,
  );
}

import type { QueryDsl } from '../dsl/query-dsl.js';
import { nestedPathOf } from '../index-pattern/field-index.js';
import type { Field, IndexPattern } from '../index-pattern/index-pattern.js';
import type {
  IndexPatternProvider,
  ValueRequest,
  ValueSuggestion,
} from '../index-pattern/provider.js';
import {
  createMatcher,
  matcherForDsl,
  type Matcher,
  type MatcherOptions,
} from '../match/create-matcher.js';
import { sourceNameOf } from '../match/names.js';
import { listOf, readerOf } from '../match/read.js';
import type { Filter } from '../query/filter.js';
import { countDocuments } from './documents-count.js';
import { inferIndexPattern } from './infer-pattern.js';
import { narrowingOf, thoseThatWork, type NarrowingOptions } from './narrowing.js';
import { containing, firstWithPrefix, wantsMore } from './prefix.js';

/** Options of `documentsProvider`. Most say what the clauses that narrow values mean. */
export interface DocumentsProviderOptions extends NarrowingOptions, Pick<MatcherOptions, 'now'> {
  /** Only documents that match these are ever read. If one cannot be evaluated, calls reject. */
  requiredFilters?: readonly Filter[];
}

const SAMPLE_SIZE = 1000;

type Value = ValueSuggestion['value'];

/** A value as an engine would index it, so that `77` and `"77"` count as one. */
function indexed(value: unknown, { type }: Field): Value | undefined {
  if (value instanceof Date) return value.toJSON() ?? undefined;
  if (typeof value === 'object' || typeof value === 'function') return undefined;
  const text = String(value);
  if (type === 'boolean') return /^(true|false|)$/.test(text) ? text === 'true' : undefined;
  if (type !== 'number') return text || type === 'string' ? text : undefined;
  const number = Number(text);
  if (!text.trim() || !Number.isFinite(number)) return undefined;
  return Math.abs(number) > Number.MAX_SAFE_INTEGER ? text : number;
}

/** Gives the values that count for a request in one document: none if the document does not. */
function valueReader(
  request: ValueRequest,
  pattern: IndexPattern,
  options: DocumentsProviderOptions,
): (document: object) => readonly unknown[] {
  function allOf(conditions: QueryDsl[], nestedPath?: string): Matcher {
    const { now } = options;
    const tests = thoseThatWork(conditions, (dsl) =>
      matcherForDsl(dsl, pattern, { now, nestedPath }),
    );
    return (source) => tests.every((test) => test(source));
  }

  const { context, clauses, nestedClauses } = narrowingOf(request, pattern, options);
  const counts = allOf([...context, ...clauses]);
  const name = sourceNameOf(request.field, pattern);
  const path = nestedPathOf(request.field);
  if (path === undefined || !nestedClauses.length) {
    const read = readerOf(name);
    return (document) => (counts(document) ? listOf(read(document)) : []);
  }
  const fits = allOf(nestedClauses, path);
  const [readObjects, read] = [readerOf(path), readerOf(name.slice(path.length + 1))];
  return (document) =>
    counts(document)
      ? listOf(read(listOf(readObjects(document)).filter((object) => fits(object as object))))
      : [];
}

function mostFrequentFirst(a: ValueSuggestion, b: ValueSuggestion): number {
  return (b.count ?? 0) - (a.count ?? 0) || (a.value < b.value ? -1 : 1);
}

/** The fields that have a value in an evenly spread sample of the documents. */
function fieldsWithData(documents: readonly object[], pattern: IndexPattern): string[] {
  const step = Math.ceil(documents.length / SAMPLE_SIZE);
  const sample = documents.filter((_, position) => position % step === 0);
  const hasData = (field: Field): boolean => {
    const read = readerOf(sourceNameOf(field, pattern));
    return sample.some((document) => read(document) !== undefined);
  };
  return pattern.fields.filter(hasData).map(({ name }) => name);
}

/**
 * Suggests the fields and values of documents in memory, with the number of documents that have
 * each value. Without an index pattern, it infers one when it is first asked.
 *
 * @example
 * ```ts
 * const provider = documentsProvider([{ level: 'INFO' }, { level: 'ERROR', status: 500 }]);
 * ```
 */
export function documentsProvider(
  documents: readonly object[],
  indexPattern?: IndexPattern,
  options: DocumentsProviderOptions = {},
): Required<IndexPatternProvider> {
  let known = indexPattern;
  let withData: { among: number; names: string[] } | undefined;
  const pattern = (): IndexPattern => (known ??= inferIndexPattern(documents));

  function visible(): readonly object[] {
    const { requiredFilters, now, timeZone } = options;
    if (requiredFilters === undefined) return documents;
    const everything = { query: '', language: 'kuery' } as const;
    return documents.filter(
      createMatcher(everything, pattern(), { requiredFilters, timeZone, now }),
    );
  }

  return {
    key: ['documents', documents, indexPattern, options],
    getIndexPattern: async () => pattern(),
    async getValues(request, signal) {
      signal?.throwIfAborted();
      const { field, prefix, limit } = request;
      const valuesOf = valueReader(request, pattern(), options);
      const counts = new Map<Value, number>();
      for (const document of visible()) {
        for (const value of new Set(valuesOf(document).map((value) => indexed(value, field)))) {
          if (value !== undefined) counts.set(value, (counts.get(value) ?? 0) + 1);
        }
      }
      const all = Array.from(counts, ([value, count]) => ({ value, count }));
      const starting = firstWithPrefix(all, { prefix, limit: Infinity }).sort(mostFrequentFirst);
      const others = wantsMore(request, starting) ? containing(all, prefix) : [];
      return [...starting, ...others.sort(mostFrequentFirst)].slice(0, limit);
    },
    async getFieldsWithData(signal) {
      signal?.throwIfAborted();
      // It is asked for at every suggestion, and a host may add to its list of documents.
      if (withData?.among !== documents.length) {
        withData = { among: documents.length, names: fieldsWithData(visible(), pattern()) };
      }
      return [...withData.names];
    },
    count: async (request, signal) =>
      countDocuments(visible(), pattern(), request, options, signal),
  };
}

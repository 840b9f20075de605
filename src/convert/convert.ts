import { compileErrors } from '../dsl/compilers.js';
import type { QueryOptions } from '../dsl/options.js';
import type { IndexPattern } from '../index-pattern/index-pattern.js';
import { parse } from '../languages/parse.js';
import { refusal } from '../languages/read.js';
import { writers } from '../languages/writers.js';
import { conversionMessages } from '../messages/conversion.js';
import { errorMessages } from '../messages/errors.js';
import { describe, finding, type Finding } from '../messages/finding.js';
import type { QueryNode } from '../query/ast.js';
import type { Diagnostic } from '../query/diagnostic.js';
import { MAX_DIAGNOSTICS } from '../query/limits.js';
import type { Language, Query } from '../query/query.js';
import { layOut } from '../syntax/layout.js';
import type { Conversion, NoteKey } from './conversion.js';
import { kqlToLucene } from './kql-to-lucene.js';
import { luceneToKql } from './lucene-to-kql.js';

/** A query in another language. */
export interface ConvertResult {
  /** The nearest query in the other language. Text with an error comes back as it was. */
  query: Query;
  /** Whether the new query has the same hits as the old one. */
  exact: boolean;
  /** What has no equivalent, or the errors. Their spans are in the old text. */
  notes: Diagnostic[];
}

const converters: Record<Language, (ast: QueryNode, conversion: Conversion) => QueryNode> = {
  kuery: luceneToKql,
  lucene: kqlToLucene,
};

/** Parameters of `query_string` that leave its hits as they are. */
const NEUTRAL_PARAMETER = /^(boost|_name|tie_breaker|rewrite|max_determinized_states)$/;
const WRAPPED_WIDTH = 80;

/**
 * Converts a query between KQL and Lucene. It never throws.
 *
 * @example
 * ```ts
 * const { query, exact } = convert({ query: 'a:1 and b > 2', language: 'kuery' }, 'lucene');
 * // query.query is a:1 AND b:>2, and exact says that the hits stay the same
 * ```
 */
export function convert(
  query: Query,
  to: Language,
  indexPattern?: IndexPattern,
  options: QueryOptions = {},
): ConvertResult {
  const { query: text } = query;
  const unchanged = { query: text, language: to };
  const { ast, diagnostics } = parse(to in converters ? query : unchanged, options);
  const errors = ast ? compileErrors({ query, ast, indexPattern, options }) : diagnostics;
  if (to === query.language) return { query: unchanged, exact: true, notes: errors };
  if (!ast || errors.length) return { query: unchanged, exact: false, notes: errors };

  const losses: Finding<NoteKey>[] = [];
  const remarks: Finding<NoteKey>[] = [];
  const note: Conversion['note'] = (key, span, values) => {
    const notes = key === 'optional-clause' ? remarks : losses;
    if (notes.length < MAX_DIAGNOSTICS / 2) notes.push(finding(key, span, [], values));
  };
  const option = Object.keys(options.queryStringOptions ?? {}).find(
    (key) => !NEUTRAL_PARAMETER.test(key),
  );
  if (option && ast.type !== 'all') note('no-equivalent.option', ast, { option });

  const rewritten = converters[to](ast, { indexPattern, options, note });
  const width = text.trim().includes('\n') ? WRAPPED_WIDTH : Infinity;
  const printed = layOut(
    (layout) => writers[to].print(rewritten, layout, text),
    options.maxLength,
    width,
  );
  const converted = ast.type === 'dsl' ? unchanged : { query: printed, language: to };
  // Added parentheses and escapes can push a query over a limit.
  const refused = refusal(converted, options);
  const notes = [
    ...describe(
      refused ? [{ ...refused, from: 0, to: text.length }] : [],
      'error',
      errorMessages,
      text,
      options,
    ),
    ...describe(losses, 'warning', conversionMessages, text, options),
    ...describe(remarks, 'info', conversionMessages, text, options),
  ];
  return { query: converted, exact: !refused && !losses.length, notes };
}

import { compilers } from '../dsl/compilers.js';
import type { CheckInput, QueryOptions } from '../dsl/options.js';
import { compilable } from '../dsl/to-query-dsl.js';
import type { IndexPattern } from '../index-pattern/index-pattern.js';
import { conversionMessages } from '../messages/conversion.js';
import { exportMessages } from '../messages/export.js';
import { describe, finding, type Finding } from '../messages/finding.js';
import type { QueryNode } from '../query/ast.js';
import { QueryError, type Diagnostic } from '../query/diagnostic.js';
import type { JsonObject } from '../query/json.js';
import { MAX_DIAGNOSTICS } from '../query/limits.js';
import type { Query } from '../query/query.js';
import { zoneName } from '../values/time-zone.js';
import type { Ask, Export, FieldAsk, NestedAsk, NoteKey } from './ask.js';
import { GAP, withLists, type Condition, type Syntax } from './condition.js';
import { ALWAYS, mapLeaves, type Logic } from './logic.js';
import { withMissing, withoutAbsent } from './missing.js';
import { print } from './print.js';
import { readKql } from './read/kql.js';
import { KNOWN_PARAMETER, readLucene } from './read/lucene.js';
import { withValues } from './read/variables.js';

/** A query as the condition of an ES|QL or EQL query. */
export interface ExportResult {
  /** The nearest condition. It is empty for a query with an error. */
  text: string;
  /** Whether the condition has the same hits as the query. */
  exact: boolean;
  /**
   * The query's errors, or else a warning on each part that may change the hits and an `info` on
   * each that is written in an unexpected way. Their spans are in the query's text.
   */
  notes: Diagnostic[];
}

/** A language that queries are exported to. */
export interface Dialect extends Syntax {
  name: string;
  /** The longest query that the engine takes. */
  maxLength?: number;
  field(ask: FieldAsk, job: Export): Condition;
  nested(ask: NestedAsk, job: Export): Condition;
  /** Hands a whole `query_string` query to the engine, if the language can. */
  queryString?(body: JsonObject): Condition | undefined;
}

const NO_PATTERN: IndexPattern = { title: '', fields: [], partial: true };
const ABOUT_FIELD = /^(unknown-column|inexact\.(type|several-values))$/;
const REMARK = /^(optional-clause|unknown-column|never-matches)$/;

function conditionOf(ast: QueryNode, input: CheckInput, dialect: Dialect, job: Export): Condition {
  const { query } = input;
  const written = (asks: Logic<Ask>): Condition =>
    mapLeaves(asks, (ask) => {
      if (ask.type === 'gap') return GAP;
      return ask.type === 'field' ? dialect.field(ask, job) : dialect.nested(ask, job);
    });
  if (ast.type === 'all') return ALWAYS;
  if (query.language === 'kuery') return written(readKql(ast, job));
  if (ast.type === 'dsl') {
    job.note('not-exported.dsl', ast);
    return GAP;
  }

  const { query_string: body } = compilers.lucene.compile(input) as { query_string: JsonObject };
  const option = Object.keys(body).find((key) => !KNOWN_PARAMETER.test(key));
  const notes: Parameters<Export['note']>[] = [];
  const { asks, dependsOnAnalyzer } = readLucene(
    ast,
    { time_zone: job.options.timeZone, ...body },
    { ...job, note: (...note) => notes.push(note) },
  );
  const hasGap = notes.some(([key]) => !REMARK.test(key));
  const whole = (option || dependsOnAnalyzer) && !hasGap && dialect.queryString?.(body);
  if (whole) return whole;
  for (const note of notes) job.note(...note);
  if (option || (dependsOnAnalyzer && 'fields' in body)) {
    job.note('inexact.option', ast, { option: option ?? 'fields' });
  }
  return written(asks);
}

/** Writes a query in another language. */
export function exportQuery(
  dialect: Dialect,
  query: Query,
  indexPattern: IndexPattern | undefined,
  options: QueryOptions,
): ExportResult {
  let input: CheckInput;
  try {
    input = compilable(query, indexPattern, options);
  } catch (error) {
    if (!(error instanceof QueryError)) throw error;
    return { text: '', exact: false, notes: [...error.diagnostics] };
  }

  const { ast, inText } = withValues(input);
  const losses = new Map<string, Finding<NoteKey>>();
  const remarks = new Map<string, Finding<NoteKey>>();
  const note: Export['note'] = (key, span, values) => {
    const notes = REMARK.test(key) ? remarks : losses;
    if (notes.size >= MAX_DIAGNOSTICS / 2) return;
    const own = finding(key, inText(span), [], { language: dialect.name, ...values });
    // What is said of a field is said once. Anything else is said once of each part of the text.
    const id = `${key} ${ABOUT_FIELD.test(key) ? values?.field : own.from}`;
    if (!notes.has(id)) notes.set(id, own);
  };
  const { timeZone } = options;
  const condition = conditionOf(ast, input, dialect, {
    indexPattern: indexPattern?.fields.length ? indexPattern : NO_PATTERN,
    options: { ...options, timeZone: timeZone ? zoneName(timeZone) : undefined },
    takesLooseNames: !!dialect.queryString,
    note,
  });
  const space = query.query.trim().includes('\n') ? '\n  ' : ' ';
  const text = print(withoutAbsent(withMissing(withLists(condition), dialect)), dialect, space);
  const { maxLength = Infinity } = dialect;
  if (text.length > maxLength) {
    note('inexact.length', ast, { limit: maxLength.toLocaleString('en') });
  }

  const catalog = { ...exportMessages, 'optional-clause': conversionMessages['optional-clause'] };
  const worded = (notes: typeof losses, severity: 'warning' | 'info'): Diagnostic[] =>
    describe([...notes.values()], severity, catalog, query.query, options).sort(
      (a, b) => a.from - b.from,
    );
  const notes = [...worded(losses, 'warning'), ...worded(remarks, 'info')];
  return { text, exact: !losses.size, notes };
}

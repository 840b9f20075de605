import type { FieldGuard } from '../check/policy-fields.js';
import { allowedPattern, guardOf } from '../check/policy-guard.js';
import { buildEsQuery } from '../dsl/filters/build-es-query.js';
import type { Policy, QueryOptions } from '../dsl/options.js';
import { toQueryDsl } from '../dsl/to-query-dsl.js';
import type { Count, CountedSearch } from '../index-pattern/counting.js';
import { fieldIndex, nestedPathOf } from '../index-pattern/field-index.js';
import { keywordSubField } from '../index-pattern/field-kinds.js';
import { flattenedKey } from '../index-pattern/flattened-key.js';
import type { Field, IndexPattern } from '../index-pattern/index-pattern.js';
import type { IndexPatternProvider, ValueSuggestion } from '../index-pattern/provider.js';
import { kqlSpelling } from '../kql/spelling.js';
import { parse } from '../languages/parse.js';
import { meaningOf } from '../providers/counting.js';
import type { NarrowingOptions } from '../providers/narrowing.js';
import { QueryError } from '../query/diagnostic.js';
import type { Filter } from '../query/filter.js';
import type { Query } from '../query/query.js';
import { checkFilters, isEnabled, vouchedFilter } from './filters.js';
import { sizeBudget } from './limits.js';
import type { ClientCountRequest, ClientValueRequest } from './read.js';

/** The keys of a field that a client gets. Scripts, and whatever else a saved pattern has, stay. */
const PUBLIC_KEYS: readonly (keyof Field)[] = [
  'name',
  'type',
  'esTypes',
  'searchable',
  'aggregatable',
  'scripted',
  'subType',
  'description',
  'count',
  'aliasOf',
  'multiValued',
  'datasets',
  'dateFormat',
  'ignoreAbove',
  'customAnalysis',
];

const publicField = (field: Field): Field =>
  Object.fromEntries(PUBLIC_KEYS.map((key) => [key, field[key]])) as unknown as Field;

const REFUSED: Count = { hits: 0, refused: true };
/** Stands in for a filter that does not apply, so that the others keep their positions. */
const PLACEHOLDER: Filter = { meta: { disabled: true } };

/** Answers one request of one user, within what that user may see. */
export class Answers {
  private readonly provider: Required<IndexPatternProvider>;
  private readonly pattern: IndexPattern;
  private readonly policy: Policy | undefined;
  private readonly meaning: NarrowingOptions;
  private readonly guard: FieldGuard | undefined;
  private readonly spend = sizeBudget();

  /** `provider` applies the user's required filters, and `pattern` has the forbidden fields too. */
  constructor(
    provider: Required<IndexPatternProvider>,
    pattern: IndexPattern,
    policy: Policy | undefined,
    meaning: NarrowingOptions,
  ) {
    this.provider = provider;
    this.pattern = pattern;
    this.policy = policy;
    this.meaning = meaning;
    this.guard = guardOf(policy, pattern);
  }

  getIndexPattern(): IndexPattern {
    const { title, timeFieldName, fields, partial, openObjects } = this.guard
      ? allowedPattern(this.pattern, this.guard)
      : this.pattern;
    return { title, timeFieldName, fields: fields.map(publicField), partial, openObjects };
  }

  async getFieldsWithData(signal: AbortSignal): Promise<string[]> {
    const names = await this.provider.getFieldsWithData(signal);
    return names.filter((name) => this.guard?.allowsSearch(name, 'exists') ?? true);
  }

  /** What cannot be vouched for is left out, which only means more values. */
  async getValues(request: ClientValueRequest, signal: AbortSignal): Promise<ValueSuggestion[]> {
    const field = this.fieldNamed(request.field);
    if (!field) return [];
    const options = meaningOf({ searches: [] }, this.meaning);
    const path = nestedPathOf(field);
    const isVouchedInside = ({ query, language }: Query): boolean =>
      path !== undefined &&
      this.isVouched({ query: `${kqlSpelling.field(path)}:{ ${query} }`, language }, options);
    const checked = {
      ...request,
      field: keywordSubField(field, this.pattern) ?? field,
      clauses: request.clauses?.filter((clause) => this.isVouched(clause, options)),
      nestedClauses: request.nestedClauses?.filter(isVouchedInside),
      filters: checkFilters(request.filters, this.pattern, this.policy).allowed,
      timeRange: this.allowsTime() ? request.timeRange : undefined,
    };
    this.spend(buildEsQuery(this.pattern, [], checked.filters, options));
    return this.provider.getValues(checked, signal);
  }

  /** A search that cannot be vouched for is refused, since a part of it would give a false count. */
  async count(request: ClientCountRequest, signal: AbortSignal): Promise<Count[]> {
    const vouched = request.filters.map((filter) =>
      isEnabled(filter) ? vouchedFilter(filter, this.guard) : PLACEHOLDER,
    );
    const checked = { ...request, filters: vouched.map((filter) => filter ?? PLACEHOLDER) };
    const options = meaningOf(checked, this.meaning);
    const allowsTime = this.allowsTime();
    const compiled = vouched.map((filter) => filter && buildEsQuery(this.pattern, [], filter));

    const mayRun = ({
      query,
      withoutFilters,
      timeRange = request.timeRange,
    }: CountedSearch): boolean => {
      const applied = compiled.filter((_, position) => !withoutFilters?.includes(position));
      if (applied.includes(undefined) || (timeRange && !allowsTime)) return false;
      this.spend(applied);
      return this.isVouched(query, options);
    };
    const runs = request.searches.map(mayRun);
    const searches = request.searches
      .filter((_, position) => runs[position])
      .map(({ values, nearest, ...search }) => ({
        ...search,
        values: values && this.fieldNamed(values.field) ? values : undefined,
        nearest: nearest && allowsTime,
      }));
    const counts = await this.provider.count({ ...checked, searches }, signal);
    // A reason is the engine's own text.
    return runs.map((hasRun) => ({
      ...((hasRun && counts.shift()) || REFUSED),
      reason: undefined,
    }));
  }

  /** An unknown field and a forbidden one are alike, so that no answer tells which fields exist. */
  private fieldNamed(name: string): Field | undefined {
    const field = fieldIndex(this.pattern).get(name) ?? flattenedKey(name, this.pattern);
    return this.guard?.allowsSearch(name, 'other') === false ? undefined : field;
  }

  private allowsTime(): boolean {
    const { timeFieldName } = this.pattern;
    return timeFieldName === undefined || this.guard?.allows(timeFieldName) !== false;
  }

  /** Whether a query compiles under the policy. Lucene that is Query DSL never counts. */
  private isVouched(query: Query, options: QueryOptions): boolean {
    const { ast } = parse(query, options);
    if (!ast || ast.type === 'dsl') return false;
    try {
      this.spend(toQueryDsl(query, this.pattern, { ...options, policy: this.policy }));
      return true;
    } catch (error) {
      if (error instanceof QueryError) return false;
      throw error;
    }
  }
}

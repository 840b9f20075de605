// The `kql-query-bar/core` entry point. A folder's index.ts lists what is public in it.

export type * from './query/ast.js';
export { applyChanges, type Change } from './query/change.js';
export { QueryError, type Diagnostic, type Fix, type Severity } from './query/diagnostic.js';
export type { Filter, FilterMeta, TimeRange } from './query/filter.js';
export type { Limits } from './query/limits.js';
export type { Language, Query, Span } from './query/query.js';
export type { Variables } from './query/variables.js';
export { visit, type Scope, type Visitor } from './query/visit.js';

export type { Count, CountedSearch, CountRequest } from './index-pattern/counting.js';
export type { Field, IndexPattern } from './index-pattern/index-pattern.js';
export type {
  IndexPatternProvider,
  ValueRequest,
  ValueSuggestion,
} from './index-pattern/provider.js';

export { defaultMessages } from './messages/default-messages.js';
export type { Messages } from './messages/messages.js';

export { fieldsOf } from './languages/fields-of.js';
export { parse, type ParseOptions, type ParseResult } from './languages/parse.js';

export type { CheckInput, Policy, QueryOptions } from './dsl/options.js';
export type { QueryDsl } from './dsl/query-dsl.js';
export { toQueryDsl } from './dsl/to-query-dsl.js';
export * from './dsl/filters/index.js';

export { format, simplify, type FormatOptions } from './write/format.js';
export { searchBoxQuery } from './write/search-box.js';
export {
  kql,
  lucene,
  type QueryFragment,
  type QueryTag,
  type TemplateValue,
} from './write/template.js';

export {
  createPolicy,
  type CustomCheck,
  type CustomDiagnostic,
  type PolicyOptions,
} from './check/policy.js';
export { validate } from './check/validate.js';

export { convert, type ConvertResult } from './convert/convert.js';
export { migrateLegacyKuery, type MigratedKuery } from './convert/migrate-legacy-kuery.js';

export type { SuggestOptions } from './suggest/input.js';
export { suggest } from './suggest/suggest.js';
export type { Suggestion } from './suggest/suggestion.js';

export { describeQuery } from './describe/describe-query.js';
export { diagnose } from './diagnose/diagnose.js';
export type {
  Cause,
  ClauseHits,
  DiagnoseOptions,
  Diagnosis,
  Repair,
} from './diagnose/diagnosis.js';

export * from './match/index.js';
export * from './providers/index.js';
export * from './search-context/index.js';
export * from './storage/index.js';

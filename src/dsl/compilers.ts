import { fieldIndex } from '../index-pattern/field-index.js';
import { errorMessages } from '../messages/errors.js';
import { describe, type ErrorFinding } from '../messages/finding.js';
import type { Diagnostic } from '../query/diagnostic.js';
import { MAX_DIAGNOSTICS } from '../query/limits.js';
import type { Language } from '../query/query.js';
import { expandVariables } from '../query/variables.js';
import { fieldErrors, leadingWildcardErrors } from './compile-errors.js';
import { compileKql } from './compile-kql.js';
import { compileLucene } from './compile-lucene.js';
import type { CheckInput } from './options.js';
import type { QueryDsl } from './query-dsl.js';
import { variableErrors } from './variable-errors.js';

interface Compiler {
  /** What keeps a query that parses from compiling. */
  errors(input: CheckInput): ErrorFinding[];
  compile(input: CheckInput): QueryDsl;
}

/** How each language becomes Query DSL. */
export const compilers: Record<Language, Compiler> = {
  kuery: {
    errors: ({ ast, query, indexPattern, options }) =>
      fieldErrors(ast, query.query, fieldIndex(indexPattern), options),
    compile: ({ ast, indexPattern, options }) =>
      compileKql(options.variables ? expandVariables(ast) : ast, fieldIndex(indexPattern), options),
  },
  lucene: {
    errors: () => [],
    compile: compileLucene,
  },
};

/** The errors of a query that parses. `validate` and `toQueryDsl` both ask here, so they agree. */
export function compileErrors(input: CheckInput): Diagnostic[] {
  const { ast, query, options } = input;
  let errors = compilers[query.language].errors(input);
  const others = [
    ...variableErrors(input),
    ...(options.allowLeadingWildcards === false ? leadingWildcardErrors(ast, query.query) : []),
  ];
  if (others.length) errors = [...errors, ...others].sort((a, b) => a.from - b.from);
  return describe(errors.slice(0, MAX_DIAGNOSTICS), 'error', errorMessages, query.query, options);
}

import { fieldIndex } from '../index-pattern/field-index.js';
import { isOpenKey } from '../index-pattern/field-kinds.js';
import type { IndexPattern } from '../index-pattern/index-pattern.js';
import type { ReadContext } from '../languages/read.js';
import { compileErrors } from './compilers.js';
import type { QueryOptions } from './options.js';
import { unfinishedValues } from './unfinished-values.js';

/** How `validate` and `toQueryDsl` both read a query, so that their errors and fixes are the same. */
export function readContext(
  indexPattern: IndexPattern | undefined,
  options: QueryOptions,
): ReadContext {
  const index = fieldIndex(indexPattern);
  const isField = (name: string): boolean =>
    !!index.get(name) || (!name.includes(' ') && isOpenKey(name, indexPattern));
  return {
    isField: index.fields.length ? isField : undefined,
    unfinished: (ast) => unfinishedValues(ast, index),
    compileErrors: (query, ast) =>
      compileErrors({ query, ast, indexPattern, options }).map(({ from, to, code, fixes }) => ({
        from,
        to,
        key: code,
        // Taking a wildcard away changes what is found, so no other fix does it in passing.
        edits: code === 'leading-wildcard' ? [] : fixes.flatMap(({ changes }) => changes),
      })),
  };
}

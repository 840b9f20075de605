import { parse } from '../languages/parse.js';
import type { Query } from '../query/query.js';
import { isReference } from '../query/variables.js';

/** Any escape, so that the `u` after an escaped backslash starts none. Surrogates must stay escaped. */
const ESCAPE = /\\(?:u(?!d[89a-f])([\da-f]{4})|[^])/g;

/** The same text for queries that differ only in their spelling, and none for a broken one. */
function meaningOf(query: Query): string | undefined {
  const { ast } = parse(query);
  if (!ast) return undefined;
  if (ast.type === 'dsl') return JSON.stringify(ast.json);
  return JSON.stringify(ast, (key, value) => {
    if (key === 'from' || key === 'to') return undefined;
    // Without its escape, a `$name` could be one of the host's variables.
    return key === 'value' && isReference(value) ? [value] : value;
  });
}

/**
 * A value is escaped without knowing its neighbours, so some get a `\uXXXX` that they turn out not
 * to need. This writes the character itself wherever the whole query then means the same.
 */
export function withFewerEscapes(
  fillings: readonly string[],
  write: (fillings: readonly string[]) => Query,
): readonly string[] {
  let best = fillings;
  let meaning: string | undefined;
  for (const [index, filling] of fillings.entries()) {
    const plain = filling.replace(ESCAPE, (escape, code?: string) =>
      code ? String.fromCharCode(parseInt(code, 16)) : escape,
    );
    if (plain === filling) continue;
    meaning ??= meaningOf(write(fillings));
    const tried = best.with(index, plain);
    if (meaning !== undefined && meaningOf(write(tried)) === meaning) best = tried;
  }
  return best;
}

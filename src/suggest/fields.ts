import {
  intersection,
  isInDatasets,
  namedDatasets,
  pinnedBy,
  type Datasets,
} from '../check/pinned-datasets.js';
import { isFieldAllowed } from '../dsl/options.js';
import { nestedPathOf } from '../index-pattern/field-index.js';
import type { Field } from '../index-pattern/index-pattern.js';
import { parse } from '../languages/parse.js';
import type { FieldSlot } from '../syntax/cursor.js';
import { PREFIX, rankFields } from './rank-fields.js';
import type { SuggestInput } from './input.js';
import type { Suggestion } from './suggestion.js';

const DEFAULT_LIMIT = 100;

function datasetsAt({ query, context, indexPattern, options }: SuggestInput): Datasets {
  const known = namedDatasets(indexPattern);
  if (!known.size) return undefined;
  const pins = context.neighbours().clauses.map((clause) => {
    const { ast } = parse({ query: clause, language: query.language }, options);
    return ast ? pinnedBy(ast, known) : undefined;
  });
  return intersection(pins);
}

/** Writes a field name, with the braces that it needs if it is nested deeper than the cursor. */
function write(
  field: Field,
  slot: FieldSlot,
  start: number,
  input: SuggestInput,
): Pick<Suggestion, 'to' | 'insert' | 'cursor'> {
  const { query, context, writer } = input;
  const { to, lead = '', clauseEnd = to } = slot;
  const path = nestedPathOf(field);
  if (path === undefined || path === context.nestedPath || !writer.nest) {
    return { to, insert: lead + writer.spelling.field(field.name.slice(start)) };
  }
  const [open, close] = writer.nest(path.slice(start));
  const head = lead + open + writer.spelling.field(field.name.slice(path.length + 1));
  const insert = head + query.query.slice(to, clauseEnd) + close;
  return { to: clauseEnd, insert, cursor: head.length };
}

/** The fields for a slot: up to the last that starts with what was typed, and the looser matches. */
export function fieldSuggestions(
  slot: FieldSlot,
  input: SuggestInput,
): [Suggestion[], Suggestion[]] {
  const { context, writer, indexPattern, options } = input;
  const { nestedPath } = context;
  const start = nestedPath === undefined ? 0 : nestedPath.length + 1;
  const datasets = datasetsAt(input);
  const accepts = (field: Field): boolean => {
    const path = nestedPathOf(field);
    const isReachable =
      nestedPath === undefined
        ? path === undefined || !!writer.nest
        : path === nestedPath || !!path?.startsWith(`${nestedPath}.`);
    return (
      isReachable &&
      isInDatasets(field, datasets) &&
      isFieldAllowed(field.name, indexPattern, options.policy)
    );
  };

  const { limit = DEFAULT_LIMIT, fieldsWithData: withData } = options;
  const ranked = rankFields(indexPattern, slot.prefix, { start, limit, accepts, withData });
  const suggestions = ranked.map(({ field, matches }): Suggestion => ({
    kind: 'field',
    label: field.name.slice(start),
    from: slot.from,
    ...write(field, slot, start, input),
    description: field.description,
    matches,
    field,
  }));
  const closeCount = ranked.findLastIndex(({ tier }) => tier <= PREFIX) + 1;
  return [suggestions.slice(0, closeCount), suggestions.slice(closeCount)];
}

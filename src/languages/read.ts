import type { Tree } from '@lezer/common';
import { slipsAroundNames } from '../kql/errors/known-names.js';
import { kqlSpelling } from '../kql/spelling.js';
import { luceneSpelling } from '../lucene/spelling.js';
import { finding, type ErrorFinding, type Finding } from '../messages/finding.js';
import type { QueryNode } from '../query/ast.js';
import { applyChanges, type Change } from '../query/change.js';
import { MAX_DEPTH, MAX_DIAGNOSTICS, MAX_LENGTH, type Limits } from '../query/limits.js';
import type { Query } from '../query/query.js';
import { bindVariables, type Variables } from '../query/variables.js';
import { hasManyBrackets, tooDeepInText, tooDeepInTree } from '../syntax/depth.js';
import { INVISIBLE, invisibleAt, withoutInvisible } from '../syntax/invisible.js';
import type { Reading } from '../syntax/language.js';
import type { IsField } from '../syntax/names.js';
import { pastedText } from '../syntax/pasted/pasted-text.js';
import { gluedOperators, missingColons, mistypedOperators, openStarts } from '../syntax/slips.js';
import { overlap } from '../syntax/text.js';
import { fixChecker, insertedBy, type Trial } from './checked-fixes.js';
import { explain } from './explain.js';
import { readers } from './readers.js';
import { variableKeeper } from './variables-in-text.js';

/** The options that reading a query depends on. */
type ReadOptions = Limits & { variables?: Variables };

/** Why a query must not reach a parser: its language is unknown, or it is over a limit. */
export function refusal(
  { query: text, language }: Query,
  limits: Limits,
): ErrorFinding | undefined {
  if (typeof text !== 'string') throw new TypeError('A query must be { query: string, language }.');
  const { maxLength = MAX_LENGTH, maxDepth = MAX_DEPTH } = limits;
  if (!Object.hasOwn(readers, language)) {
    return finding('unknown-language', { from: 0, to: text.length }, [], { language });
  }
  if (text.length > maxLength) {
    const limit = maxLength.toLocaleString('en');
    return finding('query-too-long', { from: maxLength, to: text.length }, [], { limit });
  }
  if (!hasManyBrackets(text, maxDepth)) return undefined;
  const from = tooDeepInText(text, readers[language].brackets(text), maxDepth);
  if (from === undefined) return undefined;
  return finding('query-too-deep', { from, to: from + 1 }, [], { limit: maxDepth });
}

/** The AST of a query, or the rules that it breaks. A limit that it passes is an error outright. */
function readTree(query: Query, limits: Limits, tree?: Tree): Reading | { refused: ErrorFinding } {
  const refused = refusal(query, limits);
  if (refused) return { refused };
  const text = query.query;
  const reader = readers[query.language];
  const whole = tree ?? reader.parser.parse(text);
  const tooDeep = hasManyBrackets(text, MAX_DEPTH) ? tooDeepInTree(whole) : undefined;
  if (tooDeep !== undefined) {
    const from = Math.min(tooDeep, text.length - 1);
    return { refused: finding('query-too-deep.parser', { from, to: from + 1 }) };
  }
  return reader.read(text, whole);
}

/** The real error of a text that only an invisible character keeps from parsing. */
function invisibleCause(
  { query: text, language }: Query,
  limits: Limits,
): ErrorFinding | undefined {
  const from = text.search(INVISIBLE);
  if (from < 0 || !('type' in readTree({ query: withoutInvisible(text), language }, limits))) {
    return undefined;
  }
  const error = invisibleAt(text, from, { from: 0, to: text.length });
  // The character has no width, so its neighbours are underlined with it.
  return { ...error, from: Math.max(from - 1, 0), to: Math.min(from + 2, text.length) };
}

/** What an index pattern and the options add to the reading of a query. */
export interface ReadContext {
  /** The syntax tree, if the caller has it. It must cover the whole text. */
  tree?: Tree;
  /** Absent where no fields are known. */
  isField?: IsField;
  /** What keeps a query that parses from compiling. A fix must not lead to any of it. */
  compileErrors?(query: Query, ast: QueryNode): readonly Finding[];
  /** The values that a fix has only half mended, each with the rest of the fix. */
  unfinished?(ast: QueryNode): readonly Finding[];
}

const spellings = { kuery: kqlSpelling, lucene: luceneSpelling };

/** The slips that the explainers would take for something else, if mending them mends an error. */
function withSlips(
  errors: ErrorFinding[],
  query: Query,
  limits: Limits,
  isField?: IsField,
): ErrorFinding[] {
  const text = query.query;
  const slips = [
    ...mistypedOperators(text, spellings[query.language]),
    ...gluedOperators(text, isField),
    ...(query.language === 'lucene' ? openStarts(text) : []),
    ...(isField ? missingColons(text, isField) : []),
    ...(isField && query.language === 'kuery' ? slipsAroundNames(text, isField) : []),
  ];
  const edits = slips.flatMap(({ edits }) => edits.slice(0, 1));
  if (!edits.length) return errors;
  const mended = { ...query, query: applyChanges(text, edits) };
  const reading = readTree(mended, limits);
  const isCause =
    'type' in reading ||
    (Array.isArray(reading) && explain(reading, mended).length < errors.length);
  return isCause ? slips.sort((a, b) => a.from - b.from).slice(0, MAX_DIAGNOSTICS) : errors;
}

/** The AST of a query, or its errors with their fixes unchecked. */
export function readUnchecked(
  query: Query,
  limits: ReadOptions,
  { tree, isField }: ReadContext = {},
): QueryNode | ErrorFinding[] {
  const reading = readTree(query, limits, tree);
  if ('refused' in reading) return [reading.refused];
  if (!Array.isArray(reading)) {
    if (limits.variables) bindVariables(reading, limits.variables);
    return reading;
  }
  const invisible = invisibleCause(query, limits);
  return invisible ? [invisible] : withSlips(explain(reading, query), query, limits, isField);
}

/** The AST of a query, or its errors with the fixes that bring no other error. */
export function read(
  query: Query,
  limits: ReadOptions,
  context: ReadContext = {},
): QueryNode | ErrorFinding[] {
  const errors = readUnchecked(query, limits, context);
  if (!Array.isArray(errors) || refusal(query, limits)) return errors;
  const { isField, compileErrors, unfinished } = context;

  function tryOut(text: string, edit: Change): Trial {
    const fixed = { ...query, query: text };
    const reading = readUnchecked(fixed, limits, { isField });
    if (Array.isArray(reading)) return { findings: reading };
    // An error elsewhere was there before, hidden by the syntax error.
    const isOwn = (error: Finding): boolean => overlap(error, insertedBy(edit));
    const faults = [...(compileErrors?.(fixed, reading) ?? []), ...(unfinished?.(reading) ?? [])];
    return { findings: faults.filter(isOwn) };
  }

  const keep = variableKeeper(query, limits.variables);
  const pasted = pastedText(query, spellings[query.language], isField);
  const cause = pasted && fixChecker(query.query, [pasted], tryOut, keep)(pasted);
  if (cause?.edits.length) return [cause];
  const check = fixChecker(query.query, errors, tryOut, keep);
  return errors.map((error) => check(error));
}

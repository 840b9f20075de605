import type { Tree } from '@lezer/common';
import { errorMessages } from '../messages/errors.js';
import { describe, finding, type ErrorFinding } from '../messages/finding.js';
import type { MessageOptions } from '../messages/messages.js';
import type { QueryNode } from '../query/ast.js';
import type { Diagnostic } from '../query/diagnostic.js';
import { MAX_DEPTH, MAX_LENGTH, type Limits } from '../query/limits.js';
import type { Query } from '../query/query.js';
import { hasManyBrackets, tooDeepInText, tooDeepInTree } from '../syntax/depth.js';
import { INVISIBLE, invisibleAt, withoutInvisible } from '../syntax/invisible.js';
import type { Reader, Reading } from '../syntax/language.js';
import { readers } from './readers.js';

/** Options of `parse`, which every function that takes a query shares. */
export interface ParseOptions extends Limits, MessageOptions {}

/** The AST of a query, or `null` and the syntax errors. */
export interface ParseResult {
  ast: QueryNode | null;
  diagnostics: Diagnostic[];
}

function tooDeep(from: number, limit: number): ErrorFinding {
  return finding('query-too-deep', { from, to: from + 1 }, [], { limit });
}

/** Why a query must not reach a parser: its language is unknown, or it is over a limit. */
export function refusal(
  { query: text, language }: Query,
  limits: Limits,
): ErrorFinding | undefined {
  const { maxLength = MAX_LENGTH, maxDepth = MAX_DEPTH } = limits;
  if (!Object.hasOwn(readers, language)) {
    return finding('unknown-language', { from: 0, to: text.length }, [], { language });
  }
  if (text.length > maxLength) {
    const limit = maxLength.toLocaleString('en');
    return finding('query-too-long', { from: maxLength, to: text.length }, [], { limit });
  }
  if (!hasManyBrackets(text, maxDepth)) return undefined;
  const offset = tooDeepInText(text, readers[language].brackets(text), maxDepth);
  return offset === undefined ? undefined : tooDeep(offset, maxDepth);
}

function read(text: string, reader: Reader, tree = reader.parser.parse(text)): Reading {
  const offset = hasManyBrackets(text, MAX_DEPTH) ? tooDeepInTree(tree) : undefined;
  if (offset === undefined) return reader.read(text, tree);
  return [{ ...tooDeep(Math.min(offset, text.length - 1), 0), key: 'query-too-deep.parser' }];
}

/** The real error of a text that only an invisible character keeps from parsing. */
function invisibleCause(text: string, reader: Reader): ErrorFinding[] | undefined {
  const from = text.search(INVISIBLE);
  if (from < 0 || Array.isArray(read(withoutInvisible(text), reader))) return undefined;
  const error = invisibleAt(text, from, { from: 0, to: text.length });
  // The character has no width, so its neighbours are underlined with it.
  return [{ ...error, from: Math.max(from - 1, 0), to: Math.min(from + 2, text.length) }];
}

/** Like `parse`, for a caller such as the editor that may have the whole syntax tree already. */
export function parseTree(query: Query, options: ParseOptions, tree?: Tree): ParseResult {
  const refused = refusal(query, options);
  const text = query.query;
  const reader = readers[query.language];
  const reading = refused ? [refused] : read(text, reader, tree);
  if (!Array.isArray(reading)) return { ast: reading, diagnostics: [] };
  const errors = (!refused && invisibleCause(text, reader)) || reading;
  return { ast: null, diagnostics: describe(errors, 'error', errorMessages, text, options) };
}

/** Parses a query into an AST with source ranges. It never throws. */
export function parse(query: Query, options: ParseOptions = {}): ParseResult {
  return parseTree(query, options);
}

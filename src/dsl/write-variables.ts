// Writes the values of variables into a query's text, for readers that know no variables: the
// engine, which parses Lucene itself, and providers.

import { fieldIndex } from '../index-pattern/field-index.js';
import { kqlSpelling } from '../kql/spelling.js';
import { luceneSpelling, spellBound } from '../lucene/spelling.js';
import type { Bound, Literal, QueryNode, RangeNode, TermNode } from '../query/ast.js';
import { applyChanges, type Change } from '../query/change.js';
import { literalOf } from '../query/variables.js';
import { visit, type Scope } from '../query/visit.js';
import type { Spelling } from '../syntax/spelling.js';
import { sourceOf } from '../syntax/text.js';
import type { CheckInput } from './options.js';

/** The changes that write values, and those that must come with them. */
interface Writing {
  values: Change[];
  guards: Change[];
}

const DATE_AS_WORD = /^(\d|now)[\w.:+|/-]*$/;

/** Any of some values, as one clause. No document both has a value and lacks one. */
function anyOf(members: readonly string[], { and, or, not }: Spelling): string {
  return `(${members.join(` ${or} `) || `* ${and} ${not} *`})`;
}

function inKql(ast: QueryNode): Writing {
  const values: Change[] = [];
  function write(name: Literal | undefined): void {
    if (!name?.values) return;
    const members = name.values
      .map((value) => literalOf(value, name))
      .map(({ text, quoted }) => (quoted ? kqlSpelling.phrase(text) : text));
    const insert = members.length === 1 ? members.join() : anyOf(members, kqlSpelling);
    values.push({ from: name.from, to: name.to, insert });
  }
  visit(ast, {
    term: ({ value }) => write(value),
    range: ({ lower, upper }) => write((lower ?? upper)?.value),
  });
  return { values, guards: [] };
}

function luceneRange({ lower, upper }: RangeNode): string {
  const end = (bound: Bound | undefined): string =>
    bound ? spellBound(String(bound.value.values?.[0] ?? bound.value.text)) : '*';
  const open = lower?.inclusive === false ? '{' : '[';
  return `${open}${end(lower)} TO ${end(upper)}${upper?.inclusive === false ? '}' : ']'}`;
}

function inLucene({ ast, query: { query: text }, indexPattern, options }: CheckInput): Writing {
  const writing: Writing = { values: [], guards: [] };

  function term(node: TermNode, { parent, clause }: Scope): void {
    const { from, to, value: name, tilde } = node;
    if (!name.values) return;
    const field = fieldIndex(indexPattern).get(clause?.field.text ?? options.defaultField ?? '');
    const members = name.values.map((value) => {
      const { text: own, quoted } = literalOf(value, name);
      // The engines apply no time zone to a phrase, and a phrase is never fuzzy.
      const needsWord = tilde !== undefined || (field?.type === 'date' && DATE_AS_WORD.test(own));
      const isWord = needsWord ? own !== '' : !quoted && own[0] !== '-';
      const spelled = isWord ? luceneSpelling.word([own]) : luceneSpelling.phrase(own);
      return spelled + text.slice(name.to, to);
    });
    const [only, second] = members;
    // In a list, the engine would join a word with the words beside it.
    const standsAlone = only && !second && (only[0] === '"' || parent?.type !== 'clauses');
    writing.values.push({ from, to, insert: standsAlone ? only : anyOf(members, luceneSpelling) });
  }

  // Lucene takes the longest token that it can. A quote in a range, or a regex that ends in a
  // backslash, could reach into a value that is written further on, so those are spelled anew.
  visit(ast, {
    term,
    range(node) {
      const { from, to, lower, upper, shorthand } = node;
      const change = (): Change => ({ from, to, insert: luceneRange(node) });
      if (lower?.value.values || upper?.value.values) writing.values.push(change());
      else if (!shorthand && sourceOf(text, node).includes('"')) writing.guards.push(change());
    },
    regex({ to, source }) {
      if (source.endsWith('\\\\')) writing.guards.push({ from: to - 3, to, insert: '[\\\\]/' });
    },
  });
  return writing;
}

/** The changes that write a query's variables out. It must have no `variableErrors`. */
export function variableChanges(input: CheckInput): Change[] {
  const { query, ast, options } = input;
  if (!options.variables) return [];
  const { values, guards } = query.language === 'lucene' ? inLucene(input) : inKql(ast);
  return values.length ? [...values, ...guards] : [];
}

/** The text of a query with its variables written out. It must have no `variableErrors`. */
export function writeVariables(input: CheckInput): string {
  return applyChanges(input.query.query, variableChanges(input));
}

// Variables in a text that may not parse: where they are, and how a fix keeps them.

import type { SyntaxNode, Tree } from '@lezer/common';
import type { Edit } from '../messages/finding.js';
import type { VariableValue } from '../query/ast.js';
import { applyChanges } from '../query/change.js';
import { EXISTS } from '../query/field-uses.js';
import type { Query, Span } from '../query/query.js';
import { NAME_CHARACTER, valuesOfVariable, type Variables } from '../query/variables.js';
import { sourceOf } from '../syntax/text.js';
import { readers } from './readers.js';

/** A defined `$name` that stands for its values. */
export interface VariableUse extends Span {
  reference: string;
  values: readonly VariableValue[];
}

/** Whether a Lucene word is a value of `_exists_`, and so the name of a field. */
function namesField(word: SyntaxNode, text: string): boolean {
  for (let clause = word.parent; clause; clause = clause.parent) {
    const field = clause.name === 'Clause' && clause.getChild('Field');
    if (field) return sourceOf(text, field) === EXISTS;
  }
  return false;
}

/** The variables that a span of a query uses, in order. */
export function variablesIn(
  text: string,
  tree: Tree,
  variables: Variables | undefined,
  span?: Span,
): VariableUse[] {
  const uses: VariableUse[] = [];
  if (!variables || !text.includes('$')) return uses;
  tree.iterate({
    ...span,
    enter(node) {
      const { name, to } = node;
      if (name !== 'Word' && name !== 'Bound') return;
      const source = sourceOf(text, node);
      // Lucene's `>=$name` is one word, and a comparison unless it is fuzzy.
      const isCompared =
        name === 'Word' && /^[<>]/.test(source) && !node.node.parent?.getChild('Tilde');
      const reference = isCompared ? source.replace(/^.=?/, '') : source;
      const values = valuesOfVariable(reference, variables);
      if (!values || (name === 'Word' && namesField(node.node, text))) return;
      uses.push({ from: to - reference.length, to, reference, values });
    },
  });
  return uses;
}

/** The defined names that a text mentions: bare, or as text because of a quote or an escape. */
function mentionsIn(text: string, variables: Variables): Record<'bare' | 'asText', Set<string>> {
  const mentions = { bare: new Set<string>(), asText: new Set<string>() };
  const mention = new RegExp(`(["'“‘]?\\\\?\\$|\\\\u0024)(${NAME_CHARACTER}+)`, 'gu');
  for (const [, start, name] of text.matchAll(mention)) {
    const kind = start === '$' ? 'bare' : 'asText';
    if (valuesOfVariable(`$${name}`, variables)) mentions[kind].add(`$${name}`);
  }
  return mentions;
}

/**
 * Makes the function that holds a fix to a query's variables. Where the fix would put a `$name` in
 * quotes, they are taken off. A fix that would still lose one, or make one of a value that was
 * written as text, is dropped.
 */
export function variableKeeper(
  { query: text, language }: Query,
  variables: Variables | undefined,
): (edit: Edit) => Edit | undefined {
  if (!variables || !/\$|\\u0024/.test(text)) return (edit) => edit;
  function countsIn(query: string): Map<string, number> {
    const counts = new Map<string, number>();
    const tree = readers[language].parser.parse(query);
    for (const { reference } of variablesIn(query, tree, variables)) {
      counts.set(reference, (counts.get(reference) ?? 0) + 1);
    }
    return counts;
  }
  let before: Map<string, number> | undefined;

  return (edit) => {
    const { bare, asText } = mentionsIn(sourceOf(text, edit), variables);
    const insert = edit.insert.replace(/(?<!\\)"(\$[^"\s]+)"/g, (quoted, reference: string) =>
      bare.has(reference) && !asText.has(reference) ? reference : quoted,
    );
    const kept = { ...edit, insert };
    const [old, now] = [(before ??= countsIn(text)), countsIn(applyChanges(text, [kept]))];
    const gainOf = (reference: string): number =>
      (now.get(reference) ?? 0) - (old.get(reference) ?? 0);
    const isHarmful =
      [...old.keys()].some((reference) => gainOf(reference) < 0) ||
      [...asText].some((reference) => gainOf(reference) > 0);
    return isHarmful ? undefined : kept;
  };
}

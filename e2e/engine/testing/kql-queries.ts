import type { Random } from '../../../stories/data/random.js';
import {
  fieldsByPath,
  isString,
  looseNames,
  queryValue,
  wildcardValue,
  type Kind,
} from './query-values.js';

const escape = (text: string) =>
  text.replace(/[\\():<>"*{}]|\b(?:and|or|not)\b/gi, '\\$&').replaceAll('\n', '\\n');

const literal = (random: Random, text: string) =>
  text && random.chance(0.6) ? escape(text) : JSON.stringify(text);

function value(random: Random, kind: Kind): string {
  const isWildcard = random.chance(isString(kind) ? 0.25 : 0.01);
  return isWildcard
    ? wildcardValue(random, kind, escape)
    : literal(random, queryValue(random, kind));
}

/** Joins operands with `and`, `or`, `not` and parentheses. */
function combination(random: Random, depth: number, operand: () => string): string {
  const inner = () => {
    const text =
      depth > 1 && random.chance(0.25) ? `(${combination(random, depth - 1, operand)})` : operand();
    return random.chance(0.2) ? `${random.pick(['not', 'NOT'])} ${text}` : text;
  };
  return random
    .several(1, 3, inner)
    .reduce((text, next) => `${text} ${random.pick(['or', 'or', 'OR', 'and', 'AND'])} ${next}`);
}

function nested(random: Random, outer: string): string {
  const name = outer ? 'parts' : random.pick(['items', 'items', 'items.parts']);
  const path = outer ? `${outer}.${name}` : name;
  return `${name}:{ ${combination(random, 1, () => clause(random, path))} }`;
}

function clause(random: Random, path: string): string {
  const [name, kind] = random.pick(fieldsByPath[path]!);
  const comparison = () =>
    `${name} ${random.pick(['<', '<=', '>', '>='])} ${literal(random, queryValue(random, kind, true))}`;
  const atRoot = path ? 0 : 1;
  return random.weighted<() => string>([
    [() => `${name}:${value(random, kind)}`, 10],
    [() => `${name}:(${combination(random, 2, () => value(random, kind))})`, 3],
    [comparison, 5],
    [() => `${name}:*`, 1],
    [() => nested(random, path), path === 'items.parts' ? 0 : 3],
    [() => value(random, kind), 2 * atRoot],
    [
      () => `${random.pick(looseNames)}:${random.chance(0.4) ? '*' : value(random, 'keyword')}`,
      2 * atRoot,
    ],
  ])();
}

/** A KQL query over the corpus. */
export const randomKql = (random: Random) => combination(random, 2, () => clause(random, ''));

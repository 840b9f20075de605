import type { Random } from '../../../stories/data/random.js';
import {
  fieldsByPath,
  isString,
  looseNames,
  phraseValue,
  queryValue,
  wildcardValue,
  type Kind,
} from './query-values.js';

const escape = (text: string) => text.replace(/[\s+\-!():^[\]"{}~*?\\/]/g, '\\$&');
const quote = (text: string) => `"${text.replace(/[\\"]/g, '\\$&')}"`;
const word = (text: string) => escape(text) || '""';

function plainRegex(random: Random, depth: number): string {
  const atom = () =>
    random.weighted<() => string>([
      [() => random.pick(['.*', '.*', '.+', '.', '@', '()', '(#|r)']), 6],
      [() => random.pick(['r', 'e', 'o', 'd', 'red', 'fox', 'err', '"a.b"', '\\.', '4', 'é']), 6],
      [() => random.pick(['[a-f]', '[^a-m]', '[rgb]', '[0-9.]', '<1-500>', '<05-10>']), 4],
      [() => `(${plainRegex(random, depth - 1)})`, depth ? 2 : 0],
    ])() + random.pick(['', '', '', '', '', '?', '*', '+', '{2}', '{1,3}', '{2,}']);
  const sequence = () => random.several(1, 3, atom).join('');
  return random.several(1, 2, sequence).join('|');
}

/**
 * A regular expression with all of Lucene's operators, over letters that the corpus is rich in.
 * `~` and `&` can match nothing, so they are never repeated: see differences.test.ts.
 */
function regexSource(random: Random): string {
  const [a, b] = [plainRegex(random, 1), plainRegex(random, 0)];
  return random.pick([a, a, a, `~(${a})`, `${a}&${b}`, `.*&~(${a})`, `(${b})~(${a})`]);
}

function misspelled(random: Random, text: string): string {
  const characters = [...text];
  const at = random.integer(0, characters.length - 1);
  const swapped = characters.slice(at, at + 2).reverse();
  const [count, ...inserted] = random.pick<[number, ...string[]]>([
    [1],
    [0, 'x'],
    [1, 'o'],
    [2, ...swapped],
  ]);
  return characters.toSpliced(at, count, ...inserted).join('') || 'x';
}

function range(random: Random, kind: Kind): string {
  const end = () => {
    const text = queryValue(random, kind, true);
    return random.chance(0.25) || /^$|\\$/.test(text)
      ? '*'
      : /^[\w.:|/+-]+$/.test(text)
        ? text
        : quote(text);
  };
  return `${random.pick([...'[{'])}${end()} TO ${end()}${random.pick([...']}'])}`;
}

function value(random: Random, kind: Kind, name?: string): string {
  const isNamed = name !== undefined;
  const text = queryValue(random, kind);
  const forStrings = isString(kind) ? 1 : 0.02;
  const boost = random.chance(0.05) ? '^2' : '';
  return (
    random.weighted<() => string>([
      [() => word(text), 8],
      [() => quote(text), 3],
      [() => range(random, kind), isNamed ? 2 : 0.2],
      [
        () => random.pick(['<', '<=', '>', '>=']) + escape(queryValue(random, kind, true)),
        isNamed ? 2 : 0.2,
      ],
      [() => '*', 0.5],
      [() => wildcardValue(random, kind, escape, '*??'), 3 * forStrings],
      [
        () => `${escape(misspelled(random, text))}~${random.pick(['', '1', '1', '2'])}`,
        2 * forStrings,
      ],
      // On aliases and booleans, the engines differ from each other: see differences.test.ts.
      [() => `/${regexSource(random)}/`, isNamed && name !== 'label' && isString(kind) ? 3 : 0],
      [
        () => `${quote(phraseValue(random))}~${random.pick([1, 2, 3, 5, 101])}`,
        kind === 'word' ? 3 : 0,
      ],
    ])() + boost
  );
}

/** A flat list of operands with every mix of conjunctions and modifiers. */
function list(random: Random, depth: number, operand: () => string): string {
  const clause = () =>
    random.weighted([
      ['', 12],
      ['+', 1],
      ['-', 1],
      ['NOT ', 1],
      ['!', 0.3],
    ]) + (depth > 1 && random.chance(0.2) ? `(${list(random, depth - 1, operand)})` : operand());
  return random
    .several(1, 3, clause)
    .reduce(
      (text, next) =>
        text + random.pick([' ', ' ', ' ', ' OR ', ' OR ', ' || ', ' AND ', ' && ']) + next,
    );
}

function clause(random: Random): string {
  const [name, kind] = random.pick(fieldsByPath['']!);
  const loose = random.pick([...looseNames, 'items.name']);
  return random.weighted<() => string>([
    [() => `${escape(name)}:${value(random, kind, name)}`, 12],
    [() => `${escape(name)}:(${list(random, 2, () => value(random, kind, name))})`, 4],
    [() => value(random, random.pick(['word', kind])), 4],
    [
      () => `_exists_:${random.chance(0.6) ? escape(name) : random.pick([escape(loose), 'place'])}`,
      1,
    ],
    [() => `${escape(loose)}:${value(random, 'keyword', loose)}`, 1],
  ])();
}

/** A Lucene query over the corpus. */
export const randomLucene = (random: Random) => list(random, 2, () => clause(random));

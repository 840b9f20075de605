import type { Condition, Syntax } from './condition.js';

/** ES|QL counts each link of a chain as a level, and refuses more than 300 levels. */
const LONGEST_CHAIN = 50;

function chain(parts: readonly string[], separator: string): string {
  if (parts.length <= LONGEST_CHAIN) return parts.join(separator);
  const groups: string[] = [];
  for (let from = 0; from < parts.length; from += LONGEST_CHAIN) {
    groups.push(`(${parts.slice(from, from + LONGEST_CHAIN).join(separator)})`);
  }
  return chain(groups, separator);
}

/** Writes a condition. `space` goes before each operator of the outermost chain. */
export function print(condition: Condition, syntax: Syntax, space = ' '): string {
  const operand = (part: Condition): string =>
    'parts' in part ? `(${print(part, syntax)})` : print(part, syntax);
  switch (condition.type) {
    case 'leaf':
      return condition.leaf.write(condition.leaf.values, false) ?? '';
    case 'not': {
      const { part } = condition;
      const own = part.type === 'leaf' ? part.leaf.write(part.leaf.values, true) : undefined;
      return own ?? `${syntax.not} ${operand(part)}`;
    }
    default: {
      const { type, parts } = condition;
      if (!parts.length) return String(type === 'and');
      return chain([...new Set(parts.map(operand))], `${space}${syntax[type]} `);
    }
  }
}

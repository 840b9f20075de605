import { finding } from '../../messages/finding.js';
import { matchAt } from '../../syntax/text.js';
import { findEach } from '../find-each.js';
import type { CheckFinding, QueryParts } from '../query-parts.js';
import { analyzedField, LONGEST_VALUE } from '../words/analysis.js';

/** An escape, quoted text, a class, the start of a special group, or any one character. */
const TOKEN =
  /\\[^]|"[^"]*"|\[\^?(?:\\[^]|[^\\])(?:\\[^]|[^\\\]])*\]|\(\?(?:[a-z]+\)|i?:|<?[=!]|P?<\w+>)|[^]/gu;
const ANCHORS: Partial<Record<string, string>> = { '\\A': '^', '\\z': '$', '\\Z': '$' };
const NAMED_CLASSES: Partial<Record<string, string>> = {
  '[:alnum:]': 'a-zA-Z0-9',
  '[:alpha:]': 'a-zA-Z',
  '[:digit:]': '0-9',
  '[:lower:]': 'a-z',
  '[:space:]': ' ',
  '[:upper:]': 'A-Z',
  '[:xdigit:]': '0-9a-fA-F',
};
const FLAGS = /[gimsu]{1,4}(?![^\s)])/y;

const tokensOf = (source: string): string[] => source.match(TOKEN) ?? [];

function isAnchor(token: string, index: number, tokens: readonly string[]): boolean {
  if (token === '^') return /^[(|]?$/.test(tokens[index - 1] ?? '');
  return token === '$' && /^[)|]?$/.test(tokens[index + 1] ?? '');
}

/** Lucene matches whole terms. So an anchor goes, and an end that had none takes any text. */
function withoutAnchors(tokens: readonly string[]): string[] {
  const alternatives: string[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    depth += Number(token === '(') - Number(token === ')');
    if (token === '|' && !depth) alternatives.push([]);
    else alternatives.at(-1)?.push(token);
  }
  return alternatives.flatMap((own, index) => {
    const anchors = own.filter(isAnchor);
    const rest = own.filter((token, at) => !isAnchor(token, at, own));
    const source = rest.join('');
    const start = anchors.includes('^') || source.startsWith('.*') ? [] : ['.*'];
    const end = anchors.includes('$') || /(?<!\\)\.[*+]$/.test(source) ? [] : ['.*'];
    return [...(index ? ['|'] : []), ...start, ...rest, ...end];
  });
}

function inEitherCase(token: string): string {
  if (token[0] === '\\') return token;
  if (token[0] === '"')
    return `(${[...token.slice(1, -1)].map((one) => (/\p{L}/u.test(one) ? inEitherCase(one) : `"${one}"`)).join('')})`;
  const other = (text: string): string =>
    text === text.toLowerCase() ? text.toUpperCase() : text.toLowerCase();
  if (token[0] === '[') {
    const twins = token.match(/\\.|\p{L}(?:-\p{L})?/gu)?.filter((one) => one[0] !== '\\');
    const missing = twins?.map(other).filter((twin) => !twins.includes(twin));
    return token.replace(/^\[\^?/, (open) => open + (missing?.join('') ?? ''));
  }
  const [lower, upper] = [token.toLowerCase(), token.toUpperCase()];
  return lower === upper || upper.length !== lower.length ? token : `[${lower}${upper}]`;
}

const inLowerCase = (token: string): string =>
  token.replace(/\\.|\p{Lu}/gu, (one) => (one[0] === '\\' ? one : one.toLowerCase()));

/** Finds anchors, flags and groups of other regex dialects, which Lucene takes for plain text. */
export function regexHabits({ text, regexes }: QueryParts): Iterable<CheckFinding> {
  return findEach(regexes, ({ node, fields }) => {
    const { source } = node;
    if (source.length > LONGEST_VALUE || /[^\s:(+!-]/.test(text.charAt(node.from - 1))) return;
    const [letters = ''] = matchAt(FLAGS, text, node.to) ?? [];
    // `/var/sum` is a path.
    const flags = /^g?ig?$/.test(letters) || /[*+?[\]^$|\\]/.test(source) ? letters : '';
    if (!flags && /[^\s)^~]/.test(text.charAt(node.to))) return;
    const span = { from: node.from, to: node.to + flags.length };

    if (/^\*[\p{L}\p{N}_.-]+\*?$/u.test(source))
      return finding('regex-syntax.wildcard', span, [source]);

    const listed = source.replace(/\[:[a-z]+:\]/g, (name) => NAMED_CLASSES[name] ?? name);
    const written = tokensOf(listed).map((token) => ANCHORS[token] ?? token);
    const groups = written.filter((token) => token.startsWith('(?'));
    if (groups.some((group) => /[=!]$/.test(group)))
      return finding('regex-syntax.lookaround', span);
    const inline = groups.filter((group) => /\)$|i:$/.test(group)).join('');
    let tokens = written.flatMap((token) =>
      groups.includes(token) ? (token.endsWith(')') ? [] : '(') : token,
    );
    const hasAnchors = tokens.some(isAnchor);
    if (!hasAnchors && !flags && !groups.length && listed === source) return;

    if (hasAnchors) tokens = withoutAnchors(tokens);
    if ((flags + inline).includes('i')) {
      tokens = tokens.map(analyzedField(fields) ? inLowerCase : inEitherCase);
    }
    const key =
      flags || inline
        ? 'regex-syntax.flag'
        : hasAnchors
          ? 'regex-syntax.anchor'
          : groups.length
            ? 'regex-syntax.group'
            : 'regex-syntax.class';
    return finding(key, span, [`/${tokens.join('')}/`]);
  });
}

/** Notes what engines read differently in a regular expression. */
export function unportableRegexes({ regexes }: QueryParts): Iterable<CheckFinding> {
  return findEach(regexes, ({ node, fields }) => {
    if (node.source.length > LONGEST_VALUE) return;
    const tokens = tokensOf(node.source);
    if (tokens.includes('~')) return finding('not-portable.complement', node);
    const field = analyzedField(fields);
    const lower = tokens.map(inLowerCase).join('');
    // A class such as `[aA]` or `[a-zA-Z]` finds the same words everywhere.
    const hasCapitals = tokens.some((token) => {
      const capitals = token.replace(/\\./g, '').match(/\p{Lu}/gu) ?? [];
      return capitals.some((capital) => !token.includes(capital.toLowerCase()));
    });
    if (!field || !hasCapitals) return;
    return finding('not-portable.capitals', node, [`/${lower}/`], { field: field.name });
  });
}

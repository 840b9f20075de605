import { isObject, parseJson } from '../../query/json.js';
import type { Language } from '../../query/query.js';
import { BEFORE_CLAUSE, NAME, type IsField } from '../names.js';
import { QUOTED } from '../text.js';

const FENCE = /^(`{3,8}|~~~)(?:[\w-]*\r?\n|(?:kql|kuery|lucene|json) )?([^]*?)(?:\1)?$/i;
const CODE_SPAN = new RegExp(`${QUOTED}|(?=\`)(?<=${BEFORE_CLAUSE})(\`\`?)([^\`]+)\\1(?!:)`, 'gi');

/** Takes off a Markdown code fence, or the backticks around clauses. */
export function withoutCodeMarks(text: string): string {
  if (!/`|~~~/.test(text)) return text;
  const fenced = FENCE.exec(text.trim())?.[2]?.trim();
  // Backticks around plain words are meant as quotes.
  const unwrap = (source: string, _: string, code = ''): string =>
    /[:<>=：≥≤≠]|&[gl]t;|%3A|\s(?:and|or)\s/i.test(code) ? code.trim() : source;
  return fenced || text.replace(CODE_SPAN, unwrap);
}

function queryIn(value: unknown, language: Language): string | undefined {
  for (let depth = 0; depth < 4 && isObject(value); depth++) {
    // The query alone would not find what it found together with its filters.
    if (Object.values(value).some((other) => Array.isArray(other) && other.length)) return;
    // In Lucene, a `query_string` query is sound Query DSL.
    value = value.query ?? (language === 'kuery' ? (value.query_string ?? value.kql) : undefined);
  }
  return typeof value === 'string' ? value : undefined;
}

const LANGUAGE_KEY = /["']?language["']?\s*:\s*["']?(?:kuery|lucene|kql)["']?/;

/** Takes the query out of an object such as Kibana stores: in JSON, JavaScript or a URL's Rison. */
export function withoutObject(text: string, language: Language): string {
  if (!text.includes('query')) return text;
  const source = text.trim().replace(/[,;]$/, '');
  const isMember = /^"query"\s*:\s*(?:\{|"[^]*[:<>])/.test(source);
  const stored = queryIn(parseJson(isMember ? `{${source}}` : source), language);
  if (stored !== undefined) return stored;

  const inner = /^(?:query:)?[({]([^]*)[)}]$/.exec(source)?.[1] ?? '';
  if (source[0] !== '{' && !LANGUAGE_KEY.test(inner)) return text;
  const member = inner.replace(LANGUAGE_KEY, '');
  const [, quote, body] =
    /^[\s,]*["']?query["']?\s*:\s*(["'`])((?:[\\!][^]|(?!\1)[^\\!])*)\1[\s,]*$/.exec(member) ?? [];
  if (!body) return text;
  return source[0] === '{'
    ? body.replace(new RegExp(`\\\\([\\\\${quote}])`, 'g'), '$1')
    : body.replace(/!([!'])/g, '$1');
}

const FIRST_CLAUSE = new RegExp(
  `^(?:not\\s|[(\\s+-]){0,20}(${NAME})(?::(?!//|\\\\)(\\s?)|\\s?[<>]=?\\s?)(?=\\S)`,
  'iu',
);
const FURTHER_CLAUSE = new RegExp(`\\s(?:and|or|&&)\\s+(?:not\\s+)?\\(*${NAME}\\s?[:<>]`, 'iu');

/** The text of a string as JSON, a shell, TOML or a cell of CSV writes it. */
function stringIn(source: string): string | undefined {
  const json = source[0] === '"' ? parseJson(source) : undefined;
  if (typeof json === 'string') return json;
  const [, , block, plain] = /^(?:("""|''')([^]*)\1|'([^']*)')$/.exec(source) ?? [];
  const cell = /^"([^"]+(?:""[^"]*)+)"$/.exec(source)?.[1]?.replaceAll('""', '"');
  return block?.trim() ?? plain ?? cell;
}

/** Takes off the quotes that made a whole query a string, and the `query =` of a rule's file. */
export function withoutStringQuotes(text: string, isField?: IsField): string {
  const source = text.trim().replace(/,$/, '');
  // Logs of DNS and of databases have a field of this name.
  const key = isField && !isField('query') ? /^query\s*[:=]\s*/ : /^query = (?='''|""")/;
  const inner = stringIn(source.replace(key, ''));
  if (inner === undefined) return text;
  const [head, name = '', space] = FIRST_CLAUSE.exec(inner) ?? [];
  if (!head) return text;
  // "error: disk full" is a phrase that logs do hold.
  const isQuery =
    /^(?:query\s*=\s*)?(?:"""|''')/.test(source) ||
    FURTHER_CLAUSE.test(inner) ||
    (isField?.(name) && !space) ||
    inner[head.length] === '"';
  return isQuery ? inner : text;
}

import { parseJson } from '../../query/json.js';
import { BEFORE_CLAUSE, NAME } from '../names.js';
import { QUOTED, withBlankPhrases } from '../text.js';

// Values hold escapes of every kind, as in `url:*%20or%20*`. So a text counts as escaped only if an
// escape stands where the syntax of a query would.

const JSON_SIGNS = new RegExp(
  [
    `(?=\\\\)(?<=${BEFORE_CLAUSE}|[:<>=]\\s?)(?:\\\\\\\\)?\\\\"[^"]*(?:"[^"]*){0,20}?\\\\"(?=$|[\\s):~^]|\\\\n)`,
    '\\\\u003[ce](?<=\\s.{6})(?=[\\s=])|\\\\u003[ce]=?\\d|\\\\u0026\\\\u0026\\s|:\\s?\\\\u0022',
    `\\\\n\\s{0,40}(?:and|or)\\s+(?:not\\s+)?\\(?${NAME}\\s?[:<>]`,
    '\\s(?:and|or)\\\\n',
  ].join('|'),
  'iu',
);

/** Undoes the escapes of a JSON string whose own quotes were left behind. */
export function withoutJsonEscapes(text: string): string {
  if (!text.includes('\\') || !JSON_SIGNS.test(withBlankPhrases(text))) return text;
  const decoded = parseJson(`"${text.replaceAll('\n', '\\n')}"`);
  if (typeof decoded === 'string') return decoded;
  return text.replace(new RegExp(`${QUOTED}|\\\\(")|\\\\[^]`, 'g'), (all, quote) => quote ?? all);
}

const SPACE = '(?:%20|%0A|\\+)';
const ENCODED_NAME = '[\\p{L}_@%][\\p{L}\\p{N}_.@%-]{0,255}?';
const OPENERS = `(?:not${SPACE}|[(-]|%28){0,20}`;
const URL_SIGNS = new RegExp(
  [
    `^${OPENERS}${ENCODED_NAME}${SPACE}?%(?:25)?3(?:A(?!%2F%2F|%5C|//)|[CE](?:%3D|=)?${SPACE}?(?:[\\d-]|now|%22))`,
    `^${OPENERS}${ENCODED_NAME}(?:${SPACE}[<>]|:${SPACE}?\\(?%22.*%22|:%20|:%5B.*TO|:%3[CE](?:=|%3D)?\\d)`,
    `^not${SPACE}${OPENERS}${ENCODED_NAME}:`,
    `${SPACE}(?:and|or)${SPACE}${OPENERS}${ENCODED_NAME}${SPACE}?(?::|[<>]|%3[ACE])`,
    `:(?:\\(|%28)[^()]{1,200}${SPACE}or${SPACE}`,
  ].join('|'),
  'iu',
);

/** Undoes the percent-encoding of a query that was copied out of a URL. */
export function withoutUrlEscapes(text: string): string {
  const source = text.trim();
  if (!/[%+]/.test(source)) return text;
  // Browsers show the spaces of a URL as they are. Then only the very start tells.
  const [start = '', more] = source.split(/\s/, 2);
  if (more !== undefined && source.includes(':')) return text;
  if (!URL_SIGNS.test(withBlankPhrases(start))) return text;
  // Forms write a space as a plus, and then never as %20.
  const spaced = /%(25)?20/.test(source) ? source : source.replace(/(?<!\|\||%7C|now)\+/g, ' ');
  return spaced.replace(/(?:%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
}

const ENTITIES = new Map(
  Object.entries({
    amp: '&',
    apos: "'",
    ge: '>=',
    gt: '>',
    ldquo: '"',
    le: '<=',
    lt: '<',
    nbsp: ' ',
    ne: '!=',
    quot: '"',
    rdquo: '"',
  }),
);
const ENTITY = new RegExp(`${QUOTED}|&(?:amp;)*(#\\d{1,5}|#x[\\da-f]{1,4}|[a-z]{2,5});`, 'gi');
const entity = (names: string): string => `&(?:amp;)?(?:${names});`;
const COMPARATOR = entity('[gl][te]|ne|#0?6[02]|#x3[ce]');
const QUOTE = entity('quot|ldquo|apos|#0?3[49]|#x2[27]');
const NBSP = entity('nbsp|#160|#32|#xa0');
const HTML_SIGNS = new RegExp(
  `(?=&)(?:${[
    `(?<=${BEFORE_CLAUSE}${NAME}\\s?)${COMPARATOR}(?:[\\s=\\d"&-]|now)`,
    `(?<=[\\s:(])${COMPARATOR}=?\\s?(?:-?\\d|now)`,
    `(?<=${BEFORE_CLAUSE}|[:=]\\s?)${QUOTE}`,
    `(?<=\\s)(?:&amp;){1,2}\\s+[(!-]*${NAME}:`,
    `(?<=:|\\b(?:and|or|not))${NBSP}|${NBSP}(?:(?:and|or)\\b|${COMPARATOR})`,
    `(?<=${BEFORE_CLAUSE}${NAME})${entity('#58|#x3a')}`,
  ].join('|')})`,
  'iu',
);

function decodedEntity(source: string, name = ''): string {
  if (name[0] !== '#') return ENTITIES.get(name.toLowerCase()) ?? source;
  return String.fromCharCode(Number(name.replace('#', '0')));
}

/** Undoes the HTML entities of a query that was copied from the source of a page. */
export function withoutEntities(text: string): string {
  const isEscaped = text.includes('&') && HTML_SIGNS.test(withBlankPhrases(text));
  return isEscaped ? text.replace(ENTITY, decodedEntity) : text;
}

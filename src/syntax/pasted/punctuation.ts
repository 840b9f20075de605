import { BEFORE_CLAUSE, NAME, type IsField } from '../names.js';
import { matchAt, QUOTED } from '../text.js';

// Values in Chinese and Japanese have full-width punctuation of their own, as in `title:東京（本社）`.
// So a character is replaced only where its plain twin would be syntax.

const ODD =
  '[\\u00a0\\u1680\\u2000-\\u200a\\u2013\\u2014\\u201c-\\u201e\\u2028\\u2029\\u202f\\u205f\\u2212\\u2236\\u2260-\\u2267\\u2a7d\\u2a7e\\u3000-\\u3002\\u300c\\u3010\\u3011\\ufe55\\uff01-\\uff5e]';
const HAS_ODD = new RegExp(ODD);
const TOKEN = new RegExp(`\\\\[^]|${QUOTED}|[()]|[ａ-ｚＡ-Ｚ]+|[！＜＞＝]＝|＆＆|｜｜|${ODD}`, 'g');

/** The twins that Unicode's compatibility forms do not give. */
const TWINS: [RegExp, string][] = [
  [/[≥≧⩾]/, '>='],
  [/[≤≦⩽]/, '<='],
  [/≠/, '!='],
  [/[−–—]/, '-'],
  [/∶/, ':'],
  [/、/, ','],
  [/。/, '.'],
  [/【/, '['],
  [/】/, ']'],
  [/[“”„「＂]/, '"'],
  [/\s/, ' '],
];

const AT_OPERAND = new RegExp(`(?:${BEFORE_CLAUSE}|[:<>=,[]\\s*|\\s(?:to|in|like)\\s+)$`, 'i');
const AFTER_FIRST_NAME = new RegExp(
  `${BEFORE_CLAUSE}(?:"[^"]*"|(?:${NAME} )*?(${NAME}))\\s*$`,
  'iu',
);
const AFTER_NAME = new RegExp(`(?:^|[\\s(])[-+!]?(${NAME})\\s*$`, 'u');
const NAME_AHEAD = new RegExp(`^\\s?(${NAME})`, 'u');
const BEFORE_SYNTAX = new RegExp(
  `^\\s*(?:$|[:<>=()"[\\]{}：＜＞（）“≥≤≠]|(?:and|or|not|to|ａｎｄ|ｏｒ)\\s|${NAME}[:：])`,
  'iu',
);
const AFTER_SYNTAX = /(?:^|[:<>=()",{}[\]]|(?:^|[\s(])(?:and|or|not|to))\s*$/i;
const PHRASE =
  /((?:[^"“”＂」\\]|\\[^]|」(?![\s)）]|$)){0,1000})["“”＂」](?=$|[\s),:~^\]）：，、])/y;
const WHOLE_NOTE =
  /^(?![ -~]*）)[^\s:：,，、"“()（）]*）|^[^()（）]*）(?!(?:and|or|AND|OR)\b)[\p{L}\p{N}]/u;
const REACH = 120;

/** The plain text before a character, the raw text after it, and whether it is in `field:( )`. */
interface Place {
  before: string;
  after: string;
  inList: boolean;
}

function followsField(place: Place, isField?: IsField): boolean {
  if (place.inList) return false;
  const before = place.before.normalize('NFKC');
  if (isField?.(AFTER_NAME.exec(before)?.[1] ?? '')) return true;
  const [clause, name] = AFTER_FIRST_NAME.exec(before) ?? [];
  // With a pattern, an unknown name must at least look like a mistyped field.
  return clause !== undefined && (!isField || !name || /^[a-z_@][\w.]*$/.test(name));
}

function isSyntax(odd: string, plain: string, place: Place, isField?: IsField): boolean {
  const { before, after, inList } = place;
  if (/^[a-z]/i.test(plain)) return /^(and|or|not|to)$/i.test(plain) && /^\s/.test(after);
  if (/^(?:[<>]|!?=)/.test(plain)) {
    return (
      followsField(place, isField) ||
      (/\d\s?$/.test(before) && !!isField?.(NAME_AHEAD.exec(after)?.[1] ?? '')) ||
      (AT_OPERAND.test(before) && /^=?\s?[\d０-９n-]/.test(after))
    );
  }
  switch (plain) {
    case ' ':
      return odd !== '\u3000' || AFTER_SYNTAX.test(before) || BEFORE_SYNTAX.test(after);
    case ':':
      return followsField(place, isField);
    case '(':
      return (
        (AT_OPERAND.test(before) || /\b(and|or|not|in)$/i.test(before)) && !WHOLE_NOTE.test(after)
      );
    case '[':
    case '{':
      return /:\s*$/.test(before) && /^\S+\sto\s|^\s*\S+\s?[:：]/i.test(after);
    case ']':
    case '}':
      return /[[{]\s*\S+\sto\s[^\]}]+$|:\{[^}]+$/i.test(before);
    case ',':
    case ';':
      return inList || (/:\s*[\w.,"]+$/.test(before) && /^\s*[\w"“]/.test(after));
    case '-':
    case '!':
    case '+':
      return AT_OPERAND.test(before) ? /^[\w(（=]/.test(after) : /\bnow$/.test(before);
    case '.':
      return /\w$/.test(before) && /^\w/.test(after);
    case '*':
      return !/\s$/.test(before) || AT_OPERAND.test(before);
    case '&&':
    case '||':
      return true;
    default:
      return false;
  }
}

/** Makes full-width and typographic punctuation, and unusual spaces, plain where they are syntax. */
export function withPlainPunctuation(text: string, isField?: IsField): string {
  if (!HAS_ODD.test(text)) return text;
  const pieces: string[] = [];
  const open: ('group' | 'list' | 'text')[] = [];
  let before = '';
  let position = 0;
  const write = (piece: string, end: number): void => {
    pieces.push(piece);
    before = (before + piece).slice(-REACH);
    position = end;
  };

  for (let match; (match = matchAt(TOKEN, text, position));) {
    const { 0: odd, index } = match;
    const end = index + odd.length;
    write(text.slice(position, index), index);
    if (/^["\\]/.test(odd)) {
      write(odd, end);
      continue;
    }
    const plain = TWINS.find(([twins]) => twins.test(odd))?.[1] ?? odd.normalize('NFKC');
    const phrase = plain === '"' && AT_OPERAND.test(before) ? matchAt(PHRASE, text, end) : null;
    if (phrase) {
      write(`"${phrase[1]}"`, end + phrase[0].length);
      continue;
    }
    const place = { before, after: text.slice(end, end + REACH), inList: open.at(-1) === 'list' };
    const isPlain =
      plain === ')'
        ? (open.pop() ?? 'text') !== 'text'
        : odd === plain || isSyntax(odd, plain, place, isField);
    if (plain === '(') {
      const isList = place.inList || /(?::|\sin)\s*$/i.test(before);
      open.push(isPlain ? (isList ? 'list' : 'group') : 'text');
    }
    write(isPlain ? plain : odd, end);
  }
  return pieces.join('') + text.slice(position);
}

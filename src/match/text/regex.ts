import { characters, literally, type Regex } from './regex-syntax.js';
import { DEAD, EMPTY, States, type State } from './derivatives.js';

const sequence = (...parts: Regex[]): Regex => ({ type: 'sequence', parts });
const repeat = (part: Regex, min: number, max = min): Regex => ({ type: 'repeat', part, min, max });

/** The strings of digits from `from` to `to`, which are equally long. */
function digitsBetween(from: string, to: string): Regex {
  const { length } = from;
  if (/^0*$/.test(from) && /^9*$/.test(to)) return repeat(characters('0', '9'), length);
  const [low, high] = [Number(from[0]), Number(to[0])];
  const parts: Regex[] = [];
  for (let digit = low; digit <= high; digit++) {
    const restFrom = digit === low ? from.slice(1) : '0'.repeat(length - 1);
    const restTo = digit === high ? to.slice(1) : '9'.repeat(length - 1);
    parts.push(sequence(literally(String(digit)), digitsBetween(restFrom, restTo)));
  }
  return { type: 'union', parts };
}

function spelledOut({ min, max, width }: Regex & { type: 'interval' }): Regex {
  const { length } = String(max);
  const parts: Regex[] = [];
  for (let size = width ? length : String(min).length; size <= length; size++) {
    const to = Math.min(max, 10 ** size - 1);
    parts.push(digitsBetween(String(min).padStart(size, '0'), String(to)));
  }
  const zeros = characters('0');
  const padding = width ? repeat(zeros, width - length) : repeat(zeros, 0, Infinity);
  return sequence(padding, { type: 'union', parts });
}

/** Shared, so that one bound on memory holds however many patterns there are. */
const states = /* @__PURE__ */ new States();

function toState(regex: Regex): State {
  switch (regex.type) {
    case 'class':
      return states.oneOf(regex);
    case 'sequence':
      return regex.parts.reduceRight((tail, head) => states.concat(toState(head), tail), EMPTY);
    case 'repeat':
      return states.repeat(toState(regex.part), regex.min, regex.max);
    case 'complement':
      return states.complement(toState(regex.part));
    case 'interval':
      return toState(spelledOut(regex));
    default:
      return states.join(regex.type, regex.parts.map(toState));
  }
}

/** How many characters a regular expression has once its repeats are written out. */
export function expandedSize(regex: Regex): number {
  if ('parts' in regex) return regex.parts.reduce((sum, part) => sum + expandedSize(part), 0);
  if (regex.type === 'complement') return expandedSize(regex.part);
  if (regex.type !== 'repeat') return 1;
  const copies = regex.max === Infinity ? regex.min : regex.max;
  return Math.max(expandedSize(regex.part), 1) * Math.max(copies, 1);
}

/** The longest run of plain characters that every match holds. It may be empty. */
function requiredText(regex: Regex): string {
  let [longest, run] = ['', ''];
  for (const part of regex.type === 'sequence' ? regex.parts : []) {
    const [only, other] = part.type === 'class' && !part.negated ? part.ranges : [];
    run = only && !other && only[0] === only[1] ? run + String.fromCodePoint(only[0]) : '';
    if (run.length > longest.length) longest = run;
  }
  return longest;
}

/** Tests whole terms against a regular expression, without ever going back in them. */
export function regexTest(regex: Regex): (term: string) => boolean {
  states.trim();
  const start = toState(regex);
  const required = requiredText(regex);
  return (term) => {
    // One native search rules out most terms.
    if (!term.includes(required)) return false;
    let state = start;
    for (let index = 0; index < term.length && state !== DEAD; index++) {
      const code = term.codePointAt(index) ?? 0;
      if (code > 0xffff) index++;
      state = states.step(state, code);
    }
    return state.accepts;
  };
}

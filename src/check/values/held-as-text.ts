import { isText } from '../../index-pattern/field-kinds.js';
import type { Field } from '../../index-pattern/index-pattern.js';
import { finding } from '../../messages/finding.js';
import type { Spelling } from '../../syntax/spelling.js';
import { parseIpBlock } from '../../values/ip.js';
import { findEach } from '../find-each.js';
import type { CheckFinding, QueryParts } from '../query-parts.js';
import { onField } from '../words/analysis.js';

const NUMBER_OR_VERSION = /^[v-]?\d+(?:\.\d+)*(?:[-+][a-z][\w.]*)?$/i;
/** Fields whose values are themselves blocks, which are then rightly looked for as text. */
const BLOCK_FIELD = /cidr|subnet|network|range|block|prefix|route/i;
const MOST_PREFIXES = 16;

/** Whether the engine orders a field's values letter by letter. A `version` field knows better. */
function holdsText([field, second]: readonly Field[]): Field | undefined {
  const isPlain = field?.esTypes?.every((type) => /keyword$|text$|^wildcard$/.test(type));
  return isPlain && !second && !field?.scripted && !field?.customAnalysis ? field : undefined;
}

/** Whether text is a number, a version or an IPv4 address, whose order is not that of its letters. */
export function hasOwnOrder(text: string): boolean {
  return text.length < 100 && NUMBER_OR_VERSION.test(text);
}

/** The patterns that match the addresses of an IPv4 block as text, if a few are enough. */
function asPrefixes(block: string, spelling: Spelling): string | undefined {
  const [address = '', size] = block.split('/');
  const octets = address.split('.').map(Number);
  const bits = Number(size);
  const kept = Math.ceil(bits / 8);
  const count = 2 ** (kept * 8 - bits);
  const last = octets[kept - 1];
  if (octets.length !== 4 || last === undefined || count > MOST_PREFIXES) return undefined;
  const members = Array.from({ length: count }, (_, index) => {
    const start = [...octets.slice(0, kept - 1), last - (last % count) + index].join('.');
    return kept < 4 ? `${start}.*` : start;
  });
  return count > 1 ? `(${members.join(` ${spelling.or} `)})` : members[0];
}

/** Finds numbers, versions and CIDR blocks on fields that compare them as text. */
export function* valuesHeldAsText(parts: QueryParts): Iterable<CheckFinding> {
  const { spelling, ranges, terms } = parts;
  yield* findEach(ranges, ({ node, fields }) => {
    const field = holdsText(fields);
    const ends = [node.lower, node.upper].flatMap((end) => end?.value.text ?? []);
    if (!field || !ends.some(hasOwnOrder)) return;
    // Text has the order of numbers as long as they are all equally long.
    const looksFixed = (end: string): boolean =>
      /^0\d+$|^\d{8,}$/.test(end) ||
      (/^[1-6]\d\d$/.test(end) && /status|response/i.test(field.name));
    const key = ends.every(looksFixed) ? 'compared-as-text.fixed-width' : 'compared-as-text';
    return finding(key, node, [], { field: field.name });
  });
  yield* findEach(terms, ({ node, fields }) => {
    const { text } = node.value;
    if (!/^[\da-f.:]{2,45}\/\d+$/i.test(text) || !parseIpBlock(text)) return;
    const field = holdsText(fields);
    if (!field) return;
    const mayBeStored = BLOCK_FIELD.test(field.name) || text.endsWith('/0') || isText(field);
    const key = mayBeStored ? 'compared-as-text.stored-block' : 'compared-as-text.block';
    return finding(key, node, [asPrefixes(text, spelling)], { field: field.name });
  });
}

/** Finds values that are longer than any that the field indexes. */
export function overlongValues(parts: QueryParts): Iterable<CheckFinding> {
  return findEach(parts.terms, (placed) => {
    const { node, fields } = placed;
    const [field, second] = fields;
    const limit = field?.ignoreAbove;
    if (!field || second || limit === undefined || node.tilde !== undefined) return;
    const { text, pattern = [text] } = node.value;
    if (pattern.filter((part) => typeof part === 'string').join('').length <= limit) return;
    const parent = parts.index.get(field.subType?.multi?.parent ?? '');
    const words = parent && isText(parent) && !node.value.pattern ? parent : undefined;
    const fix = onField(words, parts.spelling.phrase(text), placed, parts);
    return finding('value-too-long', node, [fix], { field: field.name, limit });
  });
}

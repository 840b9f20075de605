import { editDistance, typoLimit } from '../index-pattern/edit-distance.js';
import { perFields } from '../index-pattern/field-index.js';
import type { Field, IndexPattern } from '../index-pattern/index-pattern.js';
import type { Span } from '../query/query.js';

// How well a name matches, best first.
const EXACT = 0;
const EXACT_IN_ANY_CASE = 1;
/** The last tier of names that start with what was typed. */
export const PREFIX = 2;
const LAST_SEGMENTS = 3;
const SEGMENT = 4;
const SUBSTRING = 5;
const SCATTERED = 6;

/** A field that matches what was typed. */
export interface RankedField {
  field: Field;
  tier: number;
  /** The matching parts of the name, counted from the end of the nested path. */
  matches: Span[];
}

/** What narrows and orders the fields. */
interface Ranking {
  /** Where in a name matching starts: at the end of the nested path. */
  start: number;
  limit: number;
  accepts: (field: Field) => boolean;
  withData?: ReadonlySet<string>;
}

/**
 * The place of a match. A field that holds data goes before all empty ones if one of its segments
 * starts with what was typed, and else before those of its own tier. Only a whole name beats it.
 */
function placeOf(tier: number, hasData: boolean): number {
  if (tier < PREFIX || (hasData && tier <= SEGMENT)) return tier;
  return SEGMENT + 2 * tier + Number(!hasData);
}

interface Entry {
  field: Field;
  lowerCase: string;
}

/** The searchable fields in the order that breaks ties: popular, then shallow, metadata last. */
const entriesOf = /* @__PURE__ */ perFields((fields): Entry[] =>
  fields
    .filter((field) => field.searchable !== false)
    .map((field) => {
      const depth = field.name.startsWith('_') ? 1000 : field.name.split('.').length;
      return { field, lowerCase: field.name.toLowerCase(), depth, count: field.count ?? 0 };
    })
    .sort((a, b) => b.count - a.count || a.depth - b.depth || (a.lowerCase < b.lowerCase ? -1 : 1)),
);

function scatteredMatches(name: string, typed: string, start: number): Span[] | undefined {
  const matches: Span[] = [];
  let position = start;
  for (let index = 0; index < typed.length; index++) {
    const found = name.indexOf(typed.charAt(index), position);
    if (found < 0) return undefined;
    const last = matches.at(-1);
    if (last && found === position) last.to++;
    else matches.push({ from: found - start, to: found - start + 1 });
    position = found + 1;
  }
  return matches;
}

/** The best fields for what was typed, in one pass over the pattern. */
export function rankFields(
  indexPattern: IndexPattern | undefined,
  prefix: string,
  { start, limit, accepts, withData }: Ranking,
): RankedField[] {
  const typed = prefix.toLowerCase();
  const segment = `.${typed}`;
  const tiers: RankedField[][] = [];
  let count = 0;
  const add = (field: Field, tier: number, matches: Span[]): void => {
    const ranked = (tiers[placeOf(tier, withData?.has(field.name) ?? false)] ??= []);
    if (ranked.length >= limit || !accepts(field)) return;
    ranked.push({ field, tier, matches });
    count++;
  };
  const at = (found: number): Span[] =>
    typed ? [{ from: found - start, to: found - start + typed.length }] : [];

  const entries = entriesOf(indexPattern);
  for (const { field, lowerCase: name } of entries) {
    const found = name.indexOf(typed, start);
    if (found === start) {
      const isWhole = name.length === start + typed.length;
      const exact = field.name.endsWith(prefix) ? EXACT : EXACT_IN_ANY_CASE;
      add(field, isWhole ? exact : PREFIX, at(found));
      if (!typed && count >= limit && !withData?.size) break;
    } else if (found > 0) {
      const dot = name.indexOf(segment, start);
      if (name.endsWith(segment)) add(field, LAST_SEGMENTS, at(name.length - typed.length));
      else add(field, dot < 0 ? SUBSTRING : SEGMENT, at(dot < 0 ? found : dot + 1));
    } else if (count < limit) {
      const matches = scatteredMatches(name, typed, start);
      if (matches) add(field, SCATTERED, matches);
    }
  }
  if (!count && !/\s/.test(typed)) {
    const slack = typoLimit(typed);
    for (const { field, lowerCase } of slack ? entries : []) {
      if (editDistance(lowerCase.slice(start), typed, slack) <= slack) add(field, SCATTERED, []);
    }
  }
  return tiers.flat().slice(0, limit);
}

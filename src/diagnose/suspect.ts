import type { CountedSearch } from '../index-pattern/counting.js';
import type { Span } from '../query/query.js';
import type { Edit } from './edits.js';
import type { Operand } from './operands.js';

/**
 * The codes of causes, likeliest first. A negation, a filter and the time range come early, because
 * they are only named when every value, exactly as it was typed, has hits without them.
 */
export const CODES = [
  'refused',
  'letter-case',
  'negation',
  'filter',
  'time-range',
  'typo',
  'part-of-value',
  'other-field',
  'empty-field',
  'exclusive-clauses',
  'no-match',
  'too-narrow',
  'dead-value',
  'needless-negation',
  'no-documents',
] as const;

/** The code of a cause. */
export type Code = (typeof CODES)[number];

/** A repair that has not been counted yet. */
export interface Idea extends Edit, Pick<CountedSearch, 'withoutFilters' | 'timeRange'> {
  label: string;
  /** The cause that this repair would prove. */
  code?: Code;
  /** Ideas of a lower tier come first, whatever they find. Default 0. */
  tier?: number;
  /** Within a tier, ideas go by hits times this, which is how easy the slip is to make. Default 0. */
  weight?: number;
  /** Whether it gives up a clause. Such ideas come last. */
  drops?: boolean;
  /** Whether a cluster that forbids expensive queries would refuse it. */
  isCostly?: boolean;
}

/** A cause that has not been confirmed yet. */
export interface Suspect extends Span {
  /** The part of the query that keeps all hits out. With several, each repair must mend them all. */
  obstacle?: Operand;
  /** The leaf whose value the ideas are about. */
  leaf?: Operand;
  ideas: Idea[];
  /** Further searches that `verdict` needs. */
  searches?: (CountedSearch | undefined)[];
  /** The cause, given the best idea that finds something. None if the suspicion was wrong. */
  verdict(best: Idea | undefined): { code: Code; message: string } | undefined;
}

/** Something to look into: the searches that it takes, and what is suspected once they have run. */
export interface Lead {
  searches: (CountedSearch | undefined)[];
  /** What to send in place of `searches` if the engine refuses those. Default: the same. */
  plainSearches?: (CountedSearch | undefined)[];
  suspects(): Suspect[];
}

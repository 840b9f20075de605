import { isObject, type JsonObject } from '../query/json.js';
import { RuleError } from './rule-error.js';
import type { Rule } from './rule.js';

/** It rises only when older releases would misread a state. */
export const STATE_VERSION = 1;

/** What a rule remembers between runs. It is plain JSON, and every later release reads it. */
export interface RuleState {
  version: number;
  type: Rule['type'];
}

/** The matches that `excludePrevious` leaves out. */
export interface Counted {
  /** The newest ones. */
  documents: [index: string, id: string, time: number][];
  /** Stands for the rest: every document up to this time, in milliseconds since 1970. */
  upTo?: number;
}

/** The state of a threshold rule. */
export interface ThresholdState extends RuleState {
  /** The fields that the keys are values of. */
  groupBy: string[];
  /** The keys of the alerts that have not recovered. */
  firing: string[][];
  counted?: Counted;
}

/** What is known of an entity. */
export interface Track {
  id: string;
  /** The time of its latest point. */
  time: number;
  inside: string[];
  /** The boundaries whose `exited` alert has not recovered. */
  exited: string[];
}

/** The state of a containment rule. */
export interface ContainmentState extends RuleState {
  entities: Track[];
}

const isString = (value: unknown): boolean => typeof value === 'string';
const isListOf = (value: unknown, fits: (item: unknown) => boolean): boolean =>
  Array.isArray(value) && value.every(fits);
const isStrings = (value: unknown): boolean => isListOf(value, isString);

const isMatch = (one: unknown): boolean =>
  Array.isArray(one) && isStrings(one.slice(0, 2)) && Number.isFinite(one[2]);

const isCounted = (value: unknown): boolean =>
  isObject(value) && isListOf(value.documents, isMatch) && Number.isFinite(value.upTo ?? 0);

const isTrack = (one: unknown): boolean =>
  isObject(one) &&
  isString(one.id) &&
  Number.isFinite(one.time) &&
  isStrings(one.inside) &&
  isStrings(one.exited);

const SHAPES: Record<Rule['type'], (state: JsonObject) => boolean> = {
  threshold: ({ groupBy, firing, counted }) =>
    isStrings(groupBy) &&
    isListOf(firing, isStrings) &&
    (counted === undefined || isCounted(counted)),
  containment: ({ entities }) => isListOf(entities, isTrack),
};

function faultOf(state: unknown, type: Rule['type']): string | undefined {
  if (typeof state === 'string') return 'It is text. Pass it through JSON.parse first.';
  const stored = isObject(state) ? state : {};
  if (typeof stored.version === 'number' && stored.version > STATE_VERSION) {
    return `It was written by a newer release, in version ${stored.version} of the format.`;
  }
  const afresh = 'Leave it out to start afresh.';
  if (stored.type !== type && Object.keys(SHAPES).includes(stored.type as string)) {
    return `It is that of a ${stored.type} rule. ${afresh}`;
  }
  const isWhole = stored.version === STATE_VERSION && stored.type === type && SHAPES[type](stored);
  return isWhole ? undefined : `It is damaged, or is not what runRule returned. ${afresh}`;
}

/** Checks a stored state. To start afresh in silence would repeat alerts and lose recoveries. */
export function readState<State extends RuleState>(
  state: unknown,
  type: Rule['type'],
): State | undefined {
  if (state === undefined || state === null) return undefined;
  const fault = faultOf(state, type);
  if (fault) throw new RuleError('state', fault);
  // A copy, so that no result shares a list with it. Not `structuredClone`, which jsdom lacks.
  return JSON.parse(JSON.stringify(state));
}

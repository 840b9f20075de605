/**
 * What is left of a regular expression after some characters. Equal states are one object, so a
 * state's transitions are worked out once.
 */
export type State = Shape & {
  id: number;
  /** Whether the text may end here. */
  accepts: boolean;
};

type Shape =
  | { type: 'class'; ranges: readonly (readonly [number, number])[]; negated?: boolean }
  | { type: 'empty' }
  | { type: 'then'; head: State; tail: State }
  | { type: 'repeat'; part: State; min: number; max: number }
  | { type: 'union' | 'intersection'; parts: readonly State[] }
  | { type: 'complement'; part: State };

/** Matches the empty text. */
export const EMPTY: State = { type: 'empty', id: 0, accepts: true };

/** Matches nothing. */
export const DEAD: State = { type: 'union', parts: [], id: 1, accepts: false };

/** How many states, parts of states and transitions are kept before all are forgotten. */
const CAPACITY = 200_000;
const CODE_POINTS = 0x110000;

/**
 * Makes states and follows them by Brzozowski's derivatives. Unlike backtracking, that reads each
 * character once, and it handles Lucene's complement and intersection.
 */
export class States {
  private readonly byKey = new Map<string, State>();
  private readonly transitions = new Map<number, State>();
  private nextId = 2;
  private load = 0;

  /** One character in, or outside, some ranges. */
  oneOf(shape: Shape & { type: 'class' }): State {
    return this.intern(`[${shape.negated}${shape.ranges}`, shape, false);
  }

  /** One state and then another. */
  concat(head: State, tail: State): State {
    if (head === DEAD || tail === DEAD) return DEAD;
    if (head === EMPTY || tail === EMPTY) return head === EMPTY ? tail : head;
    const accepts = head.accepts && tail.accepts;
    return this.intern(`${head.id} ${tail.id}`, { type: 'then', head, tail }, accepts);
  }

  /** A state from `min` to `max` times. */
  repeat(part: State, least: number, max: number): State {
    const min = part.accepts ? 0 : least;
    if (!max) return EMPTY;
    return this.intern(`${part.id}{${min},${max}`, { type: 'repeat', part, min, max }, !min);
  }

  /** Every text that a state does not match. */
  complement(part: State): State {
    return this.intern(`~${part.id}`, { type: 'complement', part }, !part.accepts);
  }

  /** Any or all of some states. */
  join(type: 'union' | 'intersection', states: readonly State[]): State {
    const isUnion = type === 'union';
    const distinct = new Set(
      states.flatMap((state) => (state.type === type ? state.parts : state)),
    );
    if (distinct.has(DEAD)) return DEAD;
    const parts = [...distinct].sort((a, b) => a.id - b.id);
    if (parts.length < 2) return parts[0] ?? DEAD;
    const accepts = parts[isUnion ? 'some' : 'every']((part) => part.accepts);
    return this.intern(type + parts.map((part) => part.id), { type, parts }, accepts);
  }

  /** The state after one more character. */
  after(state: State, code: number): State {
    const key = state.id * CODE_POINTS + code;
    let next = this.transitions.get(key);
    if (!next) {
      next = this.derive(state, code);
      this.transitions.set(key, next);
      this.load++;
    }
    return next;
  }

  /** Bounds the memory of patterns with very many states. Call it between two characters. */
  trim(): void {
    if (this.load < CAPACITY) return;
    this.byKey.clear();
    this.transitions.clear();
    this.load = 0;
  }

  private intern(key: string, shape: Shape, accepts: boolean): State {
    let state = this.byKey.get(key);
    if (!state) {
      this.byKey.set(key, (state = { ...shape, accepts, id: this.nextId++ }));
      this.load += 'parts' in shape ? shape.parts.length : 1;
    }
    return state;
  }

  /** Walks alternatives and sequences in a loop, since they can be thousands long. */
  private derive(start: State, code: number): State {
    const results: State[] = [];
    const follow = (head: State, tail: State): void => {
      const next = this.after(head, code);
      for (const part of next.type === 'union' ? next.parts : [next]) {
        results.push(this.concat(part, tail));
      }
    };
    const pending = new Set([start]);
    for (const state of pending) {
      if (state.type === 'union') for (const part of state.parts) pending.add(part);
      else if (state.type === 'then') {
        follow(state.head, state.tail);
        if (state.head.accepts) pending.add(state.tail);
      } else if (state.type === 'repeat') {
        follow(state.part, this.repeat(state.part, Math.max(state.min - 1, 0), state.max - 1));
      } else if (state.type === 'class') {
        const isListed = state.ranges.some(([first, last]) => code >= first && code <= last);
        if (isListed !== Boolean(state.negated)) results.push(EMPTY);
      } else if (state.type === 'complement') {
        results.push(this.complement(this.after(state.part, code)));
      } else if (state.type === 'intersection') {
        const parts = state.parts.map((part) => this.after(part, code));
        results.push(this.join('intersection', parts));
      }
    }
    return this.join('union', results);
  }
}

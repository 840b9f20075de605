/**
 * What is left of a regular expression after some characters. Equal states are one object, so a
 * state's transitions are worked out once.
 */
export interface State {
  id: number;
  shape: Shape;
  /** Whether the text may end here. */
  accepts: boolean;
  /** The state after each ASCII character, as far as it is known. */
  next: State[];
}

type Shape =
  | { type: 'class'; ranges: readonly (readonly [number, number])[]; negated?: boolean }
  | { type: 'empty' }
  | { type: 'then'; head: State; tail: State }
  | { type: 'repeat'; part: State; min: number; max: number }
  | { type: 'union' | 'intersection'; parts: readonly State[] }
  | { type: 'complement'; part: State };

/** Matches the empty text. */
export const EMPTY: State = { id: 0, shape: { type: 'empty' }, accepts: true, next: [] };

/** Matches nothing. */
export const DEAD: State = { id: 1, shape: { type: 'union', parts: [] }, accepts: false, next: [] };

/** How many states, parts of states and transitions are kept before all are forgotten. */
const CAPACITY = 100_000;
/** What the `next` table of one state weighs, in those units. */
const TABLE_LOAD = 8;
const CODE_POINTS = 0x110000;
const ASCII = 128;

const partsOf = (type: 'union' | 'intersection', state: State): readonly State[] =>
  state.shape.type === type ? state.shape.parts : [state];

/**
 * Makes states and follows them by Brzozowski's derivatives. Unlike backtracking, that reads each
 * character once, and it handles Lucene's complement and intersection.
 */
export class States {
  private readonly byKey = new Map<string, State>();
  private readonly transitions = new Map<number, State>();
  private readonly learned = new Set<State>();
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
    const distinct = new Set(states.flatMap((state) => partsOf(type, state)));
    if (distinct.has(DEAD)) return DEAD;
    const parts = [...distinct].sort((a, b) => a.id - b.id);
    if (parts.length < 2) return parts[0] ?? DEAD;
    const accepts = parts[isUnion ? 'some' : 'every']((part) => part.accepts);
    return this.intern(type + parts.map((part) => part.id), { type, parts }, accepts);
  }

  /** The state after one more character of a term. */
  step(state: State, code: number): State {
    return state.next[code] ?? this.learn(state, code);
  }

  /** Forgets all once too much is known: some patterns have millions of states. Old ones work on. */
  trim(): void {
    if (this.load + this.learned.size * TABLE_LOAD <= CAPACITY) return;
    for (const { next } of this.learned) next.length = 0;
    for (const table of [this.learned, this.byKey, this.transitions]) table.clear();
    this.load = 0;
  }

  private learn(state: State, code: number): State {
    this.trim();
    const next = this.after(state, code);
    if (code < ASCII) {
      state.next[code] = next;
      this.learned.add(state);
    }
    return next;
  }

  private after(state: State, code: number): State {
    const key = state.id * CODE_POINTS + code;
    let next = this.transitions.get(key);
    if (!next) {
      this.transitions.set(key, (next = this.derive(state, code)));
      this.load++;
    }
    return next;
  }

  private intern(key: string, shape: Shape, accepts: boolean): State {
    let state = this.byKey.get(key);
    if (!state) {
      this.byKey.set(key, (state = { id: this.nextId++, shape, accepts, next: [] }));
      this.load += 'parts' in shape ? shape.parts.length : 1;
    }
    return state;
  }

  /** Walks alternatives and sequences in a loop, since they can be thousands long. */
  private derive(start: State, code: number): State {
    const results: State[] = [];
    const follow = (head: State, tail: State): void => {
      const next = this.after(head, code);
      for (const part of partsOf('union', next)) {
        results.push(this.concat(part, tail));
      }
    };
    const pending = new Set([start]);
    for (const { shape } of pending) {
      if (shape.type === 'union') for (const part of shape.parts) pending.add(part);
      else if (shape.type === 'then') {
        follow(shape.head, shape.tail);
        if (shape.head.accepts) pending.add(shape.tail);
      } else if (shape.type === 'repeat') {
        follow(shape.part, this.repeat(shape.part, Math.max(shape.min - 1, 0), shape.max - 1));
      } else if (shape.type === 'class') {
        const isListed = shape.ranges.some(([first, last]) => code >= first && code <= last);
        if (isListed !== Boolean(shape.negated)) results.push(EMPTY);
      } else if (shape.type === 'complement') {
        results.push(this.complement(this.after(shape.part, code)));
      } else if (shape.type === 'intersection') {
        const parts = shape.parts.map((part) => this.after(part, code));
        results.push(this.join('intersection', parts));
      }
    }
    return this.join('union', results);
  }
}

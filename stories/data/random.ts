/** Choices, each with how often it comes up beside the others. */
export type Weighted<Value> = readonly (readonly [value: Value, weight: number])[];

/** A source of random choices that gives the same ones for the same seed everywhere. */
export class Random {
  private state: number;

  constructor(seed: number) {
    this.state = seed;
  }

  /** A number from 0 up to, but not including, 1: a counter put through an integer hash. */
  fraction(): number {
    let bits = (this.state = (this.state + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  }

  /** A whole number from `min` to `max`, both included. */
  integer(min: number, max: number): number {
    return min + Math.floor(this.fraction() * (max - min + 1));
  }

  /** True with the given probability. */
  chance(probability: number): boolean {
    return this.fraction() < probability;
  }

  /** One of the values, each as likely as the next. */
  pick<Value>(values: readonly Value[]): Value {
    return values[this.integer(0, values.length - 1)] as Value;
  }

  /** One of the choices, by weight. */
  weighted<Value>(choices: Weighted<Value>): Value {
    let rest = this.fraction() * choices.reduce((sum, [, weight]) => sum + weight, 0);
    return choices.find(([, weight]) => (rest -= weight) < 0)?.[0] as Value;
  }

  /** From `min` to `max` results of `make`. */
  several<Value>(min: number, max: number, make: () => Value): Value[] {
    return Array.from({ length: this.integer(min, max) }, make);
  }
}

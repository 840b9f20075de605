const ROUNDS = 9;
const SHORTEST_SAMPLE = 40;

/** Where results go, so that no work is optimised away. */
export const sink: { last?: unknown } = {};

/** Repeats some work for long enough to time it, and gives the milliseconds of one repetition. */
async function sample(work: () => unknown): Promise<number> {
  const start = performance.now();
  let repetitions = 0;
  do {
    // A result that is still held would be copied by each collection during the next call.
    sink.last = undefined;
    sink.last = work();
    if (sink.last instanceof Promise) sink.last = await sink.last;
    repetitions++;
  } while (performance.now() - start < SHORTEST_SAMPLE);
  return (performance.now() - start) / repetitions;
}

/** The middle one of some figures. */
export function median(figures: readonly number[]): number {
  return [...figures].sort((a, b) => a - b)[figures.length >> 1] ?? NaN;
}

/** Each contender's milliseconds in each round. They take turns, after two rounds to warm up. */
async function takeTurns(contenders: (() => unknown)[], rounds: number): Promise<number[][]> {
  const samples = contenders.map((): number[] => []);
  for (let round = -2; round < rounds; round++) {
    for (const [index, work] of contenders.entries()) {
      const time = await sample(work);
      if (round >= 0) samples[index]?.push(time);
    }
  }
  return samples;
}

/** The median milliseconds of each contender. */
export async function race(contenders: (() => unknown)[], rounds = ROUNDS): Promise<number[]> {
  return (await takeTurns(contenders, rounds)).map(median);
}

/**
 * How many times as long some work takes as a baseline. It is the median of the rounds' own ratios,
 * so a machine that changes its speed midway does not pair a slow time with a fast one.
 */
export async function timeRatio(
  work: () => unknown,
  baseline: () => unknown,
  rounds = ROUNDS,
): Promise<number> {
  const [usual = [], times = []] = await takeTurns([baseline, work], rounds);
  return median(times.map((time, round) => time / (usual[round] ?? NaN)));
}

/** A target for a figure. */
export type Target = { atLeast: number } | { atMost: number };

/** Prints a figure beside its target. A miss makes the run fail. */
export function report(title: string, detail: string, figure: number, target: Target): void {
  const [holds, wanted] =
    'atLeast' in target
      ? [figure >= target.atLeast, `at least ${target.atLeast}`]
      : [figure <= target.atMost, `at most ${target.atMost}`];
  console.log(
    `${title}\n  ${detail}: ${figure.toFixed(2)} (${wanted}: ${holds ? 'holds' : 'MISSED'})`,
  );
  if (!holds) process.exitCode = 1;
}

/** Races our work against another's, and reports how many times faster ours is. */
export async function reportSpeedUp(
  title: string,
  [ours, theirs]: [() => unknown, () => unknown],
  atLeast: number,
  rounds?: number,
): Promise<void> {
  const [own = NaN, other = NaN] = await race([ours, theirs], rounds);
  report(title, `${own.toFixed(2)} ms against ${other.toFixed(2)} ms, times faster`, other / own, {
    atLeast,
  });
}

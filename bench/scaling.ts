// How time and memory grow when a query is ten times the size. `memory` as the argument measures that.
import type { Language, Query } from 'kql-query-bar/core';
import { many, patternOfSize, ruleFields } from './inputs.js';
import { core } from './library.js';
import { median, report, sink, timeRatio } from './measure.js';

const indexPattern = patternOfSize(200, ruleFields);
const provider = core.staticProvider(indexPattern, { 'process.name': ['bash', 'sh'] });

/** Each shape at a scale of 1 or 10. Upper-case operators mean the same in both languages. */
const shapes: Record<string, (scale: number) => string> = {
  list: (scale) =>
    `process.name:(${many(1000 * scale, (index) => `"name ${index}"`).join(' OR ')})`,
  chain: (scale) => many(1000 * scale, (index) => `process.name:n${index}`).join(' AND '),
  nesting: (scale) =>
    many(
      20,
      () => `${'(user.id:1 AND NOT '.repeat(19 * scale)}process.name:a${')'.repeat(19 * scale)}`,
    ).join(' OR '),
  broken: (scale) => many(500 * scale, (index) => `process.name:"a${index}" ) :> \\x`).join(' OR '),
  'broken without spaces': (scale) => 'process.name:a)'.repeat(1000 * scale),
};

const other = (language: Language): Language => (language === 'kuery' ? 'lucene' : 'kuery');

const functions: Record<string, (query: Query) => unknown> = {
  validate: (query) => core.validate(query, indexPattern),
  toQueryDsl: (query) => core.toQueryDsl(query, indexPattern),
  suggest: (query) => core.suggest(query, query.query.lastIndexOf('name') + 5, provider),
  format: (query) => core.format(query),
  convert: (query) => core.convert(query, other(query.language), indexPattern),
};

function attempt(work: (query: Query) => unknown, query: Query): unknown {
  try {
    return work(query);
  } catch (error) {
    if (error instanceof core.QueryError) return error;
    throw error;
  }
}

/** All that a call allocates, which bounds its peak. The young space is too large to be collected meanwhile. */
async function allocated(work: () => unknown): Promise<number> {
  const used = (): number => process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers;
  const samples: number[] = [];
  for (let round = 0; round < 5; round++) {
    sink.last = undefined;
    globalThis.gc?.();
    const before = used();
    sink.last = await work();
    samples.push(used() - before);
  }
  return median(samples);
}

const measuresMemory = process.argv[2] === 'memory';
for (const [name, work] of Object.entries(functions)) {
  let worst = { ratio: 0, where: '' };
  for (const [shape, make] of Object.entries(shapes)) {
    for (const language of ['kuery', 'lucene'] as const) {
      const [small, large] = [1, 10].map((scale) => ({ query: make(scale), language })) as [
        Query,
        Query,
      ];
      const [usual, tenfold] = [() => attempt(work, small), () => attempt(work, large)];
      // Where memory is measured, these runs only let the compiler settle, which allocates too.
      let ratio = await timeRatio(tenfold, usual, measuresMemory ? 1 : 15);
      if (measuresMemory) ratio = (await allocated(tenfold)) / (await allocated(usual));
      if (ratio > worst.ratio) worst = { ratio, where: `${language} ${shape}` };
    }
  }
  report(
    `${measuresMemory ? 'Memory' : 'Time'} of ${name} at ten times the size`,
    `worst shape, ${worst.where}, ratio`,
    worst.ratio,
    { atMost: 25 },
  );
}

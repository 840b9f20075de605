// Runs each benchmark in a process of its own. Arguments choose some of them by name.
import { spawnSync } from 'node:child_process';

const benchmarks: Record<string, string[]> = {
  size: ['bench/size.ts'],
  parse: ['bench/parse.ts'],
  match: ['bench/match.ts'],
  scaling: ['bench/scaling.ts'],
  memory: [
    '--expose-gc',
    '--min-semi-space-size=512',
    '--max-semi-space-size=512',
    'bench/scaling.ts',
    'memory',
  ],
  bulk: ['bench/bulk.ts'],
  browser: ['bench/browser/run.ts'],
};

/** These start an engine, which takes Java, so they run only when they are named. */
const onEngine: Record<string, string[]> = {
  diagnose: ['bench/diagnose.ts'],
  suggest: ['bench/suggest.ts'],
};
const all = { ...benchmarks, ...onEngine };

// The package is loaded ahead of tsx, which would otherwise rewrite it and slow it down.
const LOADERS = ['--import', './dist/core.js', '--import', 'tsx'];

const chosen = process.argv.slice(2);
for (const name of chosen.length ? chosen : Object.keys(benchmarks)) {
  const parameters = all[name];
  if (!parameters)
    throw new Error(`There is no benchmark “${name}”. Choose from ${Object.keys(all).join(', ')}.`);
  const { status } = spawnSync(process.execPath, [...LOADERS, ...parameters], {
    stdio: 'inherit',
  });
  if (status !== 0) process.exitCode = 1;
}

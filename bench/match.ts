// Filtering documents in memory, beside liqe.
import { filter, parse } from 'liqe';
import { generateWebLogs, webLogsPattern } from '../stories/data/web-logs.js';
import { core } from './library.js';
import { race, report } from './measure.js';

/** One query of each kind that both can run, with liqe's spelling where that differs. */
const QUERIES: [ours: string, theirs?: string][] = [
  ['response:404', 'response:=404'],
  ['bytes:[1000 TO 5000]'],
  ['cached:true'],
  ['extension:css'],
  ['geo.src:DE'],
  ['tags:security'],
  ['host:shop*'],
  [String.raw`url.keyword:/.*\.php/`, String.raw`url:/\.php$/`],
  ['message:failed'],
  ['agent:"Mobile Safari"'],
  ['firefox'],
  ['method:GET AND (extension:css OR extension:js) AND NOT geo.src:US'],
];

// Parsed from JSON, as an application's documents are, so that they share no objects.
const generated = generateWebLogs({ count: 100_000, now: Date.UTC(2024, 5, 15) });
const documents = JSON.parse(JSON.stringify(generated)) as object[];

let [ownTotal, otherTotal] = [0, 0];
for (const [query, spelling = query] of QUERIES) {
  const ours = (): object[] =>
    documents.filter(core.createMatcher({ query, language: 'lucene' }, webLogsPattern));
  const theirs = (): readonly object[] => filter(parse(spelling), documents);
  if (ours().length !== theirs().length) throw new Error(`The two disagree on ${query}`);
  const [own = NaN, other = NaN] = await race([ours, theirs], 5);
  console.log(`  ${query}: ${own.toFixed(1)} ms against ${other.toFixed(1)} ms`);
  ownTotal += own;
  otherTotal += other;
}

report(
  `Filter 100,000 generated logs with each of those ${QUERIES.length} queries, beside liqe`,
  `${ownTotal.toFixed(0)} ms against ${otherTotal.toFixed(0)} ms, times faster`,
  otherTotal / ownTotal,
  { atLeast: 2 },
);

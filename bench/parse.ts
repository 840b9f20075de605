// Parsing and compiling, beside the published parsers and beside ourselves.
import { createRequire } from 'node:module';
import { TreeFragment } from '@lezer/common';
import type { IndexPattern } from 'kql-query-bar/core';
import { parse as liqeParse } from 'liqe';
import { hasOutsideCases, readCaseFile, readCases } from '../src/testing/cases.js';
import { generatedLucene, generatedRules, many, patternOfSize, ruleFields } from './inputs.js';
import { core, kqlParser } from './library.js';
import { race, report, reportSpeedUp, sink } from './measure.js';

const require = createRequire(import.meta.url);
const kibana = require('@cybernetex/kbn-es-query') as {
  fromKueryExpression(text: string): unknown;
  toElasticsearchQuery(ast: unknown, indexPattern: IndexPattern): unknown;
};
const lucene = require('lucene') as { parse(text: string): unknown };

const textsOf = (file: string): string[] =>
  readCases(file).map(({ query }: { query: string }) => query);

/** Work on every text. Each result is dropped for the next, as when queries are sent off. */
const each = (texts: string[], work: (text: string) => unknown) => (): void => {
  for (const text of texts) sink.last = work(text);
};

/** The texts that none of the parsers throws on, so that all do the same work. */
function acceptedBy(texts: string[], ...parsers: ((text: string) => unknown)[]): string[] {
  return texts.filter((text) => {
    try {
      return parsers.every((parse) => parse(text));
    } catch {
      return false;
    }
  });
}

async function compareKql(name: string, all: string[], indexPattern: IndexPattern): Promise<void> {
  const ours = (query: string, pattern = indexPattern): unknown =>
    core.toQueryDsl({ query, language: 'kuery' }, pattern);
  const theirs = (text: string): unknown =>
    kibana.toElasticsearchQuery(kibana.fromKueryExpression(text), indexPattern);
  const texts = acceptedBy(all, theirs);
  const title = `Parse and compile ${texts.length} ${name} rules, beside @cybernetex/kbn-es-query`;
  await reportSpeedUp(title, [each(texts, ours), each(texts, theirs)], 40, 5);

  const patterns = [20, 10_000].map((size) => patternOfSize(size, ruleFields));
  const [few = NaN, lots = NaN] = await race(
    patterns.map((pattern) => each(all, (text) => ours(text, pattern))),
    21,
  );
  report(
    `The ${name} rules with 10,000 fields, beside 20`,
    `${lots.toFixed(2)} ms against ${few.toFixed(2)} ms, ratio`,
    lots / few,
    { atMost: 1.3 },
  );
}

async function compareLucene(name: string, all: string[]): Promise<void> {
  const ours = (query: string): unknown => core.parse({ query, language: 'lucene' }).ast;
  for (const [other, theirs] of [
    ['lucene', lucene.parse],
    ['liqe', liqeParse],
  ] as const) {
    const texts = acceptedBy(all, ours, theirs);
    const title = `Parse ${texts.length} ${name} Lucene queries, beside ${other}`;
    await reportSpeedUp(title, [each(texts, ours), each(texts, theirs)], 1);
  }
}

async function compareReparse(): Promise<void> {
  const text = `host.name:(${many(10_000, (index) => `"host-${10_000 + index}"`).join(' or ')})`;
  const place = text.indexOf('host-15000');
  const edited = `${text.slice(0, place)}x${text.slice(place)}`;
  const tree = kqlParser.parse(text);
  const change = { fromA: place, toA: place, fromB: place, toB: place + 1 };
  const reparse = (): unknown =>
    kqlParser.parse(edited, TreeFragment.applyChanges(TreeFragment.addTree(tree), [change]));
  const title = `Reparse after a key in the middle of a ${Math.round(text.length / 1000)} kB or-list, beside a full parse`;
  await reportSpeedUp(title, [reparse, () => kqlParser.parse(edited)], 20);
}

await compareKql('generated', generatedRules, patternOfSize(2650, ruleFields));
await compareLucene('generated', generatedLucene);
if (hasOutsideCases) {
  await compareKql(
    'production',
    textsOf('kql-detection-rules.jsonl'),
    readCaseFile('ecs.pattern.json'),
  );
  await compareLucene('reference', [
    ...textsOf('lucene-generated.jsonl'),
    ...textsOf('lucene-dashboards.jsonl'),
  ]);
} else console.log('The reference cases are absent, so the production rules are skipped.');
await compareReparse();

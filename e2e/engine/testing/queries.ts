import type { Language, Query, QueryOptions } from 'kql-query-bar/core';
import { Random } from '../../../stories/data/random.js';
import { randomKql } from './kql-queries.js';
import { randomLucene } from './lucene-queries.js';

/** A generated query over the corpus, with the options to compile it under. */
export interface Case {
  query: Query;
  options: QueryOptions;
}

/** `ENGINE_SEED` gives the same tests other queries. */
export const seed = Number(process.env.ENGINE_SEED ?? 1);

function makeOptions(random: Random, text: string): QueryOptions {
  const zones = ['Europe/Paris', 'America/New_York', '+05:30'];
  const parameters = [
    { default_operator: 'AND' },
    { analyze_wildcard: true },
    { fields: ['body', 'tag^2'] },
  ];
  return {
    ...(random.chance(0.3) && { timeZone: random.pick(zones) }),
    // Engines find no empty value when they ignore case: see differences.test.ts.
    ...(random.chance(0.15) && !text.includes('""') && { caseInsensitive: true }),
    ...(random.chance(0.1) && { defaultField: random.pick(['body', 'tag', 'title*']) }),
    ...(random.chance(0.1) && { filtersInMustClause: true }),
    ...(random.chance(0.2) && { queryStringOptions: random.pick(parameters) }),
  };
}

/** Distinct queries of valid syntax, the same ones for the same seed. */
export function generateCases(language: Language, count: number): Case[] {
  const random = new Random(seed);
  const texts = new Set<string>();
  while (texts.size < count) texts.add((language === 'kuery' ? randomKql : randomLucene)(random));
  return [...texts].map((query) => ({
    query: { query, language },
    options: makeOptions(random, query),
  }));
}

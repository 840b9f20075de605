import { describe, expect, it } from 'vitest';
import { parse } from '../languages/parse.js';
import { QueryError } from '../query/diagnostic.js';
import { hasCases, readCaseFile, readCases } from '../testing/cases.js';
import { toQueryDsl } from './to-query-dsl.js';

describe.skipIf(!hasCases)('reference cases', () => {
  it.each([
    ['kql-edge.jsonl', 'web-logs.pattern.json'],
    ['kql-generated.jsonl', 'web-logs.pattern.json'],
    ['kql-detection-rules.jsonl', 'ecs.pattern.json'],
  ])('%s compiles as Kibana does', (file, patternFile) => {
    const pattern = readCaseFile(patternFile);
    for (const { query: text, options, dsl, error } of readCases(file)) {
      const query = { query: text, language: 'kuery' } as const;
      const compile = () => toQueryDsl(query, pattern, options);
      expect.soft(parse(query).ast === null, text).toBe(error === 'syntax');
      if (error) expect.soft(compile, text).toThrow(QueryError);
      else expect.soft(compile(), text).toEqual(dsl);
    }
  });

  it.each(['lucene-generated.jsonl', 'lucene-dashboards.jsonl'])('%s has its verdicts', (file) => {
    for (const { query, valid } of readCases(file)) {
      expect.soft(parse({ query, language: 'lucene' }).ast !== null, query).toBe(valid);
    }
  });
});

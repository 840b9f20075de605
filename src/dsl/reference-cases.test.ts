import { describe, expect, it } from 'vitest';
import { parse } from '../languages/parse.js';
import { QueryError } from '../query/diagnostic.js';
import { hasOutsideCases, readCaseFile, readCases } from '../testing/cases.js';
import { toQueryDsl } from './to-query-dsl.js';

function compilesAsKibana(file: string, patternFile: string) {
  const pattern = readCaseFile(patternFile);
  for (const { query: text, options, dsl, error } of readCases(file)) {
    const query = { query: text, language: 'kuery' } as const;
    const compile = () => toQueryDsl(query, pattern, options);
    expect.soft(parse(query).ast === null, text).toBe(error === 'syntax');
    if (error) expect.soft(compile, text).toThrow(QueryError);
    else expect.soft(compile(), text).toEqual(dsl);
  }
}

function hasItsVerdicts(file: string) {
  for (const { query, valid } of readCases(file)) {
    expect.soft(parse({ query, language: 'lucene' }).ast !== null, query).toBe(valid);
  }
}

it.each(['kql-edge.jsonl', 'kql-generated.jsonl'])('%s compiles as Kibana does', (file) =>
  compilesAsKibana(file, 'web-logs.pattern.json'),
);

it('lucene-generated.jsonl has its verdicts', () => hasItsVerdicts('lucene-generated.jsonl'));

describe.skipIf(!hasOutsideCases)('cases from other projects', () => {
  it('kql-detection-rules.jsonl compiles as Kibana does', () =>
    compilesAsKibana('kql-detection-rules.jsonl', 'ecs.pattern.json'));

  it('lucene-dashboards.jsonl has its verdicts', () => hasItsVerdicts('lucene-dashboards.jsonl'));
});

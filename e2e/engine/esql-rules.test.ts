import { toQueryDsl, type Field, type IndexPattern } from 'kql-query-bar/core';
import { toEql, toEsql } from 'kql-query-bar/export';
import { describe, expect, it, onTestFinished } from 'vitest';
import { ancestorsOf } from '../../src/index-pattern/field-kinds.js';
import { hasOutsideCases, readCaseFile, readCases } from '../../src/testing/cases.js';
import { field, inKql } from '../../src/testing/fixtures.js';
import { ecsPattern } from '../../stories/data/ecs.js';
import { difference } from './testing/compare.js';
import { createIndex, inBatches } from './testing/engine.js';
import { outcomeWhere, runsEsql } from './testing/esql.js';

/** The test engine lacks the modules of some types, and gets their nearest kin. */
const KIN: Record<string, string> = {
  match_only_text: 'text',
  wildcard: 'keyword',
  constant_keyword: 'keyword',
  scaled_float: 'double',
};

interface Mapping {
  type?: string;
  properties?: Record<string, Mapping>;
  fields?: Record<string, Mapping>;
}

function mappingsOf(fields: readonly Field[]) {
  const root: Mapping = {};
  const at = (name: string) =>
    name.split('.').reduce((outer, key) => ((outer.properties ??= {})[key] ??= {}), root);
  for (const { name, esTypes: [esType = ''] = [], subType: { multi, nested } = {} } of fields) {
    const type = KIN[esType] ?? esType;
    if (nested) at(nested.path).type = 'nested';
    if (multi) (at(multi.parent).fields ??= {})[name.slice(multi.parent.length + 1)] = { type };
    else at(name).type = type;
  }
  return { dynamic: false, ...root };
}

// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Dsl = any;

/** Values that meet what Query DSL requires, taking the first of each list of alternatives. */
function wantedBy({ bool, term, wildcard, match, match_phrase, query_string }: Dsl): string[][] {
  if (bool) return [bool.filter ?? [], bool.should?.[0] ?? []].flat().flatMap(wantedBy);
  const pattern = query_string && { [query_string.fields]: query_string.query };
  const leaf: Dsl = term ?? wildcard ?? match ?? match_phrase ?? pattern ?? {};
  return Object.entries<Dsl>(leaf).map(([name, value]) => {
    const text = String(value.value ?? value);
    return [name, wildcard || pattern ? text.replace(/\\(.)|\*/g, '$1') : text];
  });
}

/** A document that a rule is likely to find, and that its neighbours nearly do. */
function documentFor(dsl: Dsl, fields: readonly Field[]) {
  const document: Record<string, string[]> = {};
  for (const [name, value = ''] of wantedBy(dsl)) {
    const own = fields.find((field) => field.name === name);
    const field = fields.find((field) => field.name === own?.subType?.multi?.parent) ?? own;
    if (!field || field.type === 'unknown' || (document[field.name] && !field.multiValued))
      continue;
    (document[field.name] ??= []).push(field.type === 'ip' ? value.replace(/\/.*/, '') : value);
  }
  return document;
}

/** The fields that the rules search and ECS lacks, as an integration would add them to the index. */
function addedFields(compiled: readonly Dsl[], fields: readonly Field[]): Field[] {
  const known = new Set(fields.map(({ name }) => name));
  const wanted = new Set(compiled.flatMap(wantedBy).map(([name = '']) => name));
  const objects = new Set([...known, ...wanted].flatMap(ancestorsOf));
  const isLeaf = (name: string) =>
    !name.includes('*') &&
    !objects.has(name) &&
    ![name, ...ancestorsOf(name)].some((own) => known.has(own));
  return [...wanted].filter(isLeaf).map((name) => field(name, 'keyword'));
}

describe.skipIf(!hasOutsideCases || !(await runsEsql()))('the production rules as ES|QL', () => {
  it('are all accepted, and have the same hits if exact', async () => {
    const repeated = new Set(ecsPattern.fields.flatMap((one) => (one.multiValued ? one.name : [])));
    const ecs: IndexPattern = readCaseFile('ecs.pattern.json');
    const fields = ecs.fields.map((field) => ({ ...field, multiValued: repeated.has(field.name) }));
    const indexPattern = { ...ecs, fields };
    const rules = readCases('kql-detection-rules.jsonl').map(({ query }) => inKql(query));
    const compiled = rules.map((rule) => toQueryDsl(rule, indexPattern));
    const mapped = [...fields, ...addedFields(compiled, fields)];
    const index = await createIndex({
      mappings: mappingsOf(mapped),
      settings: { 'mapping.total_fields.limit': 5000 },
      documents: compiled.map((dsl) => documentFor(dsl, mapped)),
    });
    onTestFinished(async () => void (await index.remove()));

    const searched = await index.outcomes(compiled);
    const exported = rules.map((rule) => toEsql(rule, indexPattern));
    const found = await inBatches(exported, ({ text }) => outcomeWhere(index, text));
    const differing = exported.flatMap(({ text, exact }, at) => {
      const how =
        exact && searched[at]!.ids ? difference(found[at]!, searched[at]!) : found[at]!.error;
      return how ? [{ text: text.slice(0, 200), how }] : [];
    });
    expect(differing.slice(0, 10), `${differing.length} rules differ`).toEqual([]);

    const exact = exported.filter(({ exact }) => exact);
    const plain = exact.filter(({ text }) => !/\b(QSTR|KQL)\(/.test(text));
    const unknown = exact.filter(({ notes }) =>
      notes.some(({ code }) => code === 'unknown-column'),
    );
    const withHits = found.filter(({ ids }) => ids?.length);
    const inEql = rules.filter((rule) => toEql(rule, indexPattern).exact);
    console.log(
      `Of ${rules.length} rules, ${exact.length} are exact, ${plain.length} without QSTR or KQL, ${unknown.length} name a field that ECS lacks, and ${withHits.length} have hits. In EQL, ${inEql.length} are exact.`,
    );
    expect(exact.length).toBeGreaterThanOrEqual(0.95 * rules.length);
    expect(withHits.length).toBeGreaterThan(0.5 * rules.length);
  });
});

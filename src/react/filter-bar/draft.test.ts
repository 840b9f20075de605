import fc from 'fast-check';
import {
  buildEsQuery,
  createPolicy,
  existsFilter,
  geoBoundingBoxFilter,
  phraseFilter,
  phrasesFilter,
  rangeFilter,
  type Filter,
} from 'kql-query-bar/core';
import { describe, expect, it } from 'vitest';
import type { FilterTest } from '../../search-context/filter-draft.js';
import { logs } from '../../testing/fixtures.js';
import { holds } from '../../testing/property.js';
import { hostileText } from '../../testing/variables.js';
import { draftOf, outcomeOf, toForm, toJson, type Draft } from './draft.js';
import { filterBarLabels } from './labels.js';

const checking = { indexPattern: logs, options: {}, labels: filterBarLabels };
const end = (text: string, inclusive = true) => ({ text, inclusive });

function edited(filter: Filter | undefined, changes: Partial<FilterTest>, given = checking) {
  const draft = draftOf(filter);
  return outcomeOf({ ...draft, test: { ...draft.test, ...changes } }, given);
}

const withJson = (draft: Draft, text: string): Draft => ({
  ...draft,
  json: { first: '{}', ...draft.json, text },
});

const box = geoBoundingBoxFilter('geo.coordinates', {
  topLeft: { lat: 2, lon: 1 },
  bottomRight: { lat: 1, lon: 2 },
});
const combined = {
  meta: {
    type: 'combined',
    relation: 'OR',
    params: [existsFilter('url', { alias: 'Linked' }), existsFilter('tags', { disabled: true })],
  },
  query: {},
};
const IN_FORM: Filter[] = [
  phraseFilter('bytes', '5', { alias: ' Five ', negate: true }),
  phrasesFilter('response', [200, '404']),
  rangeFilter('@timestamp', { gt: 'now-1d', format: 'yyyy', time_zone: '+01:00' }),
  { meta: { index: 'a' }, exists: { field: 'url' }, $state: { store: 'globalState' } },
  { query: { match: { url: { query: '/', type: 'phrase' } } } },
  {
    meta: { type: 'phrase', key: 'hour', params: { query: 3 } },
    query: { script: { script: {} } },
  },
];
const AS_JSON: Filter[] = [
  box,
  combined,
  phraseFilter('url', ''),
  phraseFilter('message', 'two\nlines'),
  phrasesFilter('url', []),
  { query: { match_phrase: { message: { query: 'a b', slop: 2 } } } },
  { query: { range: { bytes: { gt: 1, gte: 2 } } } },
  { query: { range: { bytes: { gt: 1, to: 9 } } } },
  { query: { exists: { field: 'url', boost: 2 } } },
  { meta: { disabled: true }, condition: 'unknown' },
];

describe('an existing filter', () => {
  it.each([...IN_FORM, ...AS_JSON])('is the same object if nothing is changed: %j', (filter) => {
    const draft = draftOf(filter);
    expect(!draft.json).toBe(IN_FORM.includes(filter));
    expect(outcomeOf(draft, checking).filter).toBe(filter);
    if (!draft.json) expect(outcomeOf(toJson(draft, checking), checking).filter).toBe(filter);
    expect(outcomeOf({ ...draft, label: 'New' }, checking).filter).toEqual({
      ...filter,
      meta: { ...filter.meta, alias: 'New' },
    });
  });

  it('keeps its state and unknown keys, and loses what described the old test', () => {
    const meta = { index: 'a', controlledBy: 'b', disabled: true, negate: true, alias: 'Mine' };
    const old = {
      type: 'range',
      key: 'bytes',
      field: 'bytes',
      value: '1 to 2',
      params: { gte: 1 },
    };
    const filter = { meta: { ...meta, ...old }, range: { bytes: { gte: 1 } }, $state: { a: 1 } };
    expect(edited(filter, { field: 'url', operator: 'exists' }).filter).toEqual({
      meta: { ...meta, type: 'exists', key: 'url', field: 'url' },
      query: { exists: { field: 'url' } },
      $state: { a: 1 },
    });
  });

  it('keeps the types of its values and the options of its range', () => {
    expect(edited(IN_FORM[1], { values: ['200', '404', '500'] }).filter?.meta?.params).toEqual([
      200,
      '404',
      '500',
    ]);
    expect(edited(IN_FORM[2], { upper: end('2031') }).filter?.query).toEqual({
      range: { '@timestamp': { gt: 'now-1d', lte: '2031', format: 'yyyy', time_zone: '+01:00' } },
    });
  });

  it('keeps the parts of a combined filter, and the kind of an area, through JSON', () => {
    const rewritten = (filter: Filter, from: string, to: string) => {
      const draft = draftOf(filter);
      return outcomeOf(withJson(draft, draft.json!.text.replace(from, to)), checking).filter;
    };
    expect(rewritten(combined, '"OR"', '"AND"')?.meta).toMatchObject({
      ...combined.meta,
      relation: 'AND',
    });
    expect(rewritten(box, '"lat": 2', '"lat": 3')?.meta).toMatchObject({
      type: 'geo_bounding_box',
      key: 'geo.coordinates',
      params: { top_left: { lat: 3 } },
    });
  });
});

describe('a new filter', () => {
  it.each([
    ['bytes', '5', 5],
    ['bytes', '9007199254740993', '9007199254740993'],
    ['secure', 'true', true],
    ['response', '007', '007'],
    ['items.stock', '2', 2],
  ])('on %s takes %s as %j', (field, text, value) => {
    expect(edited(undefined, { field, values: [text] })).toEqual({
      filter: phraseFilter(field, value),
      problems: [],
    });
  });

  it('holds any text as it is', () => {
    const oneLine = hostileText.filter((text) => /^.+$/.test(text));
    holds(
      fc.property(oneLine, (text) => {
        const { filter } = edited(undefined, { field: 'url', values: [text] });
        expect(filter).toEqual(phraseFilter('url', text));
        expect(draftOf(filter).test.values).toEqual([text]);
      }),
      200,
    );
  });

  it.each([
    [{}, true, 'Choose a field'],
    [{ field: 'url' }, true, 'Enter a value'],
    [{ field: 'bytes', operator: 'between' }, true, 'at least one end'],
    [{ field: 'bytes', operator: 'oneOf', values: ['1', 'many'] }, true, '“many” is not one'],
    [{ field: 'items.stock', values: ['many'] }, true, 'holds numbers'],
    [{ field: 'extention', values: ['a'] }, false, 'Did you mean “extension”'],
    [{ field: 'url', values: ['/api*'] }, false, 'no wildcard in a filter'],
    [{ field: 'bytes', operator: 'between', lower: end('9'), upper: end('1') }, false, 'No value'],
  ] as [Partial<FilterTest>, boolean, string][])(
    'says what is wrong with %j',
    (test, isError, text) => {
      const { filter, problems } = edited(undefined, test);
      expect(problems).toMatchObject([{ isError, message: expect.stringContaining(text) }]);
      expect(!filter).toBe(isError);
    },
  );

  it('cannot use a field that the policy forbids', () => {
    const strict = { ...checking, options: { policy: createPolicy({ allowedFields: ['url'] }) } };
    expect(edited(undefined, { field: 'tags', operator: 'exists' }, strict).filter).toBeUndefined();
    expect(edited(undefined, { field: 'url', operator: 'exists' }, strict).filter).toBeDefined();
  });

  it.each([
    ['{\n  "term": { "a": 1, }\n}', 'line 2'],
    ['{}', 'Write one query'],
    ['[1]', 'Write one query'],
    ['{ "query": { "match_all": {} }, "size": 1 }', 'Write one query'],
    ['{ "term": { "bytes": 9007199254740993 } }', 'more digits'],
  ])('refuses the JSON %j', (text, message) => {
    expect(outcomeOf(withJson(draftOf(undefined), text), checking)).toEqual({
      problems: [{ input: 'json', isError: true, message: expect.stringContaining(message) }],
    });
  });

  it('takes a whole filter as JSON, with its negation, and shows it as a form', () => {
    const pasted = existsFilter('url', { negate: true, alias: 'Unlinked' });
    const draft = withJson(draftOf(undefined), JSON.stringify(pasted));
    expect(buildEsQuery(logs, [], outcomeOf(draft, checking).filter)).toEqual(
      buildEsQuery(logs, [], pasted),
    );
    expect(toForm(draft, checking)).toMatchObject({
      test: { field: 'url', operator: 'exists' },
      negate: true,
      label: 'Unlinked',
      json: undefined,
    });
  });
});

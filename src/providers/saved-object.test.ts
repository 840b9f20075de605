import { describe, expect, it } from 'vitest';
import { indexPatternFromSavedObject } from './saved-object.js';

const field = { name: 'at', type: 'date', esTypes: ['date'], searchable: true, aggregatable: true };
const stored = { ...field, count: 0, scripted: false, readFromDocValues: true };
const attributes = { title: 'logs-*', timeFieldName: 'at', fields: JSON.stringify([stored]) };
const fieldsOf = (rest) => indexPatternFromSavedObject({ title: 't', ...rest }).fields;

describe('indexPatternFromSavedObject', () => {
  it.each([
    ['a line of an export', { id: '1', type: 'index-pattern', attributes }],
    ['attributes', attributes],
    ['an old export', { _type: 'index-pattern', _source: attributes }],
    [
      'a document of .kibana',
      { _type: '_doc', _source: { type: 'index-pattern', 'index-pattern': attributes } },
    ],
    ['a data view', { data_view: { ...attributes, fields: { at: stored } } }],
  ])('reads %s', (_, saved) => {
    expect(indexPatternFromSavedObject(saved)).toEqual({
      title: 'logs-*',
      timeFieldName: 'at',
      fields: [field],
    });
  });

  it('keeps scripts and old sub-types, with metadata last', () => {
    const scripted = { name: 's', type: 'number', scripted: true, script: '1', lang: 'painless' };
    const fields = [
      { name: '_id', type: 'string' },
      scripted,
      { name: 'a.raw', type: 'string', subType: 'multi', parent: 'a' },
    ];
    expect(fieldsOf({ fields })).toEqual([
      scripted,
      { name: 'a.raw', type: 'string', subType: { multi: { parent: 'a' } } },
      fields[0],
    ]);
  });

  it('reads runtime fields, descriptions and popularity', () => {
    const runtimeFieldMap =
      '{"day":{"type":"keyword"},"c":{"type":"composite","fields":{"n":{"type":"long"}}}}';
    expect(
      fieldsOf({
        runtimeFieldMap,
        fieldAttrs: '{"day":{"customDescription":"Weekday","count":3}}',
      }),
    ).toMatchObject([
      { name: 'day', type: 'string', description: 'Weekday', count: 3 },
      { name: 'c.n', type: 'number' },
    ]);
  });

  it('is partial with only runtime and scripted fields, and keeps their definitions', () => {
    const runtimeMappings = { day: { type: 'keyword', script: { source: 'emit("x")' } } };
    const saved = {
      title: 't',
      fields: '[{"name":"s","scripted":true}]',
      runtimeFieldMap: JSON.stringify(runtimeMappings),
    };
    expect(indexPatternFromSavedObject(saved)).toMatchObject({ partial: true, runtimeMappings });
    expect(indexPatternFromSavedObject({ ...saved, fields: [stored] }).partial).toBeUndefined();
  });

  it.each([
    [{ type: 'dashboard', attributes: { title: 'x' } }, 'of the type "dashboard"'],
    [{ exportedCount: 1 }, 'no "title"'],
    [{ title: 'x', fields: '[{' }, '"fields" of this index pattern is not valid JSON'],
    [{ title: 'x', fields: '[{"name":"a"},{}]' }, 'Field 2 of this index pattern has no name'],
  ])('refuses %j', (saved, message) => {
    expect(() => indexPatternFromSavedObject(saved)).toThrow(message);
  });
});

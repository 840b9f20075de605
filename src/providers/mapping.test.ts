import { describe, expect, it } from 'vitest';
import { indexPatternFromMapping } from './mapping.js';

const properties = { at: { type: 'date' }, user: { properties: { id: { type: 'long' } } } };
const mappings = { properties };
const fieldsOf = (mapping) =>
  Object.fromEntries(indexPatternFromMapping(mapping).fields.map((field) => [field.name, field]));

describe('indexPatternFromMapping', () => {
  it.each([
    ['mappings', mappings, ''],
    ['bare properties', properties, ''],
    ['the body that creates an index', { settings: {}, mappings }, ''],
    ['a template', { index_patterns: ['a*'], template: { mappings } }, ''],
    ['a reply', { a: { mappings }, b: { mappings: {} } }, 'a,b'],
    [
      'a reply for an index named properties',
      { a: { mappings }, properties: { mappings } },
      'a,properties',
    ],
    ['a reply with a type name', { a: { mappings: { _doc: mappings } } }, 'a'],
  ])('reads %s', (_, mapping, title) => {
    expect(indexPatternFromMapping(mapping)).toEqual({
      title,
      timeFieldName: 'at',
      fields: [
        { name: 'at', type: 'date', esTypes: ['date'], searchable: true, aggregatable: true },
        {
          name: 'user.id',
          type: 'number',
          esTypes: ['long'],
          searchable: true,
          aggregatable: true,
        },
      ],
    });
  });

  it('takes a title and a time field', () => {
    const options = { title: 'mine', timeFieldName: 'other' };
    expect(indexPatternFromMapping(mappings, options)).toMatchObject(options);
  });

  it('reads aliases, runtime fields and what is switched off', () => {
    const fields = fieldsOf({
      runtime: { day: { type: 'keyword' } },
      properties: {
        link: { type: 'alias', path: 'type' },
        type: { type: 'ip', index: false, doc_values: false },
        plain: { type: 'keyword', doc_values: false },
        blob: { type: 'object', enabled: false, properties: { a: { type: 'long' } } },
      },
    });
    expect(Object.keys(fields)).toEqual(['day', 'link', 'plain', 'type']);
    expect(fields).toMatchObject({
      link: { type: 'ip', aliasOf: 'type' },
      type: { searchable: false },
      plain: { aggregatable: false },
    });
  });

  it('gives a multi-field its parent and the nearest nested path', () => {
    const text = { type: 'text', fields: { raw: { type: 'keyword' } } };
    const inner = { type: 'nested', properties: { 'o.t': text } };
    const fields = fieldsOf({ properties: { a: { type: 'nested', properties: { b: inner } } } });
    expect(fields['a.b.o.t'].subType).toEqual({ nested: { path: 'a.b' } });
    expect(fields['a.b.o.t.raw'].subType).toEqual({
      multi: { parent: 'a.b.o.t' },
      nested: { path: 'a.b' },
    });
  });

  it('finds conflicts between indices, but not within a family of types', () => {
    const index = (x, y) => ({ mappings: { properties: { x: { type: x }, y: { type: y } } } });
    expect(fieldsOf({ a: index('long', 'long'), b: index('keyword', 'float') })).toMatchObject({
      x: { type: 'conflict', esTypes: ['long', 'keyword'] },
      y: { type: 'number', esTypes: ['long', 'float'] },
    });
  });

  it('keeps how values are indexed, and what holds in any of several indices', () => {
    const index = (format, limit, more = {}) => ({
      mappings: {
        properties: {
          day: { type: 'date', format },
          code: { type: 'keyword', ignore_above: limit, copy_to: 'plain', ...more },
          plain: { type: 'text', analyzer: 'standard' },
          link: { type: 'alias', path: 'day' },
        },
      },
    });
    const fields = fieldsOf({
      a: index('yyyy', 8),
      b: index('basic_date', 9, { normalizer: 'n' }),
    });
    expect(fields).toMatchObject({
      day: { dateFormat: 'yyyy||basic_date' },
      link: { dateFormat: 'yyyy||basic_date' },
      code: { ignoreAbove: 9, customAnalysis: true },
      plain: { copiedFrom: ['code'] },
    });
    expect(fields.plain.customAnalysis).toBeUndefined();
    const unlimited = fieldsOf({ a: index(undefined, 8), b: index(undefined, undefined) });
    expect([unlimited.code.ignoreAbove, unlimited.day.dateFormat]).toEqual([undefined, undefined]);
  });

  it.each([
    [{ analysis: { analyzer: { default: { type: 'simple' } } } }, true],
    [{ 'index.analysis.analyzer.default.type': 'simple' }, true],
    [{ index: { analysis: { analyzer: { mine: { type: 'simple' } } } } }, undefined],
  ])('tells from the settings %j whether text has its own analysis', (settings, expected) => {
    const body = { settings, mappings: { properties: { t: { type: 'text' } } } };
    expect(fieldsOf(body).t.customAnalysis).toBe(expected);
    expect(fieldsOf({ template: body }).t.customAnalysis).toBe(expected);
  });

  it('finds the objects that are meant to take any key', () => {
    const { openObjects } = indexPatternFromMapping({
      dynamic_templates: [{ tags: { path_match: 'tags.*', mapping: { type: 'keyword' } } }],
      properties: {
        labels: { type: 'object' },
        listed: { properties },
        growing: { dynamic: true, properties },
        off: { type: 'object', enabled: false },
        fixed: { dynamic: 'strict', properties: { inner: { type: 'object' } } },
      },
    });
    expect(openObjects).toEqual(['growing', 'labels', 'tags']);
  });

  it('calls a template partial while one of its components is missing', () => {
    const template = { index_patterns: ['a-*'], composed_of: ['c'], data_stream: {} };
    expect(indexPatternFromMapping(template)).toMatchObject({ partial: true });
    const whole = indexPatternFromMapping({
      index_templates: [{ name: 'a', index_template: template }],
      component_templates: [{ name: 'c', component_template: { template: { mappings } } }],
    });
    expect(whole).toMatchObject({ title: 'a-*', timeFieldName: '@timestamp' });
    expect([whole.fields.length, whole.partial]).toEqual([3, undefined]);
  });

  it('keeps a field named mappings', () => {
    expect(fieldsOf({ properties: { mappings: { type: 'long' } } })).toHaveProperty('mappings');
    expect(fieldsOf({ properties: { mappings, at: properties.at } })).toHaveProperty([
      'mappings.at',
    ]);
  });

  it('survives any depth', () => {
    const deep = (start, end) => JSON.parse(`${start.repeat(20_000)}{}${end.repeat(20_000)}`);
    expect(fieldsOf(deep('{"properties":{"n":{"type":"long"},"a":', '}}'))).toHaveProperty('n');
    expect(() => indexPatternFromMapping(deep('{"a":', '}'))).toThrow('not a mapping');
  });

  it('refuses what is no mapping', () => {
    expect(() => indexPatternFromMapping({ hits: { total: 1 } })).toThrow('not a mapping');
  });
});

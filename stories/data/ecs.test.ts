import type { IndexPattern } from 'kql-query-bar/core';
import { describe, expect, it } from 'vitest';
import { hasOutsideCases, readCaseFile } from '../../src/testing/cases.js';
import { ecsPattern, ecsProvider } from './ecs.js';

const byName = new Map(ecsPattern.fields.map((field) => [field.name, field]));

describe('ECS', () => {
  it('has descriptions and allowed values', async () => {
    expect(ecsPattern.fields.filter(({ description }) => !description)).toEqual([]);
    const request = { field: byName.get('event.outcome')!, prefix: 'F', limit: 5 };
    expect(await ecsProvider.getValues(request)).toEqual([{ value: 'failure' }]);
  });

  it.skipIf(!hasOutsideCases)('has the types and sub-types of the reference pattern', () => {
    const reference: IndexPattern = readCaseFile('ecs.pattern.json');
    const shared = reference.fields.filter(({ name }) => byName.has(name));
    expect(shared.length).toBeGreaterThan(2600);
    for (const { name, type, subType } of shared) {
      const ours = byName.get(name)!;
      expect.soft([ours.type, ours.subType], name).toEqual([type, subType]);
    }
  });
});

import { describe, expect, it } from 'vitest';
import { ipRanges, numberRanges } from './prefix-ranges.js';

describe('numberRanges', () => {
  it('stays within the smallest type', () => {
    expect(numberRanges('4', ['long', 'byte'])).toEqual([
      { gte: '4', lte: '5' },
      { gte: '40', lte: '50' },
      { gte: '127' },
    ]);
  });

  it.each(['x', '1.2.3', '.5', '4 '])('has none for %j', (prefix) => {
    expect(numberRanges(prefix)).toEqual([]);
  });
});

describe('ipRanges', () => {
  it.each([
    ['10.25', ['10.25.0.0-10.25.255.255', '10.250.0.0-10.255.255.255']],
    ['10.0.0.', ['10.0.0.0-10.0.0.255']],
    ['FE80:', ['FE80:0:0:0:0:0:0:0-FE80:ffff:ffff:ffff:ffff:ffff:ffff:ffff']],
    ['1:2:3:4:5::a', ['1:2:3:4:5:0:0:0-1:2:3:4:5:0:ffff:ffff']],
    ['300.', []],
    ['10.0.0.0/8', []],
    ['host', []],
  ])('turns %s into ranges', (prefix, expected) => {
    expect(ipRanges(prefix).map(({ gte, lte }) => `${gte}-${lte}`)).toEqual(expected);
  });
});

import { isIP } from 'node:net';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { holds } from '../testing/property.js';
import { parseIp, parseIpBlock } from './ip.js';

describe('parseIp', () => {
  it.each([
    ['10.0.0.1', '::ffff:10.0.0.1'],
    ['10.0.0.1', '::FFFF:a00:1'],
    ['2001:db8::1', '2001:0DB8:0:0:0:0:0:1'],
    ['fe80::', 'fe80::%eth0'],
  ])('reads %s and %s as one address', (a, b) => {
    expect(parseIp(a)).toBeDefined();
    expect(parseIp(a)).toBe(parseIp(b));
  });

  it('gives the place among all IPv6 addresses', () => {
    expect(parseIp('::')).toBe(0);
    expect(parseIp('0.0.1.2')).toBe(0xffff_0000_0102);
    expect(parseIp('1:2:3:4:5:6:7:8')).toBe(0x0001_0002_0003_0004_0005_0006_0007_0008n);
  });

  it.each([
    '',
    '10.0.0',
    '10.0.0.256',
    '10.0.0.01',
    ' 10.0.0.1',
    '10.0.0.0/8',
    '1::2::3',
    '10000::',
  ])('rejects %j', (text) => expect(parseIp(text)).toBeUndefined());

  it('accepts just what Node does', () => {
    const piece = fc.constantFrom(
      '1:',
      '1:',
      'a:b:c:',
      'ff',
      ':',
      '::',
      '1.2.3.4',
      '.',
      '256',
      'g',
    );
    const text = fc.array(piece, { maxLength: 6 }).map((pieces) => pieces.join(''));
    holds(
      fc.property(text, (text) => (parseIp(text) !== undefined) === isIP(text) > 0),
      10_000,
    );
  });
});

describe('parseIpBlock', () => {
  it.each([
    ['10.1.2.3', '10.1.2.3', '10.1.2.3'],
    ['10.1.2.3/8', '10.0.0.0', '10.255.255.255'],
    ['0.0.0.0/0', '0.0.0.0', '255.255.255.255'],
    ['2001:db8::/112', '2001:db8::', '2001:db8::ffff'],
  ])('%s runs from %s to %s', (block, first, last) => {
    expect(parseIpBlock(block)).toEqual([parseIp(first), parseIp(last)]);
  });

  it.each(['10.0.0.0/33', '::/129', '10.0.0.0/', '10.0/8', '::ffff:10.0.0.0/104'])(
    'rejects %s',
    (text) => expect(parseIpBlock(text)).toBeUndefined(),
  );
});

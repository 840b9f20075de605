import { describe, expect, it } from 'vitest';
import { decodeText } from './decode-text.js';

const TEXT = '{"city":"Zürich 東京 😀"}\r\n';
const littleEndian = (text: string) => Buffer.from(text, 'utf16le');

describe('decodeText', () => {
  it.each([
    ['UTF-8', Buffer.from(TEXT)],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
    ['UTF-16 LE', littleEndian(TEXT)],
    ['UTF-16 LE with a mark', littleEndian(`\ufeff${TEXT}`)],
    ['UTF-16 BE', littleEndian(TEXT).swap16()],
    ['UTF-16 BE with a mark', littleEndian(`\ufeff${TEXT}`).swap16()],
  ])('reads %s', (_, bytes) => {
    expect(decodeText(bytes)).toBe(TEXT);
    expect(decodeText(new Uint8Array(bytes).buffer)).toBe(TEXT);
  });

  it('reads an empty file', () => {
    expect(decodeText(new Uint8Array())).toBe('');
  });

  it('names the line where a legacy code page shows', () => {
    expect(() => decodeText(Buffer.from('{\r\n"city":\r\n"Zürich"}', 'latin1'))).toThrow(
      'Line 3 is not valid UTF-8 text. Save the file as UTF-8.',
    );
  });

  it('refuses UTF-32', () => {
    expect(() => decodeText(new Uint8Array([0xff, 0xfe, 0, 0, 0x7b, 0, 0, 0]))).toThrow(
      'neither UTF-8 nor UTF-16',
    );
  });
});

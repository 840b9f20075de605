import { gzipSync } from 'node:zlib';
import { createMatcher, documentsProvider } from 'kql-query-bar/core';
import { describe, expect, it } from 'vitest';
import { readDocuments } from './read-documents.js';

const documents = [
  { city: 'Zürich', n: 1 },
  { city: 'a\u2028// b', n: 2 },
];
const [one, two] = documents.map((document) => JSON.stringify(document));
const lines = `${one}\n${two}\n`;
const indented = (value: unknown) => JSON.stringify(value, null, 2);
const hits = documents.map((_source) => ({ _id: '1', _source }));
const read = (content: BlobPart) => readDocuments(new Blob([content]));

describe('readDocuments', () => {
  it.each([
    ['NDJSON', lines],
    ['a list', indented(documents)],
    ['a list with one item a line', `[\n${one},\n${two}\n]`],
    ['indented documents in a row', documents.map(indented).join('\n\n')],
    ['byte-order marks', `\ufeff${one}\n\ufeff${two}`],
    ['UTF-16', Buffer.from(`\ufeff${lines}`, 'utf16le')],
    ['big-endian UTF-16 without a mark', Buffer.from(lines, 'utf16le').swap16()],
    ['CRLF and blank lines', `\r\n${one}\r\n \r\n\r\n${two}\r\n`],
    ['comments and fences', `// exported\n\`\`\`json\n${lines}\`\`\``],
    ['_source wrappers', hits.map((hit) => JSON.stringify(hit)).join('\n')],
    ['a search reply', indented({ took: 1, hits: { hits } })],
    ['one key around a list', indented({ Records: documents })],
    ['a bulk request', `{"index":{"_id":"1"}}\n${one}\n{"create":{}}\n${two}\n`],
    ['numbers as text', lines.replace(/(?<="n":)\d/g, '"$&"')],
  ])('reads %s', async (_, content) => {
    expect(await read(content)).toEqual(documents);
  });

  it('reads a single document', async () => {
    expect(await read(indented(documents[0]))).toEqual([documents[0]]);
  });

  it('loses no digit', async () => {
    const text = '{"id":9007199254740993,"f":0.1234567890123456,"zip":"007","v":"1.10"}';
    expect(await read(text)).toEqual([
      { id: '9007199254740993', f: 0.1234567890123456, zip: '007', v: '1.10' },
    ]);
  });

  it('takes a field for numbers although one value says that there is none', async () => {
    for (const values of [
      [9, 10, 'n/a'],
      ['9', '10', 'N/A'],
      [9, '10', '-'],
    ]) {
      const found = await read(JSON.stringify(values.map((n) => ({ n }))));
      const pattern = await documentsProvider(found).getIndexPattern();
      expect(pattern.fields).toMatchObject([{ name: 'n', type: 'number' }]);
      const matches = createMatcher({ query: 'n > 9', language: 'kuery' }, pattern);
      expect(found.filter(matches)).toEqual([{ n: 10 }]);
    }
  });

  it('reads dates with a space, where all of a field are dates', async () => {
    const at = '2025-01-31 10:00:00 +0100';
    expect(await read(JSON.stringify([{ at, note: at }, { note: 'soon' }]))).toEqual([
      { at: '2025-01-31T10:00:00+0100', note: at },
      { note: 'soon' },
    ]);
  });

  it.each([
    [`${one}\r\n\r\n{"n":\r\n${two}`, 'Line 3 is not valid JSON'],
    [`{"n":1\n${lines}`, 'Line 1 is not valid JSON'],
    [`${lines}{"n":NaN}`, 'Line 3 is not valid JSON, at column 6: {"n":NaN}'],
    [indented(documents).replace('2\n', '2x\n'), 'Line 8 is not valid JSON'],
    [`${indented(documents[0])}\n{\n  n: 2\n}`, 'Line 6 is not valid JSON'],
    ['just words', 'Line 1 is not valid JSON'],
    [`[\n${one},\n${one},\n{"n":x}\n]`, 'Line 4 is not valid JSON'],
    [`${one}\n42`, 'Line 2 is not a JSON object'],
    [`[${one},null]`, 'Item 2 of the list on line 1'],
    [Buffer.from(`{}\n${one}`, 'latin1'), 'Line 2 is not valid UTF-8'],
    [gzipSync(lines), 'compressed'],
    [' \n', 'no documents'],
    ['[]', 'no documents'],
  ])('names what is wrong with file %#', async (content, message) => {
    await expect(read(content)).rejects.toThrow(message);
  });

  it('refuses a large file without reading it', async () => {
    const file = { size: 100_000_001, arrayBuffer: () => expect.unreachable() };
    await expect(readDocuments(file)).rejects.toThrow('101 MB, and the limit is 100 MB');
  });
});

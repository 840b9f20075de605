import { describe, expect, it } from 'vitest';
import { readDocuments } from './read-documents.js';

async function read(content: BlobPart, name = 'export.csv') {
  const notes: string[] = [];
  const onNote = (note: string) => notes.push(note);
  return { documents: await readDocuments(new File([content], name), { onNote }), notes };
}

const documents = [
  { city: 'Zürich', price: 1234.5, day: '2024-03-25', open: true },
  { city: 'Zug', price: 7, day: '2024-04-01', open: false },
];
const plain = 'city,price,day,open\nZürich,1234.5,2024-03-25,true\nZug,7,2024-04-01,false\n';

describe('a CSV file', () => {
  it.each([
    ['commas', plain],
    ['a byte-order mark and CRLF', `\ufeff${plain.replaceAll('\n', '\r\n')}`],
    ['tabs in UTF-16', Buffer.from(`\ufeff${plain.replaceAll(',', '\t')}`, 'utf16le')],
    ['a declared delimiter', `sep=|\n${plain.replaceAll(',', '|')}`],
    ['a title and empty rows', `Prices, by city\n,,,\n\n${plain},,,\n`],
    ['a padded title', `Prices,,,\n${plain}`],
    ['empty columns at the end', plain.replaceAll('\n', ',,\n')],
    ['spaces after the commas', plain.replaceAll(',', ', ')],
    ['a repeated header', plain.replace('\nZug', '\n\ufeffcity,price,day,open\nZug')],
    [
      'German habits',
      'city;price;day;open\nZürich;1.234,50;25.03.2024;TRUE\nZug;7,00;01.04.2024;FALSE',
    ],
    [
      'American habits',
      'city,price,day,open\nZürich,"1,234.50",3/25/2024,TRUE\nZug,7.00,4/1/2024,FALSE',
    ],
  ])('is read with %s', async (_, content) => {
    expect(await read(content, 'no-extension')).toEqual({ documents, notes: [] });
  });

  it('is read as Kibana exports it', async () => {
    const text = [
      '"@timestamp",bytes,"user.name",tags,message',
      '"Mar 5, 2024 @ 10:00:00.123","1,200",-,"[""a"",""b""]","say ""hi"",\nthen go"',
      `"Mar 15, 2024 @ 23:59:59.000",'-5,(empty),'-,'=1+1`,
    ];
    expect((await read(text.join('\n'))).documents).toEqual([
      {
        '@timestamp': '2024-03-05T10:00:00.123',
        bytes: 1200,
        tags: ['a', 'b'],
        message: 'say "hi",\nthen go',
      },
      { '@timestamp': '2024-03-15T23:59:59.000', bytes: -5, 'user.name': '', message: '=1+1' },
    ]);
  });

  it('loses no digit, and keeps an n/a', async () => {
    const text = 'id,zip,version,n\n9007199254740993,007,1.10,n/a\n5,123,1.9,2';
    expect((await read(text)).documents).toEqual([
      { id: '9007199254740993', zip: '007', version: '1.10', n: 'n/a' },
      { id: 5, zip: '123', version: '1.9', n: 2 },
    ]);
  });

  it('may have one column', async () => {
    expect((await read('host\na\nb')).documents).toEqual([{ host: 'a' }, { host: 'b' }]);
  });

  it('lets one column settle the habits of another', async () => {
    expect(await read('a;b;c;d\n1.234;0.5;01/02/2024;25/02/2024')).toEqual({
      documents: [{ a: 1.234, b: 0.5, c: '2024-02-01', d: '2024-02-25' }],
      notes: [],
    });
  });

  it.each([
    ['a,b\n01/02/2024,x', { a: '01/02/2024', b: 'x' }, '“a” is left as text: 01/02/2024'],
    ['a;b\n1.234;x', { a: 1234, b: 'x' }, '1.234 is read as 1234'],
    ['a,b\nabout 1,x\n2,x\n3,x\n4,x', { a: 'about 1', b: 'x' }, 'because of “about 1”'],
    ['a,b\nx,($1.50)\ny,２-\nz,#DIV/0!\nTotal,3', { a: 'x', b: -1.5 }, 'holds totals'],
    ['a,,b\nx,y,z', { a: 'x', column_2: 'y', b: 'z' }, 'no name'],
    ['a,a\nx,y', { a: 'x', a_2: 'y' }, 'is read as “a_2”'],
    ['a,b,c\nx,y\nx,y,z', { a: 'x', b: 'y' }, 'Line 2 has fewer cells'],
  ])('%j comes with a note', async (text, document, note) => {
    const { documents, notes } = await read(text);
    expect([documents[0], notes]).toEqual([document, [expect.stringContaining(note)]]);
  });

  it.each([
    ['a,b\n"x\ny",1\nx,y,z\nx,y', 'Line 4 has 3 cells, and the header has 2'],
    ['a,b\nx,y\n"x,y\nx,y', 'Line 3 has a quote'],
    ['2024-01-31,x\n2024-02-01,y', 'Line 1 holds values'],
    ['a,b\n', 'no documents'],
  ])('%j is refused', async (text, message) => {
    await expect(read(text)).rejects.toThrow(message);
  });
});

import {
  applyChanges,
  buildEsQuery,
  convert,
  createMatcher,
  createPolicy,
  createSearchContext,
  describeQuery,
  diagnose,
  documentsProvider,
  format,
  kql,
  lucene,
  simplify,
  suggest,
  toQueryDsl,
  validate,
  type Query,
  type ValueRequest,
  type Variables,
} from 'kql-query-bar/core';
import { describe, expect, it } from 'vitest';
import { inKql, inLucene, logs } from '../testing/fixtures.js';

const variables = {
  ext: 'a* or "b"',
  exts: ['png', 'c d'],
  none: [],
  min: 5,
  max: [9],
  below: -3,
  on: true,
  day: '2025-03-04T10:00',
  'user.name': 'null',
};
const options = { variables };
const codesOf = (query: Query, own: Variables = variables) =>
  validate(query, logs, { variables: own }).map(({ severity, code }) => `${severity} ${code}`);

describe('compiling', () => {
  it.each([
    ['extension:$ext', 'extension:"a* or \\"b\\""'],
    ['message:$exts', 'message:("png" or "c d")'],
    ['extension:(css or $exts)', 'extension:(css or ("png" or "c d"))'],
    ['not extension:$exts', 'not extension:("png" or "c d")'],
    ['$exts and secure:$on', '("png" or "c d") and secure:true'],
    ['bytes >= $min and bytes < $max', 'bytes >= 5 and bytes < 9'],
    ['items:{ name:$exts and stock > $below }', 'items:{ name:("png" or "c d") and stock > -3 }'],
    ['machine.*:$user.name', 'machine.*:"null"'],
    ['hour:$min', 'hour:5'],
  ])('reads %s as %s', (query, written) => {
    expect(toQueryDsl(inKql(query), logs, options)).toEqual(toQueryDsl(inKql(written), logs));
    expect(codesOf(inKql(query))).toEqual([]);
  });

  it.each([
    ['extension:$ext', 'extension:"a* or \\"b\\""'],
    ['-extension:$exts^2', '-extension:("png" OR "c d")^2'],
    ['extension:$none', 'extension:(* AND NOT *)'],
    ['bytes:$min', 'bytes:5'],
    ['bytes:($min $max $below)', 'bytes:((5) (9) "-3")'],
    ['bytes:>$min', 'bytes:{5 TO *]'],
    ['extension:[$ext TO z}', 'extension:["a* or \\"b\\"" TO z}'],
    ['extension:$exts~1', 'extension:(png~1 OR c\\ d~1)'],
    ['@timestamp:$day', '@timestamp:2025-03-04T10\\:00'],
    ['url:/a\\\\/ AND extension:$ext', 'url:/a[\\\\]/ AND extension:"a* or \\"b\\""'],
    ['url:["a TO b] AND extension:$ext', 'url:["\\"a" TO b] AND extension:"a* or \\"b\\""'],
  ])('sends Lucene %s as %s', (query, written) => {
    expect(toQueryDsl(inLucene(query), logs, options).query_string?.query).toBe(written);
  });

  const asText = ['url:$other', 'url:"$ext"', 'url:$ext*', 'url:a$ext', '$ext:a', 'url:$toString'];
  it.each([
    ...[...asText, 'url:$__proto__', 'url:\\u0024ext', 'url:$ext $min'].map(inKql),
    ...[...asText, 'url:\\$ext', 'url:>\\$min', '_exists_:$ext', 'url:/$ext/'].map(inLucene),
    inLucene('{"term":{"url":"$ext"}}'),
  ])('leaves $query as text in $language', (query) => {
    expect(toQueryDsl(query, logs, options)).toEqual(toQueryDsl(query, logs));
  });

  it('takes __proto__ for a name like any other', () => {
    const own = JSON.parse('{ "__proto__": "x" }');
    expect(buildEsQuery(logs, inKql('url:$__proto__'), [], { variables: own })).toEqual(
      buildEsQuery(logs, inKql('url:"x"')),
    );
  });

  it.each([inKql, inLucene])('matches nothing for an empty list', (inLanguage) => {
    const matches = (query: string) =>
      createMatcher(inLanguage(query), logs, options)({ url: 'a', bytes: 5 });
    expect(['url:$none', '$none', 'bytes:$min AND url:$none'].filter(matches)).toEqual([]);
    expect(['NOT url:$none', 'url:(a OR $none)'].every(matches)).toBe(true);
  });

  it.each([
    [inKql('bytes > $exts'), variables, 'invalid-variable'],
    [inLucene('bytes:[1 TO $none]'), variables, 'invalid-variable'],
    [inLucene('url:>$x'), { x: '' }, 'invalid-variable'],
    [inLucene('url:[$x TO z]'), { x: '*' }, 'invalid-variable'],
    [inKql('url:$x'), { x: null }, 'invalid-variable'],
    [inKql('bytes:$x'), { x: [{ wildcard: '*' }] }, 'invalid-variable'],
    [inLucene('url:$x'), { x: NaN }, 'invalid-variable'],
    [inLucene('url:($x OR $x)'), { x: Array(60_000).fill('abc') }, 'query-too-long'],
    [inKql('*:$x'), { x: Array(20_000).fill('1') }, 'query-too-long'],
  ] as [Query, Variables, string][])('refuses %o', (query, own, code) => {
    expect(codesOf(query, own)).toEqual([`error ${code}`]);
    expect(() => toQueryDsl(query, logs, { variables: own })).toThrow(
      validate(query, logs, { variables: own })[0]!.message,
    );
  });

  it('holds a variable to the policy', () => {
    const policy = createPolicy({ allowedFields: ['url'] });
    for (const query of ['extension:$ext', '$ext'].flatMap((one) => [inKql(one), inLucene(one)])) {
      expect(() => toQueryDsl(query, logs, { variables, policy })).toThrow();
    }
  });
});

describe('checking', () => {
  it('says which value a field cannot take, and where the matcher stopped', () => {
    const query = inKql('bytes:$exts');
    expect(validate(query, logs, options)).toMatchObject([
      {
        severity: 'warning',
        from: 6,
        to: 11,
        message: expect.stringContaining('“png”'),
        fixes: [],
      },
    ]);
    expect(() => createMatcher(query, logs, options)).toThrow(
      expect.objectContaining({ diagnostics: [expect.objectContaining({ from: 6, to: 11 })] }),
    );
  });

  it('notes a name that is only a part of a value', () => {
    expect(codesOf(inKql('url:$ext-*'))).toEqual(['info variable-in-text']);
    expect(codesOf(inKql('url:"$ext-1" or url:$extra*'))).toEqual([]);
  });

  it.each([
    [inKql('extension == $ext'), 'extension:$ext'],
    [inKql('extension in ($ext, $exts)'), 'extension:($ext or $exts)'],
    [inKql('extension in ("$ext", "b")'), 'extension:("$ext" or b)'],
    [inKql('bytes:[$min TO $max]'), 'bytes >= $min and bytes <= $max'],
    [inKql('extention:$ext'), 'extension:$ext'],
    [inKql('items.name:$ext'), 'items:{ name:$ext }'],
    [inKql("url:'$ext'"), 'url:"$ext"'],
    [inLucene('bytes >= $min'), 'bytes:[$min TO *]'],
    [inLucene('url:$ext and bytes:$min'), 'url:$ext AND bytes:$min'],
    [inLucene('url:$ext $exts'), 'url:$ext AND $exts'],
  ])('fixes %o as %s', (query, fixed) => {
    const [fix] = validate(query, logs, options)[0]!.fixes;
    expect(applyChanges(query.query, fix!.changes)).toBe(fixed);
  });

  it('offers no fix that makes a variable of text', () => {
    const query = inKql('url:\\u0024ext');
    const fixed = validate(query, logs, options)
      .flatMap(({ fixes }) => fixes)
      .map(({ changes }) => applyChanges(query.query, changes));
    expect(fixed).not.toContain('url:$ext');
  });
});

describe.each([options, {}])('writing, with the options %#', (given) => {
  it('keeps names and text apart in format and simplify', () => {
    expect(format(inKql('a : $ext OR a:"$ext" or a:\\u0024ext'), given)).toBe(
      'a:$ext or a:"$ext" or a:\\u0024ext',
    );
    const text = 'a:$ext a:\\$ext a:[$min TO "$max"] a:>$min a:>\\$min';
    expect(format(inLucene(text), given)).toBe(text);
    expect(simplify(inKql('a:$ext or a:$exts'), given)).toBe('a:($ext or $exts)');
  });

  it.each([
    ['url:$exts and bytes >= $min', 'url:$exts AND bytes:>=$min'],
    ['url:"$ext" or message:\\u0024ext', 'url:"$ext" OR message:\\$ext'],
    ['url > "$ext"', 'url:{"$ext" TO *]'],
  ])('converts between %s and %s', (kuery, text) => {
    expect(convert(inKql(kuery), 'lucene', logs, given).query.query).toBe(text);
    expect(convert(inLucene(text), 'kuery', logs, given).query.query).toBe(kuery);
  });
});

it('never makes a variable of what a template is given', () => {
  const name = '$ext';
  const queries = [
    ...[kql`url:${name}`, kql`url > ${name}`, kql`url:${'$e'}xt`].map(inKql),
    ...[lucene`url:>=${name}`, lucene`url:[${name} TO *]`, lucene`url:${'$'}ext`].map(inLucene),
    convert(inKql('message:a* $ext'), 'lucene', logs).query,
  ];
  for (const query of queries) {
    expect(toQueryDsl(query, logs, options)).toEqual(toQueryDsl(query, logs));
  }
});

it('describes the values', () => {
  for (const inLanguage of [inKql, inLucene]) {
    expect(describeQuery(inLanguage('url:$exts'), logs, options)).toBe(
      describeQuery(inLanguage('url:("png" OR "c d")'), logs),
    );
    expect(describeQuery(inLanguage('url:$none'), logs, options)).toBe('nothing matches');
  }
});

describe('with data', () => {
  const documents = [
    { extension: 'png', url: '/a', bytes: 5 },
    { extension: 'css', url: '$ext', bytes: 7 },
  ];
  const provider = documentsProvider(documents, logs);
  const inserts = async (query: Query) =>
    (await suggest(query, query.query.length, provider, options)).map(({ insert }) => insert);

  it('suggests the variables that fit', async () => {
    expect(await inserts(inKql('extension:$ex'))).toEqual(['$ext', '$exts']);
    expect(await inserts(inKql('$ex'))).toEqual(expect.arrayContaining(['$ext', '$exts']));
    expect(await inserts(inKql('bytes > '))).toEqual(['5', '7', '$min', '$max', '$below']);
    expect(await inserts(inLucene('bytes:>=$m'))).toEqual(['>=$min', '>=$max', '>=$user.name']);
    expect(await inserts(inKql('url:"$ex'))).toEqual(['"$ext"']);
    expect(await inserts(inLucene('_exists_:$ex'))).not.toContain('$ext');
  });

  it.each([inKql, inLucene])('narrows by values that any provider can read', async (inLanguage) => {
    const requests: ValueRequest[] = [];
    const getValues = (request: ValueRequest) => (
      requests.push(request),
      provider.getValues(request)
    );
    const query = inLanguage('extension:$exts AND url:');
    const found = await suggest(query, query.query.length, { ...provider, getValues }, options);
    expect(found.filter(({ count }) => count).map(({ label }) => label)).toEqual(['/a']);
    expect(requests[0]!.clauses![0]!.query).toMatch(/^extension:\("png" or "c d"\)$/i);
  });

  it('counts with the values, tells them, and keeps the names in repairs', async () => {
    const query = inKql('url:$exts and bytes:$min');
    const { clauses, causes } = await diagnose(query, provider, options);
    expect(clauses.map(({ hits }) => hits)).toEqual([0, 1]);
    expect(causes[0]!.message).toBe(
      'No document matches url:$exts, where $exts is ["png", "c d"].',
    );
    expect(causes[0]!.repairs.map(({ changes }) => applyChanges(query.query, changes))).toEqual([
      'extension:$exts and bytes:$min',
      'bytes:$min',
    ]);
  });
});

it('loads a search again when its variables change, and keeps them through a reset', () => {
  const context = createSearchContext({ variables: { env: 'a' } });
  context.update({ variables: { env: 'a' } });
  expect(context.getSnapshot().revision).toBe(0);
  context.update({ variables: { env: 'b' } });
  context.reset();
  expect(context.getSnapshot()).toMatchObject({ revision: 1, variables: { env: 'b' } });
});

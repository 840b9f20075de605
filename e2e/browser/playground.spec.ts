import { expect, test, type Page } from '@playwright/test';
import { axeViolations } from './testing/axe.js';
import { Playground } from './testing/playground.js';

const ndjson = (...documents: object[]) =>
  documents.map((document) => JSON.stringify(document)).join('\r\n\r\n');
const CITIES = ndjson(
  { _source: { city: 'Zürich', people: 421_000 } },
  { _source: { city: 'Zug', people: 31_000 } },
  { _source: { city: '<img src=x>', people: 9 } },
);

/** Answers as a cluster would, from the page's own origin, and lists the paths that were asked. */
async function fakeCluster(
  page: Page,
  answer: (path: string) => { status?: number; json: object },
) {
  const paths: string[] = [];
  await page.route('**/cluster/**', (route) => {
    const { pathname } = new URL(route.request().url());
    paths.push(pathname);
    return route.fulfill(answer(pathname));
  });
  return { url: new URL('/cluster', page.url()).href, paths };
}

test('opens on ECS, with descriptions, allowed values and generated hits', async ({ page }) => {
  const { bar, count } = await Playground.open(page);
  await expect(count).toHaveText('3,000 hits in generated web logs');
  await bar.input.focus();
  await expect(bar.option('url.path')).toBeAttached();
  await bar.type('event.categ');
  await expect(bar.option('event.category')).toContainText('Event category.');
  await bar.type('ory:');
  await expect(bar.options.first()).toContainText(/web.*3,000/);
  await expect(bar.option('authentication')).toBeVisible();
});

test('compiles as one types, and searches on submit', async ({ page }) => {
  const playground = await Playground.open(page);
  const { bar, count } = playground;
  await bar.type('http.response.status_code:(404 or 503)');
  const dsl = { terms: { 'http.response.status_code': ['404', '503'] } };
  await expect.poll(() => playground.dsl()).toEqual(dsl);
  await expect(count).toContainText('3,000 hits');

  await bar.press('Enter');
  await expect(count).toHaveText(/^\d{3} hits/);
  expect(new Set(await playground.column('http.response.status_code'))).toEqual(
    new Set(['404', '503']),
  );

  await bar.press('End');
  await bar.paste(' and (');
  await expect(page.getByText('From the last text that compiled')).toBeVisible();
  expect(await playground.dsl()).toEqual(dsl);

  await bar.fill('tags:*');
  await page.getByRole('checkbox', { name: 'Compact' }).uncheck();
  const should = [{ exists: { field: 'tags' } }];
  await expect.poll(() => playground.dsl()).toEqual({ bool: { should, minimum_should_match: 1 } });
});

test('each example finds some hits, but for the last two, where the bar says why', async ({
  page,
}) => {
  const { bar, count } = await Playground.open(page);
  const examples = await page
    .getByRole('group', { name: 'Example queries' })
    .getByRole('button')
    .all();
  const typo = examples.pop()!;
  await examples.pop()!.click();
  await expect(count).toHaveText(/^0 hits/);
  await expect(bar.message).toContainText('No document has http.request.method "get".');
  const [hits] = /[\d,]+ hits/.exec(await bar.message.innerText())!;
  await bar.press('Alt+Enter');
  await expect(bar.root).toHaveAttribute('data-unsubmitted');
  await bar.press('Enter');
  await expect(count).toHaveText(`${hits} in generated web logs`);
  expect(examples.length).toBeGreaterThan(3);
  for (const example of examples) {
    await typo.click();
    await expect(count).toHaveText(/^0 hits/);
    await expect(bar.message).toContainText('http.request.method');
    await example.click();
    await bar.expectText((await example.getAttribute('title'))!);
    await expect(count).toHaveText(/^[1-9]\d{0,2} hits/);
    await expect(bar.message).toBeEmpty();
  }
});

test('suggests the fields with data first, and values by a part', async ({ page }) => {
  const { bar } = await Playground.open(page);
  await bar.type('status');
  await expect(bar.labels.first()).toHaveText('http.response.status_code');
  await bar.fill('');
  await bar.type('url.path:check');
  await expect(bar.option('/api/checkout')).toBeVisible();
});

test('keeps its query in the address, and copies its DSL', async ({ page }) => {
  // The logs are generated up to the present, and must be the same after the reload.
  await page.clock.setFixedTime('2026-03-12T12:30:00Z');
  const playground = await Playground.open(page);
  const { bar, count } = playground;
  await bar.languageSwitch.click();
  await bar.search('message:"not found" AND NOT url.path:"#&%"');
  await expect(count).toHaveText(/^\d{1,3} hits/);
  const hits = await count.innerText();
  await page.reload();
  await bar.expectText('message:"not found" AND NOT url.path:"#&%"');
  await expect(bar.languageSwitch).toHaveText('Lucene');
  await expect(count).toHaveText(hits);

  // Firefox lets no test read the clipboard.
  const copied = await page.evaluateHandle(() => {
    const texts: string[] = [];
    navigator.clipboard.writeText = async (text) => void texts.push(text);
    return texts;
  });
  await page.getByRole('button', { name: 'Copy' }).click();
  await expect(page.getByText('Copied')).toBeVisible();
  expect(JSON.parse((await copied.jsonValue())[0]!)).toEqual(await playground.dsl());
});

test('says why a query cannot be evaluated in the browser', async ({ page }) => {
  const { bar, alert } = await Playground.open(page);
  await bar.languageSwitch.click();
  await bar.fill('{"ids":{"values":["1"]}}');
  await bar.press('Enter');
  await expect(alert).toContainText('Query DSL');
});

test('passes its controls to the bar', async ({ page }) => {
  const { bar } = await Playground.open(page, { args: 'placeholder:Find;autoPair:!false' });
  await expect(bar.input).toHaveText('Find');
  await bar.type('(');
  await bar.expectText('(');
});

test('searches a picked UTF-16 file, and keeps it when the next one is broken', async ({
  page,
}) => {
  const playground = await Playground.open(page);
  const { bar, count, alert } = playground;
  await playground.pick('cities.ndjson', Buffer.from(`\ufeff${CITIES}`, 'utf16le'));
  await expect(count).toHaveText('3 hits in cities.ndjson');
  expect(await playground.column('city')).toEqual(['Zürich', 'Zug', '<img src=x>']);

  await bar.type('people > 100000 and city:');
  await expect(bar.labels).toHaveText(['Zürich']);
  await bar.option('Zürich').click();
  await bar.press('Enter');
  await expect(count).toHaveText('1 hit in cities.ndjson');
  await page.getByRole('button', { name: 'Document 1' }).click();
  await expect(page.getByRole('cell', { name: '"people": 421000' })).toBeVisible();

  await playground.pick('broken.ndjson', Buffer.from(`${CITIES}\n{"city":`));
  await expect(alert).toContainText('broken.ndjson was not loaded. Line 6 is not valid JSON');
  await expect(count).toHaveText('1 hit in cities.ndjson');
});

test('searches a CSV file from Kibana, and says what it could not tell', async ({ page }) => {
  const playground = await Playground.open(page);
  const csv = [
    '"@timestamp",bytes,due',
    '"Mar 5, 2024 @ 10:00:00.000","1,200",01/02/2024',
    '"Mar 6, 2024 @ 10:00:00.000",900,03/04/2024',
    '"Mar 7, 2024 @ 10:00:00.000",n/a,-',
  ];
  await playground.pick('report.csv', Buffer.from(csv.join('\r\n')));
  await expect(playground.count).toHaveText('3 hits in report.csv');
  await expect(page.getByText('“due” is left as text')).toBeVisible();
  await playground.bar.fill('bytes > 1000 and @timestamp < 2024-03-06');
  await playground.bar.press('Enter');
  await expect(playground.count).toHaveText('1 hit in report.csv');
});

test('loads a large file in a worker, and shows how far it is', async ({ page }) => {
  const playground = await Playground.open(page);
  const shown = await page.evaluateHandle(() => {
    const values = new Set<number>();
    new MutationObserver(() => values.add(document.querySelector('progress')?.value ?? 0)).observe(
      document.body,
      { subtree: true, attributeFilter: ['value'] },
    );
    return values;
  });
  const rows = Array.from({ length: 60_000 }, (_, n) => `${n},host-${n % 7},a few words`);
  const worker = page.waitForEvent('worker');
  await playground.pick('large.csv', Buffer.from(['n,host,message', ...rows].join('\n')));
  await worker;
  await expect(playground.count).toHaveText('60,000 hits in large.csv', { timeout: 40_000 });
  const steps = await shown.evaluate((values) => [...values].filter((done) => done && done < 1));
  expect(steps.length).toBeGreaterThan(1);
  await expect(page.getByRole('progressbar')).toBeHidden();
});

test('loads a file that is dropped on the bar, and keeps what was typed there', async ({
  page,
}) => {
  const playground = await Playground.open(page);
  await playground.bar.type('tags:slow');
  await playground.drop('cities.json', CITIES);
  await expect(playground.count).toHaveText('3 hits in cities.json');
  await playground.drop('huge.json', 150e6);
  await expect(playground.alert).toContainText('150 MB, and the limit is 100 MB');
  await playground.choose('Generated logs');
  await playground.bar.expectText('tags:slow');
});

test('asks a cluster nothing before the visitor connects, and names a failure', async ({
  page,
}) => {
  const hosts = new Set<string>();
  page.on('request', (request) => {
    if (request.url().startsWith('http')) hosts.add(new URL(request.url()).host);
  });
  const playground = await Playground.open(page);
  const { url, paths } = await fakeCluster(page, () => ({ status: 401, json: {} }));
  const fetched: string[] = [];
  page.on(
    'request',
    (request) => request.resourceType() === 'fetch' && fetched.push(request.url()),
  );
  await playground.connect(url, 'logs-*');
  await expect(playground.alert).toContainText('401 Unauthorized');
  expect(paths).toEqual(['/cluster/logs-*/_field_caps']);
  expect(fetched.filter((address) => !address.startsWith(url))).toEqual([]);
  expect([...hosts]).toEqual([new URL(page.url()).host]);
});

test("shows a cluster's reason for a failed search", async ({ page }) => {
  const playground = await Playground.open(page);
  const { url } = await fakeCluster(page, (path) =>
    path.endsWith('_search')
      ? { status: 400, json: { error: { root_cause: [{ reason: 'too many clauses' }] } } }
      : { json: { fields: {} } },
  );
  await playground.connect(url, 'logs');
  await expect(playground.alert).toHaveText('The search failed: too many clauses');
});

for (const [theme, width] of [
  ['light', 1200],
  ['dark', 1200],
  ['light', 320],
  ['dark', 320],
] as const) {
  test(`is accessible and fits ${width} px in ${theme}`, async ({ page }) => {
    test.slow();
    await page.setViewportSize({ width, height: 700 });
    const playground = await Playground.open(page, { theme });
    async function check() {
      expect(await axeViolations(page)).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
        width,
      );
    }
    await page.getByRole('button', { name: 'Nested' }).click();
    await page.getByRole('button', { name: 'Document 1', exact: true }).click();
    await check();
    await playground.choose('Cluster');
    await check();
    await playground.pick('broken.json', Buffer.from('x'.repeat(200)));
    await expect(playground.alert).toContainText('Line 1');
    await check();
  });
}

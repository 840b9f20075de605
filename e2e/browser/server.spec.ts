import { expect, test } from '@playwright/test';
import { createIndex, engineUrl, type TestIndex } from '../engine/testing/engine.js';
import { Bar } from './testing/bar.js';
import { serveTenants } from './testing/tenants/serve.js';

const keyword = { type: 'keyword' };
const mappings = {
  properties: {
    tenant: keyword,
    name: keyword,
    team: keyword,
    pay: { type: 'long' },
    salary: { type: 'alias', path: 'pay' },
  },
};
const documents = [
  { tenant: 'north', name: 'ann', team: 'sales', pay: 9 },
  { tenant: 'north', name: 'abe', team: 'support', pay: 1 },
  { tenant: 'south', name: 'amy', team: 'sales', pay: 9 },
];

test.describe('two tenants behind one server', { tag: '@engine' }, () => {
  let index: TestIndex;
  let app: Awaited<ReturnType<typeof serveTenants>>;

  test.beforeAll(async () => {
    test.setTimeout(180_000);
    index = await createIndex({ mappings, documents });
    app = await serveTenants({ url: engineUrl(), index: index.name });
  });
  test.afterAll(async () => {
    app?.close();
    await index?.remove();
  });

  for (const [tenant, names, inSales] of [
    ['north', ['abe', 'ann'], 'ann'],
    ['south', ['amy'], 'amy'],
  ] as const) {
    test(`${tenant} is offered, and finds, only its own`, async ({ page }) => {
      await page.goto(`${app.url}/sign-in/${tenant}`);
      const bar = new Bar(page);
      await bar.type('name:a');
      await expect(bar.labels).toHaveText(names);
      await bar.search('team:sales');
      await expect(page.locator('#result')).toHaveText(inSales);
    });
  }

  test('a forbidden field is not offered, does not narrow, and cannot be searched', async ({
    page,
  }) => {
    await page.goto(`${app.url}/sign-in/north`);
    const bar = new Bar(page);
    await bar.input.click();
    await expect(bar.option('team')).toBeVisible();
    await expect(bar.labels.filter({ hasText: /pay|salary|tenant/ })).toHaveCount(0);
    await bar.type('salary:9 and name:a');
    await expect(bar.labels).toHaveText(['abe', 'ann']);
    await bar.search('salary:9');
    await expect(page.locator('#result')).toHaveText(
      'The field “salary” may not be searched here.',
    );
  });

  test("a diagnosis counts and names only the tenant's own", async ({ page }) => {
    await page.goto(`${app.url}/sign-in/south`);
    const bar = new Bar(page);
    await bar.search('team:Sales');
    await expect(bar.message.getByRole('button').first()).toContainText('Change to sales (1 hit)');
    await bar.search('name:Ann');
    await expect(bar.message).toContainText('No document has name "Ann".');
    await expect(bar.message).not.toContainText('Change to ann');
  });

  test("a page's own requests reach no further than the bar's", async ({ page }) => {
    await page.goto(`${app.url}/sign-in/south`);
    const post = (path: string, body: object) =>
      page.evaluate(
        async ([path, body]) => {
          const reply = await fetch(path, { method: 'POST', body });
          return { status: reply.status, ...(await reply.json()) };
        },
        [path, JSON.stringify(body)] as const,
      );
    const filters = [{ meta: { key: 'name' }, query: { match_phrase: { tenant: 'north' } } }];
    const request = { field: 'name', prefix: '', limit: 9, filters, requiredFilters: [] };
    expect(await post('/api/suggest', { size: 100 })).toMatchObject({ status: 400 });
    expect(await post('/api/suggest', { method: 'getValues', request })).toEqual({
      status: 200,
      result: [{ value: 'amy', count: 1 }],
    });
    expect(await post('/api/search', { filters })).toMatchObject({ status: 400 });
  });

  test('a visitor who has not signed in is told so', async ({ page }) => {
    await page.goto(app.url);
    await new Bar(page).input.click();
    await expect(page.getByText('You are not signed in').first()).toBeVisible();
  });
});

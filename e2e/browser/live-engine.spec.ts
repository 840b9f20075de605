import { expect, test } from '@playwright/test';
import { generateWebLogs, webLogsMapping } from '../../stories/data/web-logs.js';
import { createIndex, engineUrl, type TestIndex } from '../engine/testing/engine.js';
import { Playground } from './testing/playground.js';

test.describe('a live engine', { tag: '@engine' }, () => {
  const documents = generateWebLogs({ count: 800, seed: 5 });
  let index: TestIndex;

  test.beforeAll(async () => {
    index = await createIndex({ mappings: webLogsMapping, documents });
  });
  test.afterAll(() => index?.remove());

  test('completes a field and a narrowed value, and counts the hits', async ({ page }) => {
    const expected = documents.filter(({ response, geo }) => response === 404 && geo.src === 'US');
    const playground = await Playground.open(page);
    const { bar, count } = playground;
    await playground.connect(engineUrl(), index.name);
    await expect(count).toHaveText(`800 hits in ${index.name}`);

    await bar.type('response:404 and geo.s');
    await bar.option('geo.src').click();
    await bar.option(':').click();
    await bar.type('u');
    await expect(bar.option('US')).toContainText(String(expected.length));
    await bar.option('US').click();
    await bar.press('Enter');

    expect((await bar.text()).trim()).toBe('response:404 and geo.src:"US"');
    await expect(count).toHaveText(`${expected.length} hits in ${index.name}`);
    expect(await playground.column('geo.src')).toEqual(expected.map(() => 'US'));
  });

  test('names an index that is not there', async ({ page }) => {
    const playground = await Playground.open(page);
    await playground.connect(engineUrl(), `${index.name}-gone`);
    await expect(playground.alert).toContainText(`No index matches "${index.name}-gone"`);
  });
});

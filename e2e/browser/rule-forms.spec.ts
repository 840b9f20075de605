import { expect, test, type Page } from '@playwright/test';
import {
  generatePositions,
  positionsMapping,
  zones,
  zonesMapping,
} from '../../stories/data/fleet.js';
import { generateWebLogs, webLogsMapping, type WebLog } from '../../stories/data/web-logs.js';
import { createIndex, engineUrl, type TestIndex } from '../engine/testing/engine.js';
import { axeViolations } from './testing/axe.js';
import { Bar } from './testing/bar.js';
import { openStory } from './testing/story.js';

const now = Date.parse('2024-03-05T12:00:00Z');
const MINUTE = 60_000;
const logs = generateWebLogs({ now });
const positions = generatePositions(now);

test.beforeEach(({ page }) => page.clock.setFixedTime(now));

const press = (page: Page, name: string) => page.getByRole('button', { name }).press('Enter');
const control = (page: Page, label: string) => page.getByLabel(label, { exact: true });
const rowsOf = (page: Page, name: string) => page.getByRole('table', { name }).locator('tbody tr');

/** In Firefox, `fill` adds to a number input and does not replace it. */
async function retype(page: Page, label: string, text: string) {
  await control(page, label).press('ControlOrMeta+a');
  await page.keyboard.press('Backspace');
  await page.keyboard.type(text);
}

async function open(page: Page, story: string, args = '') {
  await openStory(page, `forms--${story}`, { args });
  await page.getByRole('button', { name: 'Test query' }).waitFor();
}

async function expectThresholdTest(page: Page) {
  const matches = logs.filter(({ response }) => response === 404);
  const groups = new Map<string, WebLog[]>();
  for (const log of matches) {
    const key = `${log.host}, ${log.method}`;
    groups.set(key, [...(groups.get(key) ?? []), log]);
  }
  const top = [...groups]
    .map(([key, own]) => ({ key, value: Math.max(...own.map(({ duration }) => duration)) }))
    .sort((a, b) => b.value - a.value)
    .slice(0, 3);

  await new Bar(page).fill('response:404');
  await control(page, 'Time window').selectOption('7d');
  await control(page, 'Aggregation').selectOption('max');
  await control(page, 'Of field').selectOption('duration');
  await control(page, 'Second field').selectOption('method');
  await retype(page, 'Top groups', '3');
  await retype(page, 'Threshold', String(top[1]!.value));
  await press(page, 'Test query');
  await expect(page.getByRole('status')).toHaveText(`Matches in the last 7d: ${matches.length}`);
  await expect(rowsOf(page, 'Groups').getByRole('cell')).toHaveText(
    top.flatMap(({ key, value }, at) => [key, value.toLocaleString('en'), at ? 'Quiet' : 'Fires']),
  );
  await page.getByText(`${top[0]!.key}: the newest`).click();
  await expect(page.locator('details p').first()).toContainText(
    groups.get(top[0]!.key)![0]!['@timestamp'],
  );
}

async function expectRefusal(page: Page, bar: Bar, query: string) {
  await bar.fill(query);
  await press(page, 'Save rule');
  await expect(page.getByRole('status')).toHaveText('The rule was not saved.');
  await expect(bar.input).toBeFocused();
  await expect(bar.input).toHaveAccessibleDescription(/rejected the request.*many/);
  await bar.expectText(query);
}

/** The depot has four corners and no dent, so what is left of each of its sides is in it. */
function inDepotAt(time: number) {
  const ring = (zones[2]!.shape as { coordinates: [number, number][][] }).coordinates[0]!;
  const latest = positions.filter((one) => Date.parse(one['@timestamp']) <= time);
  return [...new Map(latest.map(({ vehicle, location }) => [vehicle, location]))]
    .filter(([, { lat, lon }]) =>
      ring.slice(1).every(([x, y], at) => {
        const [fromX, fromY] = ring[at]!;
        return (x - fromX) * (lat - fromY) > (y - fromY) * (lon - fromX);
      }),
    )
    .map(([vehicle]) => vehicle);
}

async function expectContainmentTest(page: Page) {
  await press(page, 'Test query');
  const map = page.getByRole('img', { name: /^Map/ });
  await expect(map.locator('.area-map-boundary text')).toHaveText(zones.map(({ name }) => name));
  await expect(map.locator('.area-map-boundary path')).toHaveCount(4);
  await expect(map.locator('circle')).toHaveCount(9);
  // The picture agrees with the table: a dot is on a filled part just if its entity is inside.
  const drawnInside = await map.evaluate((svg) =>
    [...svg.querySelectorAll('circle')].map(({ cx, cy }) => {
      const point = { x: cx.baseVal.value, y: cy.baseVal.value };
      const paths = [...svg.querySelectorAll<SVGPathElement>('.area-map-boundary path')];
      return (
        paths.find((path) => path.isPointInFill(point))?.parentNode!.firstChild!.textContent ??
        'None'
      );
    }),
  );
  expect(new Set(drawnInside).size).toBeGreaterThan(2);
  await expect(rowsOf(page, 'Latest points').locator('td:last-child')).toHaveText(drawnInside);

  const [before, after] = [inDepotAt(now - 60 * MINUTE), inDepotAt(now)];
  const crossings = [
    ...after.filter((id) => !before.includes(id)).map((id) => [id, 'entered', 'Depot']),
    ...before.filter((id) => !after.includes(id)).map((id) => [id, 'exited', 'Depot']),
  ].sort();
  expect(crossings).not.toEqual([]);
  await new Bar(page, 1).fill('access:open');
  await control(page, 'Time window').selectOption('1h');
  await press(page, 'Test query');
  await expect(rowsOf(page, 'Alerts').getByRole('cell')).toHaveText(crossings.flat());
  await expect(map.locator('[data-fires] text')).toHaveText(crossings.map(([id]) => id!));
}

test.describe('the threshold form', () => {
  test.beforeEach(({ page }) => open(page, 'alert-rule'));

  test('shows the groups and documents of a test', async ({ page }) => {
    await expectThresholdTest(page);
    expect(await axeViolations(page)).toEqual([]);
  });

  test('shows each fault at its control, and saves no such rule', async ({ page }) => {
    const bar = new Bar(page);
    const status = page.getByRole('status');
    await expectRefusal(page, bar, 'bytes:many');
    await bar.fill('response:(');
    await press(page, 'Save rule');
    await expect(bar.input).toBeFocused();
    await expect(status).not.toContainText('Saved');

    await press(page, 'Start over');
    await bar.expectText('response >= 500');
    await retype(page, 'Threshold', '');
    await press(page, 'Save rule');
    await expect(control(page, 'Threshold')).toBeFocused();
    await expect(control(page, 'Threshold')).toHaveAccessibleDescription('Give a number.');

    await press(page, 'Start over');
    await bar.press('Enter');
    await expect(status).toHaveText('Saved the rule for response >= 500');
  });

  test('leaves out the matches of the last test, but not in groups', async ({ page }) => {
    const box = control(page, 'Leave out earlier matches');
    await box.check();
    await press(page, 'Test query');
    await expect(box).toHaveAccessibleDescription(/cannot be left out of groups/);
    await control(page, 'Group by').selectOption('');
    await press(page, 'Test query');
    await expect(rowsOf(page, 'Groups')).toContainText('Fires');
    await press(page, 'Test query');
    await expect(rowsOf(page, 'Groups').getByRole('cell')).toHaveText([
      'All documents',
      '0',
      'Recovered',
    ]);
  });
});

test.describe('the containment form', () => {
  test.beforeEach(({ page }) => open(page, 'containment-rule'));

  test('draws boundaries and entities, and lists the crossings', async ({ page }) => {
    await expectContainmentTest(page);
    expect(await axeViolations(page)).toEqual([]);
  });

  test('gives each bar its own fields, and saves only what can run', async ({ page }) => {
    const [entities, boundaries] = [new Bar(page, 0), new Bar(page, 1)];
    await boundaries.type('acc');
    await expect(boundaries.labels).toHaveText(['access']);
    await expectRefusal(page, entities, 'speed:many');

    await press(page, 'Start over');
    await entities.expectText('');
    await control(page, 'Shape field').fill('outline');
    await press(page, 'Save rule');
    await expect(control(page, 'Shape field')).toHaveAccessibleDescription(
      /has no field "outline"/,
    );
    await control(page, 'Shape field').fill('shape');
    await press(page, 'Save rule');
    await expect(page.getByRole('status')).toHaveText('Saved the rule.');
  });
});

test.describe('on a live engine', { tag: '@engine' }, () => {
  test.skip(
    ({ browserName }) => browserName === 'firefox',
    'Over BiDi, a routed request has no body to pass on.',
  );
  let indices: TestIndex[] = [];
  test.beforeAll(async () => {
    indices = await Promise.all([
      createIndex({ mappings: webLogsMapping, documents: logs }),
      createIndex({ mappings: positionsMapping, documents: positions }),
      createIndex({ mappings: zonesMapping, documents: zones }),
    ]);
  });
  test.afterAll(() => Promise.all(indices.map(({ remove }) => remove())));

  // Storybook takes no URL as an argument in its own, so the story is given a relative one.
  test.beforeEach(({ page }) =>
    page.route('**/engine/**', async (route) => {
      const url = route
        .request()
        .url()
        .replace(/^.*?\/engine/, engineUrl());
      await route.fulfill({ response: await route.fetch({ url }) });
    }),
  );
  test.afterEach(({ page }) => page.unrouteAll({ behavior: 'ignoreErrors' }));

  test('the threshold form finds the same, and saves no refused query', async ({ page }) => {
    await open(page, 'alert-rule', `engineUrl:engine;index:${indices[0]!.name}`);
    await expectThresholdTest(page);
    await expectRefusal(page, new Bar(page), 'bytes:many');
  });

  test('the containment form finds the same, and saves no refused query', async ({ page }) => {
    const names = `entities:${indices[1]!.name};boundaries:${indices[2]!.name}`;
    await open(page, 'containment-rule', `engineUrl:engine;${names}`);
    await expectContainmentTest(page);
    await expectRefusal(page, new Bar(page), 'speed:many');
  });
});

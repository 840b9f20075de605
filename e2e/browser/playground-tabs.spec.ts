import { expect, test } from '@playwright/test';
import { axeViolations } from './testing/axe.js';
import { Playground } from './testing/playground.js';

const QUERY = 'http.response.status_code:(404 or 503) and not url.extension:css';

test('shows the query in four forms, reached and copied by keyboard', async ({ page }) => {
  const { bar } = await Playground.open(page);
  const copied = await page.evaluateHandle(() => {
    const texts: string[] = [];
    navigator.clipboard.writeText = async (text) => void texts.push(text);
    return texts;
  });
  await bar.fill(QUERY);
  await expect(page.getByRole('tab')).toHaveText(['Query DSL', 'Lucene', 'ES|QL', 'EQL']);
  await page.getByRole('tab', { name: 'Query DSL' }).focus();

  const forms = {
    Lucene: 'http.response.status_code:(404 OR 503) AND NOT url.extension:css',
    'ES|QL':
      'WHERE http.response.status_code IN (404, 503) AND (url.extension != "css" OR url.extension IS NULL)',
    EQL: 'any where http.response.status_code in (404, 503) and (url.extension != "css" or url.extension == null)',
  };
  for (const [name, text] of Object.entries(forms)) {
    await page.keyboard.press('ArrowRight');
    await expect(page.getByRole('tab', { name, exact: true, selected: true })).toBeFocused();
    const panel = page.getByRole('tabpanel', { name, exact: true });
    await expect(panel.locator('pre')).toHaveText(text);
    await expect(panel).toContainText('Same hits');
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    await expect(panel).toContainText('Copied');
    await page.keyboard.press('Shift+Tab');
  }
  expect(await copied.jsonValue()).toEqual(Object.values(forms));

  for (const [key, name] of [
    ['ArrowRight', 'Query DSL'],
    ['ArrowLeft', 'EQL'],
    ['Home', 'Query DSL'],
    ['End', 'EQL'],
  ] as const) {
    await page.keyboard.press(key);
    await expect(page.getByRole('tab', { selected: true })).toHaveText(name);
  }

  await bar.fill(`${QUERY} and (`);
  await expect(page.getByRole('tabpanel')).toContainText('From the last text that compiled');
  await expect(page.getByRole('tabpanel').locator('pre')).toHaveText(forms.EQL);
});

for (const theme of ['light', 'dark'] as const) {
  test(`notes what each form cannot say, in ${theme}`, async ({ page }) => {
    const { bar } = await Playground.open(page, { theme });
    const panel = page.getByRole('tabpanel');
    const notes = panel.getByRole('list', { name: 'Notes' }).getByRole('listitem');
    await bar.fill('items:{ name:lamp } or winlog.task:Logon');
    await bar.input.blur();

    await page.getByRole('tab', { name: 'Lucene' }).click();
    await expect(panel).toContainText('Hits may differ');
    await expect(notes).toHaveText([/^Warning Lucene cannot search nested fields/]);

    await page.getByRole('tab', { name: 'ES|QL' }).click();
    await expect(panel.locator('pre')).toHaveText(
      'WHERE KQL("items: { name: lamp }") OR QSTR("winlog.task:Logon")',
    );
    await expect(panel).toContainText('Same hits');
    await expect(notes).toHaveText([/^Note The index pattern has no field winlog\.task/]);

    await page.getByRole('tab', { name: 'EQL', exact: true }).click();
    await expect(panel).toContainText('Hits may differ');
    await expect(notes).toHaveText([/^Warning EQL cannot run this search of nested/, /^Note/]);
    expect(await axeViolations(page)).toEqual([]);
  });
}

test('offers KQL for a query in Lucene', async ({ page }) => {
  const { bar } = await Playground.open(page);
  await bar.fill('url.extension:css or tags:*');
  await page.getByRole('tab', { name: 'Lucene' }).click();
  await bar.languageSwitch.click();
  await expect(page.getByRole('tab', { selected: true })).toHaveText('KQL');
  await expect(page.getByRole('tabpanel').locator('pre')).toHaveText('url.extension:css or tags:*');
});

import { expect } from '@playwright/test';
import { browserNames, findBrowser } from '../../scripts/browsers.js';
import { test } from './testing/orca.js';

for (const name of browserNames) {
  test(`Orca says one plain sentence for each event in ${name}`, async ({
    orca,
    playwright,
    appUrl,
  }) => {
    const { channel, launchOptions } = findBrowser(name, process.env, { headless: false }) ?? {};
    const browser = await playwright[name].launch({
      ...launchOptions,
      channel,
      headless: false,
      args: name === 'chromium' ? ['--force-renderer-accessibility'] : [],
      env: { ...process.env, ACCESSIBILITY_ENABLED: '1', GNOME_ACCESSIBILITY: '1' },
    });
    const expectSaid = (sentence: RegExp) =>
      expect.poll(() => orca.speech()).toContainEqual(expect.stringMatching(sentence));
    try {
      const page = await browser.newPage();
      await page.goto(appUrl);
      await page.evaluate(() => app.render(app.bar()));
      await page.getByRole('combobox').click();
      await expectSaid(/Search query/);

      orca.type('response:');
      await expectSaid(/^Suggestions: 2\./);
      orca.press('Down');
      await expectSaid(/^200, Documents: 3/);
      orca.press('Return');

      orca.type(' and extention:css');
      await expectSaid(
        /^Warning: There is no field .*extension.* Press Alt\+Enter for the fix: Change to extension\.$/,
      );
      expect(orca.speech().find((said) => said.includes('Change to'))).toMatch(/^Warning/);
      orca.press('alt+Return');
      await expectSaid(/^Fix applied: Change to extension\.$/);

      orca.type(' and ');
      for (let times = 0; times < 2; times++) {
        orca.press('Return');
        await expectSaid(/^Error: Add a clause after/);
      }
      orca.press('alt+Return');
      await expectSaid(/^Fix applied/);

      orca.press('Tab');
      await expectSaid(/Clear the query/);
      orca.press('Tab');
      await expectSaid(/Switch to Lucene/);
      orca.press('space');
      await expectSaid(/^The language is now Lucene\.$/);
    } finally {
      await browser.close();
    }
  });
}

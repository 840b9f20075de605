import { expect } from '@playwright/test';
import { test } from './testing/app.js';
import type { Bar } from './testing/bar.js';

const recent = (bar: Bar) => bar.list.locator('[data-kind=history] .kql-option-label');

async function submit(bar: Bar, ...texts: string[]) {
  for (const text of texts) {
    await bar.fill(text);
    await bar.press('Enter');
  }
  await bar.fill('');
}

test('stores nothing without a key', async ({ page, bar, show }) => {
  await show();
  await submit(bar, 'bytes:1');
  await expect(bar.labels.first()).toHaveText('bytes');
  expect(await page.evaluate(() => localStorage.length + sessionStorage.length)).toBe(0);
});

test('offers valid queries again after a reload, newest first', async ({ page, bar, show }) => {
  await show({ historyKey: 'one' });
  await submit(bar, 'bytes:1', 'bytes:(', 'secure:true');
  await page.reload();
  await show({ historyKey: 'one' });
  await bar.input.click();
  await expect(recent(bar)).toHaveText(['secure:true', 'bytes:1']);
  await bar.type('s:');
  await bar.option('bytes:1').click();
  await bar.expectText('bytes:1');
});

test('keeps languages and keys apart', async ({ bar, show }) => {
  await show({ historyKey: 'one' });
  await submit(bar, 'bytes:1');
  await bar.languageSwitch.click();
  await submit(bar, 'bytes:2');
  await expect(recent(bar)).toHaveText(['bytes:2']);
  await show({ historyKey: 'two' });
  await expect(bar.labels.first()).toHaveText('bytes');
  await expect(recent(bar)).toHaveText([]);
});

test('removes one by key or by pointer, or all at once', async ({ bar, show }) => {
  await show({ historyKey: 'one' });
  await submit(bar, 'a', 'b', 'c', 'd');
  await bar.press('ArrowDown', 'Shift+Delete');
  await bar.option('b').locator('.kql-remove').click();
  await expect(recent(bar)).toHaveText(['c', 'a']);
  await bar.press('ArrowDown', 'ArrowDown', 'ArrowDown', 'Enter');
  await expect(bar.labels.first()).toHaveText('bytes');
  await bar.expectText('');
});

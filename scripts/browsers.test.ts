import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { findBrowser } from './browsers.js';

const PATH = mkdtempSync(join(tmpdir(), 'browsers-'));
for (const name of ['google-chrome', 'firefox', 'mine']) writeFileSync(join(PATH, name), '');
afterAll(() => rmSync(PATH, { recursive: true }));

it('finds a browser on the PATH', () => {
  expect(findBrowser('chromium', { PATH })?.launchOptions).toEqual({
    executablePath: join(PATH, 'google-chrome'),
  });
  expect(findBrowser('firefox', { PATH })?.channel).toBe('moz-firefox');
});

it('prefers the setting', () => {
  const executablePath = join(PATH, 'mine');
  expect(findBrowser('chromium', { PATH, CHROMIUM_PATH: executablePath })?.launchOptions).toEqual({
    executablePath,
  });
});

it('refuses a setting that names no file', () => {
  expect(() => findBrowser('firefox', { PATH, FIREFOX_PATH: join(PATH, 'gone') })).toThrow(
    'FIREFOX_PATH names no file',
  );
});

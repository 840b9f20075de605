import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, firefox, type PlaywrightWorkerOptions } from '@playwright/test';

/** The browsers that the tests run in. */
export const browserNames = ['chromium', 'firefox'] as const;

/** One of `browserNames`. */
export type BrowserName = (typeof browserNames)[number];

/** The Playwright options that start a browser. */
export type Launch = Partial<
  Pick<PlaywrightWorkerOptions, 'browserName' | 'channel' | 'launchOptions'>
>;

const browsers = {
  chromium: {
    setting: 'CHROMIUM_PATH',
    commands: ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'],
    // It draws no window, and so opens a page far sooner.
    headlessCommands: ['chromium-headless-shell'],
    bundled: chromium,
    channel: undefined,
  },
  firefox: {
    setting: 'FIREFOX_PATH',
    commands: ['firefox-esr', 'firefox'],
    headlessCommands: [],
    bundled: firefox,
    // A stock Firefox lacks Playwright's patches, and is driven over WebDriver BiDi.
    channel: 'moz-firefox',
  },
};

function onPath(commands: readonly string[], path = ''): string | undefined {
  const folders = path.split(delimiter).filter(Boolean);
  return commands
    .flatMap((command) => [command, `${command}.exe`])
    .flatMap((file) => folders.map((folder) => join(folder, file)))
    .find((file) => existsSync(file));
}

/** Looks for a browser in its setting, then on the PATH, then among Playwright's own. */
export function findBrowser(
  browserName: BrowserName,
  env: NodeJS.ProcessEnv = process.env,
  { headless = true } = {},
): Launch | undefined {
  const { setting, commands, headlessCommands, bundled, channel } = browsers[browserName];
  const chosen = env[setting];
  if (chosen && !existsSync(chosen)) throw new Error(`${setting} names no file: ${chosen}`);
  const executablePath =
    chosen || onPath([...(headless ? headlessCommands : []), ...commands], env.PATH);
  if (executablePath) return { browserName, channel, launchOptions: { executablePath } };
  return existsSync(bundled.executablePath()) ? { browserName } : undefined;
}

// Installs what the browser tests lack: one browser on a developer's machine, both in CI.
import { execSync } from 'node:child_process';
import { browserNames, findBrowser } from './browsers.js';

const missing = browserNames.filter((name) => !findBrowser(name));
const hasNone = missing.length === browserNames.length;
const wanted = process.env.CI ? missing : hasNone ? ['chromium'] : [];

if (wanted.length) {
  try {
    execSync(`playwright install ${wanted.join(' ')}`, { stdio: 'inherit' });
  } catch {
    console.error(
      `Could not install ${wanted.join(' and ')}. Install it with your system's package manager, ` +
        'or set CHROMIUM_PATH or FIREFOX_PATH.',
    );
    process.exit(1);
  }
} else if (missing.length) console.warn(`Not found, so not tested: ${missing.join(', ')}.`);

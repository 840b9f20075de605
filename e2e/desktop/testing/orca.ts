import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { test as base } from './desktop.js';

/** Orca buffers its log, which would hide what it said last. */
const CUSTOMIZATIONS = 'import orca.debug\norca.debug.debugFile.reconfigure(line_buffering=True)\n';

/** A running Orca, and the keyboard that it listens to. */
class Orca {
  private heard = 0;

  constructor(private readonly log: string) {}

  readLog() {
    return existsSync(this.log) ? readFileSync(this.log, 'utf8') : '';
  }

  /** What Orca has said since the last key, one utterance each. */
  speech() {
    const lines = this.readLog()
      .slice(this.heard)
      .matchAll(/SPEECH OUTPUT: '(.*?)'\s*(?:voice=|\{|None|$)/gm);
    return [...lines].map(([, text]) => text!.trim());
  }

  /** Sends keys through the X server, since Orca does not see those of a browser's driver. */
  private send(...parameters: string[]) {
    this.heard = this.readLog().length;
    execFileSync('xdotool', parameters);
  }

  press(key: string) {
    this.send('key', key);
  }

  type(text: string) {
    this.send('type', '--delay', '60', text);
  }
}

/** Tests with the Orca screen reader running. */
export const test = base.extend<object, { orca: Orca }>({
  orca: [
    async ({ start }, use) => {
      const home = mkdtempSync(join(tmpdir(), 'kql-orca-'));
      mkdirSync(join(home, 'orca'));
      writeFileSync(join(home, 'orca', 'orca-customizations.py'), CUSTOMIZATIONS);
      const log = join(home, 'log');
      await start('/usr/libexec/at-spi-bus-launcher', ['--launch-immediately']);
      await start('orca', ['--debug-file', log], { XDG_DATA_HOME: home });
      const orca = new Orca(log);
      await expect.poll(() => orca.speech(), { timeout: 60_000 }).toContain('Screen reader on.');
      await use(orca);
      rmSync(home, { recursive: true, force: true });
    },
    { scope: 'worker', timeout: 120_000 },
  ],
});

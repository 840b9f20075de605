// Measures key presses in Chromium, in our bar and in plain CodeMirror, turn and turn about.
import { fileURLToPath } from 'node:url';
import { chromium, type Page } from '@playwright/test';
import { build, type Rolldown } from 'vite';
import { findBrowser } from '../../scripts/browsers.js';
import project from '../../vite.config.js';
import { report } from '../measure.js';
import { fieldNames, longList, middleOfList } from './inputs.js';
import type { Bench, Contender } from './page.js';

declare const bench: Bench;

const NAMES_TYPED = 12;
const WORDS_TYPED = 10;
const WORD = 'primary1';
const KEY_INTERVAL = 100;
/** Long enough for the checks, the suggestions and the provider's values to have run. */
const PAUSE = 1600;

async function bundlePage(): Promise<string> {
  const { plugins, resolve } = project;
  const input = fileURLToPath(new URL('page.tsx', import.meta.url));
  const result = await build({
    configFile: false,
    logLevel: 'error',
    plugins,
    resolve,
    build: { write: false, rolldownOptions: { input, output: { format: 'iife' } } },
  });
  return (result as Rolldown.RolldownOutput).output[0].code;
}

const script = await bundlePage();
const launch = findBrowser('chromium');
if (!launch) throw new Error('The browser benchmarks need Chromium. Set CHROMIUM_PATH.');
const browser = await chromium.launch(launch.launchOptions);

async function open(contender: Contender, text = '', cursor = 0): Promise<Page> {
  const page = await browser.newPage();
  await page.setContent('<!doctype html><body>');
  await page.addScriptTag({ content: script });
  await page.evaluate((given) => bench.mount(...given), [contender, text, cursor] as const);
  await page.waitForTimeout(PAUSE);
  return page;
}

/** Types a field name, and gives the time from each key to the updated list. */
async function timeLists(page: Page, round: number): Promise<number[]> {
  const times: number[] = [];
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.press('Backspace');
  await page.waitForTimeout(KEY_INTERVAL);
  for (const key of fieldNames[(round * 7919) % fieldNames.length] ?? '') {
    await page.evaluate(() => bench.watchList());
    await page.keyboard.press(key);
    times.push(await page.evaluate(() => bench.nextList));
    await page.waitForTimeout(KEY_INTERVAL);
  }
  return times;
}

/**
 * Types a word and pauses. Gives the main thread's processor time for each key, with an equal share
 * of what ran in the pause: that is when the bar checks and completes a long query.
 */
async function timeWork(page: Page): Promise<number[]> {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  let spent = 0;
  async function lap(wait: number): Promise<number> {
    await new Promise((resolve) => setTimeout(resolve, wait));
    const { metrics } = await session.send('Performance.getMetrics');
    const before = spent;
    spent = 1000 * (metrics.find(({ name }) => name === 'TaskDuration')?.value ?? NaN);
    return spent - before;
  }
  await lap(0);
  const times: number[] = [];
  for (const key of WORD) {
    await page.keyboard.press(key);
    times.push(await lap(KEY_INTERVAL));
  }
  const inPause = await lap(PAUSE);
  await session.detach();
  const isTyped = await page.evaluate((word) => {
    const state = bench.view?.state;
    return state?.sliceDoc(0, state.selection.main.head).endsWith(word);
  }, WORD);
  if (!isTyped) throw new Error('The keys did not reach the editor.');
  return times.map((time) => time + inPause / times.length);
}

const p95 = (times: number[]): number =>
  times.toSorted((a, b) => a - b)[Math.floor(times.length * 0.95)] ?? NaN;

interface Pair {
  title: string;
  /** Our page, then the other. */
  pages: Page[];
  rounds: number;
  measure(page: Page, round: number): Promise<number[]>;
}

async function compare({ title, pages, rounds, measure }: Pair): Promise<void> {
  const samples = pages.map((): number[] => []);
  // Round 0 warms up.
  for (let round = 0; round <= rounds; round++) {
    for (const [index, page] of pages.entries()) {
      const times = await measure(page, round);
      if (round) samples[index]?.push(...times);
    }
  }
  const [ours = NaN, theirs = NaN] = samples.map(p95);
  const detail = `${ours.toFixed(1)} ms against ${theirs.toFixed(1)} ms, times as long`;
  report(`${title}, p95 of ${samples[0]?.length} keys`, detail, ours / theirs, { atMost: 1.25 });
  for (const page of pages) await page.close();
}

try {
  await compare({
    title: 'Key press to updated list, 10,000 fields',
    pages: [await open('bar'), await open('completing')],
    rounds: NAMES_TYPED,
    measure: timeLists,
  });
  await compare({
    title: 'Main-thread work for a key press in a 160 kB or-list, checks included',
    pages: [await open('bar', longList, middleOfList), await open('plain', longList, middleOfList)],
    rounds: WORDS_TYPED,
    measure: timeWork,
  });
} finally {
  await browser.close();
}

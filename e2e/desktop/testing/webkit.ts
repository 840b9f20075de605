import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { expect } from '@playwright/test';
import { test as base } from './desktop.js';

/** The codes that WebDriver has for keys without a character. */
export const keys = {
  tab: '\uE004',
  enter: '\uE007',
  alt: '\uE00A',
  escape: '\uE00C',
  down: '\uE015',
};

function findMiniBrowser() {
  const found = readdirSync('/usr/lib')
    .flatMap((folder) =>
      ['4.1', '4.0'].map((api) => `/usr/lib/${folder}/webkit2gtk-${api}/MiniBrowser`),
    )
    .find(existsSync);
  const path = process.env.WEBKIT_PATH ?? found;
  if (!path) throw new Error('Install webkit2gtk-driver, or set WEBKIT_PATH to its MiniBrowser.');
  return path;
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

async function send(url: string, body?: object, method = 'POST') {
  const { value } = await (await fetch(url, { method, body: JSON.stringify(body) })).json();
  if (value?.error) throw new Error(`${value.error}: ${value.message}`);
  return value;
}

/** The few commands of W3C WebDriver that the tests need. Playwright drives only its own WebKit. */
class Session {
  constructor(readonly url: string) {}

  /** Runs a function in the page. */
  evaluate<Given, Result>(work: (given: Given) => Result, given?: Given): Promise<Result> {
    return send(`${this.url}/execute/sync`, {
      script: `return (${work})(arguments[0])`,
      args: [given ?? null],
    });
  }

  texts(selector: string) {
    return this.evaluate(
      (css) => [...document.querySelectorAll(css)].map((each) => each.textContent),
      selector,
    );
  }

  /** Presses keys one after another, while `held` is down. */
  async type(text: string, held?: string) {
    const presses = [...text].flatMap((value) => [
      { type: 'keyDown', value },
      { type: 'keyUp', value },
    ]);
    const actions = held
      ? [{ type: 'keyDown', value: held }, ...presses, { type: 'keyUp', value: held }]
      : presses;
    await send(`${this.url}/actions`, { actions: [{ type: 'key', id: 'keyboard', actions }] });
  }

  /** Clicks with the pointer, which fails if something covers the element. */
  async click(selector: string) {
    const found = await send(`${this.url}/element`, { using: 'css selector', value: selector });
    await send(`${this.url}/element/${Object.values(found)[0]}/click`, {});
  }

  async screenshot() {
    return Buffer.from(await send(`${this.url}/screenshot`, undefined, 'GET'), 'base64');
  }
}

/** Tests in WebKitGTK, on the page of the test application. */
export const test = base.extend<{ webkit: Session }>({
  async webkit({ start, appUrl }, use) {
    const port = await freePort();
    const driver = `http://127.0.0.1:${port}`;
    await start('WebKitWebDriver', [`--port=${port}`], { WEBKIT_DISABLE_COMPOSITING_MODE: '1' });
    await expect(() => send(`${driver}/status`, undefined, 'GET')).toPass({ timeout: 20_000 });
    const browser = { binary: findMiniBrowser(), args: ['--automation'] };
    const capabilities = { alwaysMatch: { 'webkitgtk:browserOptions': browser } };
    const { sessionId } = await send(`${driver}/session`, { capabilities });
    const session = new Session(`${driver}/session/${sessionId}`);
    await send(`${session.url}/url`, { url: appUrl });
    // WebKit's driver does not wait for the chunks that the page imports.
    await expect.poll(() => session.evaluate(() => 'app' in window)).toBe(true);
    await use(session);
    await send(session.url, undefined, 'DELETE');
  },
});

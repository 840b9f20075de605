import { expect, type Page } from '@playwright/test';
import { test } from './testing/app.js';
import { Bar } from './testing/bar.js';

/** Expects the list right under the bar, and its last option to be there to click. */
async function expectListUnder(bar: Bar) {
  await bar.input.click();
  await expect(bar.option('time')).toBeVisible();
  await expect.poll(() => sideOf(bar)).toBe('below');
  await bar.option('time').click();
  await bar.expectText('time');
}

/** Which side of the frame the list is on, if it is close to it and within its width. */
function sideOf(bar: Bar) {
  return bar.root.evaluate((root) => {
    const box = root.querySelector('.kql-box')!.getBoundingClientRect();
    const list = root.querySelector('[role=listbox]')?.getBoundingClientRect();
    if (!list || list.left < box.left - 1 || list.right > box.right + 1) return 'beside';
    const gaps = { above: box.top - list.bottom, below: list.top - box.bottom };
    return Object.entries(gaps).find(([, gap]) => gap > 0 && gap < 8)?.[0] ?? gaps;
  });
}

const styleRoot = (page: Page, css: string) =>
  page.evaluate(
    (text) => void (document.querySelector<HTMLElement>('#root')!.style.cssText = text),
    css,
  );

test('in a parent that is transformed and hides its overflow', async ({ page, bar, show }) => {
  await styleRoot(
    page,
    'transform:translate(70px,30px);overflow:hidden;contain:paint;width:500px;height:45px',
  );
  await show();
  await expectListUnder(bar);
});

test('in a tall flex parent, which stretches the root', async ({ page, bar, show }) => {
  await styleRoot(page, 'display:flex;height:300px');
  await show({ style: { width: 500 } });
  await expectListUnder(bar);
});

test('in a dialog, which Escape reaches only once the list is closed', async ({
  page,
  bar,
  show,
}) => {
  await page.evaluate(() => {
    const dialog = document.body.appendChild(document.createElement('dialog'));
    dialog.style.cssText = 'width:500px;margin-top:20px';
    dialog.showModal();
    app.container = dialog;
    document.addEventListener('keydown', ({ key }) => (document.title += ` ${key}`));
  });
  await show();
  await expectListUnder(bar);
  await bar.press('Escape');
  await expect(bar.list).toBeHidden();
  await expect(page.locator('dialog')).toBeVisible();
  await bar.press('Escape');
  await expect(page.locator('dialog')).toBeHidden();
  await expect(page).toHaveTitle('Test Escape');
});

test('in a shadow root', async ({ page, bar, show }) => {
  await page.evaluate(() => {
    const shadow = app.container.attachShadow({ mode: 'open' });
    app.container = shadow.appendChild(document.createElement('div'));
  });
  await show();
  await expect(page.locator('.kql-box')).toHaveCSS('border-radius', '8px');
  await expectListUnder(bar);
  await bar.type(':(');
  await bar.expectText('time:()');
});

test('in an iframe that the page renders into', async ({ page, show }) => {
  await page.evaluate(async () => {
    const frame = Object.assign(document.createElement('iframe'), {
      width: 600,
      height: 400,
      srcdoc: '<div></div>',
    });
    await new Promise((resolve) => (document.body.appendChild(frame).onload = resolve));
    app.container = frame.contentDocument!.querySelector('div')!;
  });
  await show();
  const bar = new Bar(page.frameLocator('iframe'));
  await expect(bar.root.locator('.kql-box')).toHaveCSS('border-radius', '8px');
  await expectListUnder(bar);
});

test('opens upward at the foot of the screen, and follows a scroll', async ({
  page,
  bar,
  show,
}) => {
  await styleRoot(page, 'width:500px;margin:calc(100vh - 150px) 0 100vh');
  await show();
  await bar.input.focus();
  await page.evaluate(() => scrollTo(0, 0));
  await expect.poll(() => sideOf(bar)).toBe('above');
  await page.evaluate(() => scrollBy(0, 400));
  await expect.poll(() => sideOf(bar)).toBe('below');
});

import { expect, type Locator, type Page } from '@playwright/test';
import { axeViolations } from '../browser/testing/axe.js';
import { Bar } from '../browser/testing/bar.js';
import { htmlFor, run, serve, test as base } from './testing/project.js';

const main = `
  import MuiDialog from '@mui/material/Dialog';
  import MuiPopover from '@mui/material/Popover';
  import * as Dialog from '@radix-ui/react-dialog';
  import * as Popover from '@radix-ui/react-popover';
  import { QueryBar, documentsProvider } from 'kql-query-bar';
  import { useState } from 'react';
  import { createRoot } from 'react-dom/client';

  const { host, css, className } = Object.fromEntries(new URLSearchParams(location.search));
  if (css === 'bootstrap') await import('bootstrap/dist/css/bootstrap.css');
  if (css === 'tailwind') await import('./tailwind.css');

  const bar = <QueryBar className={className} provider={documentsProvider([{ response: 404, method: 'GET' }])} />;
  function Mui({ Part }) {
    const [open, setOpen] = useState(true);
    return <Part open={open} onClose={() => setOpen(false)} anchorEl={document.body}><div style={{ width: 500 }}>{bar}</div></Part>;
  }
  const hosts = {
    'a Radix dialog': <Dialog.Root defaultOpen><Dialog.Portal><Dialog.Overlay /><Dialog.Content><Dialog.Title>Edit</Dialog.Title>{bar}</Dialog.Content></Dialog.Portal></Dialog.Root>,
    'a Radix popover': <Popover.Root defaultOpen><Popover.Trigger>Edit</Popover.Trigger><Popover.Portal><Popover.Content style={{ width: 500 }}>{bar}</Popover.Content></Popover.Portal></Popover.Root>,
    'a MUI dialog': <Mui Part={MuiDialog} />,
    'a MUI popover': <Mui Part={MuiPopover} />,
  };
  createRoot(document.querySelector('#root')).render(hosts[host] ?? <main><h1>Search</h1>{bar}</main>);`;

const UTILITIES = 'mt-4 text-lg! [--kql-radius:0px] [&_.kql-box]:border-4!';

const test = base.extend<
  { open(parameters: Record<string, string>): Promise<Bar> },
  { appUrl: string }
>({
  appUrl: [
    async ({ createProject }, use) => {
      const systems = [
        '@radix-ui/react-dialog@1',
        '@radix-ui/react-popover@1',
        '@mui/material@9',
        '@emotion/react@11',
        '@emotion/styled@11',
        'bootstrap@5',
        'tailwindcss@4',
        '@tailwindcss/vite@4',
      ];
      const root = createProject(['react', 'react-dom', 'vite', ...systems], {
        'index.html': `${htmlFor('main.jsx')}<html lang="en"><title>Search</title>`,
        'main.jsx': main,
        'tailwind.css': `@import "tailwindcss" source(none); @source inline("${UTILITIES}");`,
        'vite.config.js': `import tailwind from '@tailwindcss/vite'; export default { plugins: [tailwind()] };`,
      });
      run('npx vite build', root);
      const server = await serve(root);
      await use(server.url);
      await server.close();
    },
    { scope: 'worker', timeout: 600_000 },
  ],
  open: ({ page, appUrl }, use) =>
    use(async (parameters) => {
      await page.goto(`${appUrl}?${new URLSearchParams(parameters)}`);
      return new Bar(page);
    }),
});

for (const host of ['a Radix dialog', 'a Radix popover', 'a MUI dialog', 'a MUI popover']) {
  test(`in ${host}, Escape closes the list or the help first, and a row can be clicked`, async ({
    page,
    open,
  }) => {
    const bar = await open({ host });
    await bar.type('res');
    await bar.option('response').click();
    await expect(bar.list).toBeVisible();
    await page.keyboard.press('Escape');
    await expect(bar.list).toBeHidden();
    await bar.root.locator('.kql-help').click();
    await expect(bar.root.getByRole('dialog')).toBeFocused();
    await page.keyboard.press('Escape');
    await expect(bar.root.getByRole('dialog')).toBeHidden();
    await bar.expectText('response');
    await page.keyboard.press('Escape');
    await expect(bar.root).toHaveCount(0);
  });
}

const looks = (part: Locator) =>
  part.first().evaluate((element) => {
    const { color, backgroundColor, paddingLeft } = getComputedStyle(element);
    return { color, backgroundColor, paddingLeft };
  });

async function showFixAndList(bar: Bar, page: Page) {
  await bar.fill('respnse:404 and method:GET');
  await expect(bar.message).toContainText('Alt+Enter');
  const hint = await looks(page.locator('.kql-key'));
  await bar.type(' and me');
  return [hint, await looks(page.locator('.cm-completionMatchedText'))];
}

test('Bootstrap changes neither the fix hint nor a suggested name', async ({ page, open }) => {
  const plain = await showFixAndList(await open({}), page);
  expect(await showFixAndList(await open({ css: 'bootstrap' }), page)).toEqual(plain);
  await expect(page.locator('h1')).toHaveCSS('font-weight', '500');
});

test('under a dark class the message can be read, and under a light one within it too', async ({
  page,
  open,
}) => {
  const bar = await open({ css: 'tailwind' });
  await page.addStyleTag({
    content: '.dark{background:#000;color:#fff}.light{background:#fff;color:#000}',
  });
  await bar.fill('respnse:404');
  for (const [part, name] of [
    ['html', 'dark'],
    ['main', 'light'],
  ] as const) {
    await page.locator(part).evaluate((element, added) => element.classList.add(added), name);
    await expect(bar.message).toHaveCSS('color-scheme', name);
    expect(await axeViolations(page)).toEqual([]);
  }
});

test('Tailwind’s utilities apply as the docs say', async ({ open }) => {
  const bar = await open({ css: 'tailwind', className: UTILITIES });
  await expect(bar.root).toHaveCSS('margin-top', '16px');
  await expect(bar.input).toHaveCSS('font-size', '18px');
  await expect(bar.root.locator('.kql-box')).toHaveCSS('border-radius', '0px');
  await expect(bar.root.locator('.kql-box')).toHaveCSS('border-top-width', '4px');
});

import { expect } from '@playwright/test';
import { examplesIn, run, test } from './testing/project.js';

const example = examplesIn('docs/testing.md')[0]!.replace(/.*Leave this out in Jest.*/, '');

const further = `
  import { QueryBar as LazyQueryBar } from 'kql-query-bar/lazy';
  import { SavedQueries } from 'kql-query-bar';
  import { cleanup } from '@testing-library/react';

  beforeEach(() => { console.error = (...given) => { throw new Error(given.join(' ')); }; });
  afterEach(cleanup);

  it('opens the dialog of saved queries', async () => {
    render(<SavedQueries store="test" current={{ query: { query: 'a', language: 'kuery' } }} onOpen={() => {}} />);
    await userEvent.click(screen.getByRole('button', { name: 'Saved queries' }));
    await screen.findByRole('dialog');
  });

  for (const Bar of [QueryBar, LazyQueryBar]) {
    for (const delay of [0, null]) {
      it('pairs, deletes, moves, pastes, takes Tab and fixes', async () => {
        const user = userEvent.setup({ delay });
        let text = '';
        render(<Bar provider={provider} checkDelay={0} onChange={({ query }) => (text = query)} />);
        await user.click(screen.getByLabelText('Search query'));
        await screen.findByRole('option', { name: /^status/ }, { timeout: 20_000 });
        await user.keyboard('sta{Tab}:("2x{Backspace}0" or 4){ArrowLeft}');
        await user.paste('04');
        expect(text).toBe('status:("20" or 404)');
        await user.keyboard('{Control>}a{/Control}statsu:1{Escape}');
        await user.click(await screen.findByRole('button', { name: 'Change to status' }));
        expect(text).toBe('status:1');
      }, 60_000);
    }
  }`;

test('Jest and Vitest drive the bar with one import', ({ createProject }) => {
  const folder = createProject(
    [
      'react',
      'react-dom',
      'esbuild',
      'vitest',
      'jest@29',
      'jest-environment-jsdom@29',
      'jsdom@26',
      'happy-dom@21',
      '@testing-library/dom',
      '@testing-library/react',
      '@testing-library/user-event',
    ],
    { 'docs.test.tsx': example, 'further.test.tsx': example + further },
  );
  // This stands for the host's Babel or ts-jest, which leave node_modules alone.
  run(
    'npx esbuild *.test.tsx --jsx=automatic --format=cjs --outdir=jest --out-extension:.js=.cjs',
    folder,
  );
  expect(run(`npx jest --env=jsdom --testMatch '**/jest/*.cjs'`, folder)).toMatch(
    /Tests: +7 passed, 7 total/,
  );
  const vitest = `npx vitest run --globals --exclude 'jest/**' --environment`;
  expect(run(`${vitest} jsdom tsx`, folder)).toMatch(/Tests +7 passed \(7\)/);
  expect(run(`${vitest} happy-dom docs.test.tsx`, folder)).toMatch(/Tests +1 passed \(1\)/);
});

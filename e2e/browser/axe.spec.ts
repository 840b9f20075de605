import { expect, test } from '@playwright/test';
import { axeViolations } from './testing/axe.js';
import { Bar } from './testing/bar.js';
import { openStory } from './testing/story.js';

interface StoryIndex {
  entries: Record<string, { id: string; type: string }>;
}

for (const theme of ['light', 'dark'] as const) {
  test(`no story has an axe violation in ${theme}, with the list closed or open`, async ({
    page,
    request,
  }) => {
    const { entries }: StoryIndex = await (await request.get('/index.json')).json();
    const ids = Object.values(entries).flatMap(({ id, type }) => (type === 'story' ? id : []));
    expect(ids).toContain('query-bar-basics--default');
    test.setTimeout(ids.length * 60_000);

    for (const id of ids) {
      await test.step(id, async () => {
        await openStory(page, id, { theme });
        expect.soft(await axeViolations(page), `${id}, closed`).toEqual([]);
        const bar = new Bar(page);
        const editable = bar.input.and(page.locator('[contenteditable=true]:not([aria-readonly])'));
        if (!(await editable.isVisible())) return;
        await bar.fill('');
        await expect(bar.list).toBeVisible();
        await bar.press('ArrowDown');
        expect.soft(await axeViolations(page), `${id}, open`).toEqual([]);
      });
    }
  });

  test(`what opens over a story has no axe violation in ${theme}`, async ({ page }) => {
    const bar = new Bar(page);
    const states: Record<string, () => Promise<unknown>> = {
      async 'query-bar-checks--fixes'() {
        await page.locator('.kql-diagnostic').hover();
        await page.getByRole('tooltip').waitFor();
      },
      'query-bar-basics--lucene': () => page.getByRole('button', { name: 'Lucene syntax' }).click(),
      'query-bar-appearance--in-a-dialog': () => page.getByRole('button', { name: 'Edit' }).click(),
      async 'query-bar-basics--recent-queries'() {
        await bar.press('a', 'Enter', 'Backspace', 'ArrowDown');
        await bar.option('a').waitFor();
      },
      async 'query-bar-basics--unreliable-provider'() {
        await bar.input.click();
        await page.getByRole('button', { name: 'Retry' }).waitFor();
      },
    };
    test.slow();
    for (const [id, enter] of Object.entries(states)) {
      await openStory(page, id, { theme });
      await enter();
      expect.soft(await axeViolations(page), id).toEqual([]);
    }
  });
}

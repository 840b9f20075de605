import { expect, type Page } from '@playwright/test';

/** The colour scheme and the args to open a story with. */
export interface StoryOptions {
  theme?: 'light' | 'dark';
  /** Storybook's URL form, such as `disabled:!true;placeholder:Find`. */
  args?: string;
}

/** Opens a story on its own, and waits until it has rendered. */
export async function openStory(page: Page, id: string, options: StoryOptions = {}) {
  const { theme = 'light', args = '' } = options;
  // The add-on's own axe run would collide with those of the tests.
  const globals = `theme:${theme};a11y.manual:!true`;
  await page.goto(`/iframe.html?viewMode=story&id=${id}&globals=${globals}&args=${args}`);
  await expect(page.locator('#storybook-root > main')).toBeAttached({ timeout: 45_000 });
}

import { expect, type Locator, type Page } from '@playwright/test';
import { Bar } from './bar.js';
import { openStory, type StoryOptions } from './story.js';

/** The parts of the playground, for whichever data source is chosen. */
export class Playground {
  readonly bar: Bar;
  /** The line with the number of hits. */
  readonly count: Locator;
  /** The reason why a source or a search failed. */
  readonly alert: Locator;
  private readonly page: Page;
  private readonly panel: Locator;

  static async open(page: Page, options?: StoryOptions) {
    await openStory(page, 'playground--playground', options);
    const playground = new Playground(page);
    await expect(playground.count).toContainText('hits');
    return playground;
  }

  private constructor(page: Page) {
    this.page = page;
    this.panel = page.locator('.playground-panel:not([hidden])');
    this.bar = new Bar(this.panel);
    this.count = this.panel.locator('.playground-results').getByRole('status');
    this.alert = this.panel.locator('.playground-card [role=alert]:not(:empty)');
  }

  async choose(source: string) {
    await this.page.getByRole('radio', { name: source }).check();
  }

  async connect(url: string, index: string) {
    await this.choose('Cluster');
    for (const [label, value] of [
      ['URL', url],
      ['Index', index],
    ] as const) {
      await this.panel.getByLabel(label).fill(value);
      await expect(this.panel.getByLabel(label)).toHaveValue(value);
    }
    await this.panel.getByRole('button', { name: 'Connect' }).click();
  }

  async pick(name: string, buffer: Buffer) {
    await this.choose('File');
    await this.panel.locator('[type=file]').setInputFiles({ name, mimeType: 'text/plain', buffer });
  }

  /** Drops a file on the bar: one with this text, or of this many bytes. */
  async drop(name: string, content: string | number) {
    await this.bar.input.evaluate(
      (element, { name, content }) => {
        const file = new File(
          [typeof content === 'string' ? content : new Uint8Array(content)],
          name,
        );
        const event = new Event('drop', { bubbles: true, cancelable: true });
        element.dispatchEvent(Object.assign(event, { dataTransfer: { files: [file] } }));
      },
      { name, content },
    );
  }

  async dsl() {
    return JSON.parse((await this.panel.locator('.playground-dsl pre').textContent())!);
  }

  /** The texts in one column of the hits. */
  async column(name: string) {
    const position = (await this.panel.locator('th').allTextContents()).indexOf(name) + 1;
    return this.panel.locator(`td:nth-child(${position})`).allTextContents();
  }
}

import { expect, type Locator, type Page } from '@playwright/test';

/** The parts of a query bar, as a user finds them. */
export class Bar {
  readonly root: Locator;
  readonly input: Locator;
  readonly list: Locator;
  readonly options: Locator;
  readonly labels: Locator;
  /** The message under the bar. */
  readonly message: Locator;
  readonly languageSwitch: Locator;

  /** The first bar in the scope, or the one at `index`. */
  constructor(scope: Pick<Page, 'locator'>, index = 0) {
    this.root = scope.locator('.kql-bar').nth(index);
    this.input = this.root.locator('.cm-content');
    this.list = this.root.getByRole('listbox');
    this.options = this.list.getByRole('option');
    this.labels = this.options.locator('.kql-option-label');
    this.message = this.root.locator('.kql-message');
    this.languageSwitch = this.root.locator('.kql-language');
  }

  option(label: string) {
    const exact = new RegExp(`^${label.replace(/[^\w\s]/g, '\\$&')}$`);
    return this.labels.filter({ hasText: exact }).locator('..');
  }

  /** Focuses the bar if need be, and types key by key. */
  async type(text: string) {
    await this.input.pressSequentially(text);
  }

  async press(...keys: string[]) {
    for (const key of keys) await this.input.press(key);
  }

  /** Replaces the whole text in one edit. */
  async fill(text: string) {
    await this.press('ControlOrMeta+a');
    await (text ? this.paste(text) : this.press('Backspace'));
  }

  /** Replaces the whole text, and submits it with the button. */
  async search(text: string) {
    await this.fill(text);
    await this.root.getByRole('button', { name: 'Search', exact: true }).click();
  }

  async paste(text: string) {
    await this.input.focus();
    await this.input.evaluate((element, pasted) => {
      const event = new Event('paste', { bubbles: true, cancelable: true });
      // Firefox empties the data of a ClipboardEvent that a script makes.
      element.dispatchEvent(Object.assign(event, { clipboardData: { getData: () => pasted } }));
    }, text);
  }

  /** The text on screen, without the placeholder. */
  text() {
    return this.input.evaluate((element) =>
      [...element.querySelectorAll('.cm-line')]
        .map((line) => (line.querySelector('.cm-placeholder') ? '' : line.textContent))
        .join('\n'),
    );
  }

  async expectText(text: string) {
    await expect.poll(() => this.text()).toBe(text);
  }
}

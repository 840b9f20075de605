import { expect, type Locator, type Page } from '@playwright/test';

/** Replaces a field's text by keys. In a stock Firefox, `fill` leaves the dialog's fields empty. */
export async function retype(field: Locator, text: string) {
  await field.press('ControlOrMeta+a');
  await field.page().keyboard.type(text);
}

/** The saved-queries dialog, as a user finds it. */
export class SavedDialog {
  readonly opener: Locator;
  readonly root: Locator;
  readonly name: Locator;
  readonly titles: Locator;
  readonly status: Locator;
  readonly alert: Locator;

  constructor(readonly page: Page) {
    this.opener = page.getByRole('button', { name: 'Saved queries' });
    this.root = page.getByRole('dialog', { name: 'Saved queries' });
    this.name = this.root.getByLabel('Save the current search as');
    this.titles = this.root.locator('.kql-saved-open');
    this.status = this.root.locator('[role=status]');
    this.alert = this.root.locator('[role=alert]');
  }

  button(name: string) {
    return this.root.getByRole('button', { name, exact: true });
  }

  async save(title: string) {
    await retype(this.name, title);
    await this.name.press('Enter');
    await expect(this.status).toContainText(`“${title}”`);
  }

  async import(content: string | Buffer) {
    const file = { name: 'export.ndjson', mimeType: 'text/plain', buffer: Buffer.from(content) };
    await this.root.locator('input[type=file]').setInputFiles(file);
  }

  /** Presses a button, and gives the text of the file that the page offers. */
  async download(name: string) {
    // A stock Firefox does not hand downloads to Playwright, so the link's target is read.
    const caught = await this.page.evaluateHandle(() => ({
      text: new Promise<string>((resolve) => {
        HTMLAnchorElement.prototype.click = function () {
          resolve(fetch(this.href).then((file) => file.text()));
        };
      }),
    }));
    await this.button(name).click();
    return caught.evaluate(({ text }) => text);
  }
}

import { expect } from '@playwright/test';
import { keys, test } from './testing/webkit.js';

test('types, completes, underlines, fixes, switches and submits', async ({ webkit }, testInfo) => {
  const expectText = (text: string) => expect.poll(() => webkit.texts('.cm-line')).toEqual([text]);
  const expectRows = (...labels: string[]) =>
    expect.poll(() => webkit.texts('.kql-option-label')).toEqual(labels);
  await webkit.evaluate(() => app.render(app.bar()));
  await webkit.click('.cm-content');
  await webkit.type('ext');
  await expectRows('extension');
  await webkit.type(keys.tab);
  await expectRows(':', ':*');
  await webkit.type(keys.down + keys.enter);
  await expectRows('css', 'php', 'png');
  await webkit.click('.kql-option');
  await expectText('extension:"css"');

  await webkit.type(' and respnse:200');
  await expect.poll(() => webkit.texts('.kql-diagnostic')).toEqual(['respnse']);
  const underline = await webkit.evaluate(() => {
    const style = getComputedStyle(document.querySelector('.kql-diagnostic')!);
    return [style.textDecorationLine, style.textDecorationStyle, style.textDecorationColor];
  });
  expect(underline).toEqual(['underline', 'wavy', 'rgb(143, 90, 0)']);
  await testInfo.attach('underline', { body: await webkit.screenshot(), contentType: 'image/png' });

  await webkit.type(keys.enter, keys.alt);
  await expectText('extension:"css" and response:200');
  await webkit.click('.kql-language');
  await expect
    .poll(() => webkit.texts('.cm-line'))
    .toEqual([expect.stringMatching(/^extension:"?css"? AND response:200$/)]);
  await webkit.type(keys.enter);
  await expect
    .poll(() => webkit.evaluate(() => app.calls.onSubmit))
    .toMatchObject([{ language: 'lucene' }]);
});

test('works in a modal dialog, which Escape reaches only once the list is closed', async ({
  webkit,
}) => {
  const isDialogOpen = () => webkit.evaluate(() => document.querySelector('dialog')!.open);
  await webkit.evaluate(() => {
    const dialog = document.body.appendChild(document.createElement('dialog'));
    dialog.style.cssText = 'width:500px;margin-top:20px;overflow:hidden';
    dialog.showModal();
    app.container = dialog;
    app.render(app.bar());
  });
  await webkit.click('.cm-content');
  await expect.poll(() => webkit.texts('.kql-option-label')).toContain('time');
  await webkit.click('.kql-option:nth-child(4)');
  await expect.poll(() => webkit.texts('.cm-line')).toEqual(['secure']);
  await expect.poll(() => webkit.texts('.kql-option-label')).toEqual([':', ':*']);
  await webkit.type(keys.escape);
  await expect.poll(() => webkit.texts('.kql-option')).toEqual([]);
  expect(await isDialogOpen()).toBe(true);
  await webkit.type(keys.escape);
  await expect.poll(isDialogOpen).toBe(false);
});

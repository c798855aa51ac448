// The editor in a page.

import assert from 'node:assert/strict';
import { browserTests } from './driver.js';

const test = browserTests();

test('the editor runs unsaved text, keeps it through a reload, and saves a download', async (tab) => {
  await tab.go();
  await tab.click('guide/Write a program', 'editor/Empty');
  await tab.find('editor/text');
  await tab.page.keyboard.type('lda #$5A\nsta $40\nbrk ; é');
  await tab.see('0200 A9 5A');
  await tab.page.keyboard.press('F5');
  await tab.ask('peek 40', '0040: 5A');

  await tab.click('tabs/Editor');
  await tab.page.keyboard.type('!');
  await tab.see('!');
  await tab.reload();
  await tab.see('kept from last time');
  await tab.ask('peek 40', '0040: 5A');

  await tab.click('tabs/Editor', 'editor/Save');
  const file = await tab.download(() => tab.click('chooser/Save'));
  assert.equal(file.name, 'untitled.s');
  assert.match(file.bytes.toString(), / {8}sta \$40\n {8}brk ; é!$/);
  await tab.reload();
  await tab.click('tabs/Editor', 'editor/untitled.s');
  await tab.see('0200 A9 5A');
});

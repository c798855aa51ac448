// The mouse, keys, the clipboard, sound and touch.

import assert from 'node:assert/strict';
import { browserTests, until } from './driver.js';

const test = browserTests();
const keys = (names) => names.split(' ').map((name) => `board/${name}`);
const canvasSize = (tab) => tab.page.evaluate(() => {
  const { width, height } = document.querySelector('canvas');
  return `${width}x${height}`;
});

test('the LEDs light, and keypad clicks and keys enter a program', async (tab) => {
  await tab.go();
  await until('lit LEDs', async () => await tab.glowing('board/all', 0) > 500);
  await tab.click(...keys('AD 0 3 0 0 DA A 9 +'));
  await tab.page.keyboard.type('5c+');
  await tab.page.keyboard.press('Control+a');
  await tab.page.keyboard.type('0310.e7');
  await tab.ask('peek 310', '0310: E7');
  await tab.ask('peek 300 2', '0300: A9 5C');
});

test('the picture has a pixel for each of the screen\'s, at any size', async (tab) => {
  await tab.go();
  for (const [width, height] of [[1280, 800], [1100, 700], [700, 900]]) {
    await tab.page.setViewportSize({ width, height });
    await until('the new size', async () =>
      await canvasSize(tab) === `${width * 1.5}x${height * 1.5}`);
    await tab.click('bar/Programs');
    await tab.find('menu/First steps');
    await tab.page.keyboard.press('Escape');
  }
}, { deviceScaleFactor: 1.5 });

test('the browser does not act on keys as well', async (tab) => {
  await tab.go();
  await tab.page.evaluate(() => {
    globalThis.unclaimed = [];
    addEventListener('keydown', (event) => {
      if (!event.defaultPrevented) {
        globalThis.unclaimed.push(event.key);
      }
    });
  });
  for (const key of ['Tab', 'Backspace', '/', 'F3', 'F12', 'F5', 'F5', 'Control+d', 'Control+s']) {
    await tab.page.keyboard.press(key);
  }
  await tab.find('chooser/Save');
  assert.deepEqual(await tab.page.evaluate(() => globalThis.unclaimed), []);
});

test('Tab shows the ring, Ctrl+P does not print, and the page follows the theme', async (tab) => {
  const ground = () => tab.page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  await tab.go();
  await tab.page.keyboard.press('Tab');
  await tab.find('focus/ring');
  await tab.page.keyboard.press('Space');
  await tab.find('menu/Search');
  await tab.page.keyboard.press('Escape');
  await tab.page.evaluate(() => addEventListener('keydown', (event) => {
    globalThis.claimed = event.defaultPrevented;
  }));
  await tab.page.keyboard.press('Control+p');
  await tab.find('finder/Search');
  assert.ok(await tab.page.evaluate(() => globalThis.claimed));
  await tab.page.keyboard.type('light theme\n');
  await until('a light page', async () => await ground() === 'rgb(225, 227, 232)');
});

test('the teletype takes typing and pasting, and its paper can be copied', async (tab) => {
  const clipboard = () => tab.page.evaluate(() => navigator.clipboard.readText());
  const paste = async (text, action) => {
    await tab.page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await action();
  };
  await tab.go();
  await tab.click('board/Teletype');
  await tab.ask('poke 320 11 22 33; peek 320', '0320: 11');
  await tab.click('tabs/Teletype', 'teletype/paper');
  await tab.page.keyboard.type('0320 ');
  await paste('0321 ', () => tab.page.keyboard.press('Control+v'));
  await tab.map();
  await paste('0322 ', () => tab.click('teletype/More', 'menu/Paste'));
  await until('the answers on the clipboard', async () => {
    await tab.click('teletype/More', 'menu/Copy all');
    return /0320 11.*0321 22.*0322 33/s.test(await clipboard());
  });
}, { permissions: ['clipboard-read', 'clipboard-write'] });

test('a paste that comes frames after its key, as in Firefox, arrives', async (tab) => {
  await tab.go();
  await tab.click('tabs/Debugger', 'debugger/Prompt');
  await tab.page.evaluate(() =>
    dispatchEvent(new KeyboardEvent('keydown', { key: 'v', code: 'KeyV', ctrlKey: true })));
  assert.doesNotMatch(await tab.texts(), /Nothing was pasted/);
  await tab.page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', 'came late');
    dispatchEvent(new ClipboardEvent('paste', { clipboardData }));
  });
  await tab.see('came late');
});

test('sound starts with the first click, at the generator\'s pitch', async (tab) => {
  await tab.page.addInitScript(() => {
    // Playwright's own scripts count as the user's doing.
    Object.defineProperty(navigator, 'userActivation', { value: { hasBeenActive: false } });
    const start = AudioBufferSourceNode.prototype.start;
    globalThis.heard = [];
    AudioBufferSourceNode.prototype.start = function (when) {
      globalThis.rateHz = this.buffer.sampleRate;
      globalThis.heard.push(...this.buffer.getChannelData(0));
      start.call(this, when);
    };
  });
  await tab.go('?program=funcgen');
  await tab.see('440.0 Hz');
  assert.equal(await tab.page.evaluate(() => globalThis.heard.length), 0);
  await tab.click('guide/all');
  // A busy computer leaves gaps, so this looks for any ten periods in a row.
  await until('a tone of 440 Hz', () => tab.page.evaluate(() => {
    const samples = globalThis.heard.splice(0, globalThis.heard.length > 20000 ? Infinity : 0);
    const rises = samples.flatMap((sample, i) => sample > 0 && samples[i - 1] <= 0 ? [i] : []);
    return rises.some((at, i) => Math.abs(10 * globalThis.rateHz / (rises[i + 10] - at) - 440) < 4);
  }));
});

for (const [device, width, height] of [['phone', 390, 664], ['tablet', 820, 1180]]) {
  test(`fingers work the keypad, the scope and the menus on a ${device}`, async (tab, { context }) => {
    await tab.go();
    await until('lit LEDs', async () => await tab.glowing('board/all', 0) > 500);
    const key = await tab.find('board/5');
    assert.ok(key.width >= 44 && key.height >= 26, JSON.stringify(key));
    await tab.click('bar/Programs');
    await tab.click(...device === 'phone' ? ['menu/Group', 'menu/Instruments'] : ['menu/Group Instruments']);
    await tab.click('menu/Function generator');
    await until('a trace', async () => await tab.glowing('scope/screen', 1) > 300);
    await tab.click(...keys('ST 1 2 5 A'));
    await tab.click('panes/Scope');
    await tab.see('125.0 Hz');
    await tab.click('scope/Stop');
    await tab.see('Stopped');

    await tab.click('bar/More', 'menu/Help');
    const heading = await tab.find('Window');
    const finger = await context.newCDPSession(tab.page);
    await tab.page.setViewportSize({ width: 390, height: 600 });
    const top = async () => (await tab.find('Window')).y;
    const before = await until('a smaller help', async () => await tab.map() && top());
    for (const [type, y] of [['touchStart', 400], ['touchMove', 370], ['touchMove', 340]]) {
      await finger.send('Input.dispatchTouchEvent', { type, touchPoints: [{ x: heading.x, y }] });
    }
    await finger.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await until('the help to scroll', async () => await top() < before - 50);
  }, { viewport: { width, height }, hasTouch: true, isMobile: true, deviceScaleFactor: 2 });
}

test('a touch keyboard\'s composed words and corrections arrive', async (tab, { context }) => {
  await tab.go();
  await tab.click('panes/Teletype', 'tabs/Debugger', 'debugger/Prompt');
  await tab.page.tap('#keyboard');
  assert.equal(await tab.page.getAttribute('#typing', 'inputmode'), 'text');
  const method = await context.newCDPSession(tab.page);
  for (const text of ['p', 'pe', 'pea', 'peak']) {
    await method.send('Input.imeSetComposition',
      { text, selectionStart: text.length, selectionEnd: text.length });
  }
  await tab.see('peak');
  await tab.page.keyboard.insertText('peek');
  await tab.page.keyboard.insertText(' 3456');
  await tab.page.keyboard.press('Enter');
  await tab.see('3456: 00');
}, { viewport: { width: 820, height: 1180 }, hasTouch: true, isMobile: true });

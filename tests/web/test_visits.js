// Addresses, links, reloading, storage, and working offline.

import assert from 'node:assert/strict';
import { crc32 } from 'node:zlib';
import { browserTests, until } from './driver.js';

const test = browserTests();

/** Written from the description in docs/browser.md. */
function linkOf(script) {
  const check = Buffer.alloc(4);
  check.writeUInt32LE(crc32(script));
  return `#lab1=${Buffer.concat([Buffer.from(script), check]).toString('base64url')}`;
}

const setHidden = (tab, hidden) => tab.page.evaluate((value) => {
  Object.defineProperty(document, 'hidden', { value, configurable: true });
  document.dispatchEvent(new Event('visibilitychange'));
}, hidden);

const offlineVersions = (tab) => tab.page.evaluate(async () =>
  navigator.serviceWorker.controller ? (await caches.keys()).join() : '');

test('a reload keeps the session and the settings', async (tab) => {
  await tab.go('?program=funcgen');
  await tab.see('Programs:  Function generator');
  await tab.click('bar/Sound');
  await tab.ask('poke 3000 6B; peek 3000', '3000: 6B');
  await tab.reload();
  await tab.ask('peek 3000', '3000: 6B');
  assert.equal((await tab.find('bar/Sound')).kind, 'off');
});

test('work outlives a database that the page did not wait for', async (tab) => {
  await tab.go();
  await tab.ask('poke 3000 6C; peek 3000', '3000: 6C');
  await tab.page.evaluate(() => { IDBObjectStore.prototype.put = () => {}; });
  await tab.reload();
  await tab.ask('peek 3000', '3000: 6C');
});

test('a hidden tab has saved its work, and a link leaves that alone', async (tab, { newTab }) => {
  await tab.go();
  await tab.ask('poke 3000 6D; peek 3000', '3000: 6D');
  await setHidden(tab, true);
  const other = await newTab();
  await other.go(linkOf('poke 3000 01'));
  await other.ask('peek 3000', '3000: 01');
  await other.click('bar/Resume');
  await other.see('3000-3000, with your changes');
  await other.page.keyboard.press('ArrowDown');
  await other.page.keyboard.press('Enter');
  await other.click('dialog/Discard');
  await other.ask('peek 3000', '3000: 6D');
});

test('the time in which the page stood still is not made up', async (tab) => {
  await tab.page.addInitScript(() => {
    const now = performance.now.bind(performance);
    globalThis.skippedMs = 0;
    performance.now = () => now() + globalThis.skippedMs;
  });
  await tab.go();
  await setHidden(tab, true);
  await tab.page.evaluate(() => { globalThis.skippedMs = 3600e3; });
  await setHidden(tab, false);
  // A machine that was catching up would be found at 1 MHz only when it had done so.
  await tab.command('wait 2s; peek 3456');
  await tab.see('3456: 00');
  await until('the usual pace', async () => / (0\.\d{3}|1\.00\d) MHz/.test(await tab.texts()));
  const [, cycles] = (await tab.texts()).match(/(\d+) cy/);
  assert.ok(Number(cycles) < 1800e6, cycles);
});

test('a copied link brings the program and the bench to another tab', async (tab, { newTab, desk }) => {
  await tab.go();
  await tab.ask('poke 240 E6 10; attach lamps; peek 240', '0240: E6');
  await tab.click('bar/Copy a link');
  await tab.see('The link is copied');
  const link = await until('the link', () => tab.page.evaluate(() => navigator.clipboard.readText()));
  assert.equal(link, tab.page.url());
  const other = await newTab();
  await other.go(link.slice(tab.site.address.length));
  await other.ask('peek 240 2', '0240: E6 10');
  await other.ask('lamps', 'PA=');
  assert.equal(desk.kimlab('run', '-e', `link open "${link}"; peek 240 2`), '0240: E6 10\n');
}, { permissions: ['clipboard-read', 'clipboard-write'] });

test('a link asks before it discards or writes, and a bad one is explained', async (tab) => {
  const follow = (fragment) => tab.page.evaluate((hash) => { location.hash = hash; }, fragment);
  tab.page.on('download', () => tab.problems.push('a download'));
  await tab.go(`?program=${encodeURIComponent('x"; poke 300 99; "')}`);
  await tab.see('the library has no');
  await tab.ask('poke 301 42; peek 300 2', '0300: 00 42');
  await follow(linkOf('power'));
  await tab.see('Clear the memory?');
  await tab.click('dialog/Cancel');
  await follow(linkOf('save /kimlab/settings/kimlab/x.bin 300 301'));
  await tab.see('Let the script write a file?');
  await tab.click('dialog/Cancel');
  await follow(linkOf('power; poke 200 1').slice(0, -3));
  await tab.see('it is damaged');
  await follow(`#lab1=${'A'.repeat(300000)}`);
  await tab.see('it is too long');
  await tab.ask('peek 301', '0301: 42');
});

test('without storage, kimlab says so and runs on', async (tab) => {
  await tab.page.addInitScript(() => {
    for (const name of ['indexedDB', 'localStorage', 'sessionStorage']) {
      Object.defineProperty(globalThis, name,
        { get() { throw new DOMException('denied', 'SecurityError'); } });
    }
  });
  await tab.go();
  await tab.see('does not let kimlab store anything');
  await tab.drop({ 'a.txt': '0200: 77\n' });
  await tab.ask('peek 200', '0200: 77');
  await tab.reload();
  await tab.see('does not let kimlab store anything');
});

test('with full storage, kimlab says so and runs on', async (tab, { context, site }) => {
  const browser = await context.newCDPSession(tab.page);
  await browser.send('Storage.overrideQuotaForOrigin',
    { origin: new URL(site.address).origin, quotaSize: 1 });
  await tab.go();
  await tab.drop({ 'a.txt': '0200: 78\n' });
  await tab.see('storage is full');
  await tab.ask('peek 200', '0200: 78');
});

test('the site works offline, and takes up a new version', async (tab, { site }) => {
  await tab.go();
  await until('the first version to be kept', () => offlineVersions(tab));
  site.down = true;
  await tab.go('?program=funcgen');
  await tab.see('440.0 Hz');

  site.down = false;
  site.change = (name, read) => {
    const content = read(name.replace('new-app-', 'app-'));
    return name.includes('/') ? content
      : String(content).replace(/app-[0-9a-f]{10}/g, 'new-$&').replace('<title>', '<title>new ');
  };
  await tab.go();
  assert.equal(await tab.page.title(), 'new kimlab');
  await until('only the new version to be kept', async () =>
    /^[^,]*new-app[^,]*$/.test(await offlineVersions(tab)));
  site.down = true;
  await tab.go('?program=funcgen');
  assert.equal(await tab.page.title(), 'new kimlab');
  await tab.see('440.0 Hz');
});

test('the page shows progress, a failure to load, its end, and the licences', async (tab, { site }) => {
  let deliver;
  const held = new Promise((resolve) => { deliver = resolve; });
  site.change = (name, read) => name.endsWith('.wasm') ? held.then(() => read('gone')) : read(name);
  await tab.page.goto(site.address);
  assert.ok(await tab.page.isVisible('progress'));
  deliver();
  await tab.page.getByText('kimlab could not start: the server answered 404').waitFor();
  site.change = (name, read) => read(name);
  await tab.page.click('#again');
  await tab.started();
  assert.ok(await tab.page.$eval('progress', (bar) => bar.value === bar.max && bar.max > 1e6));
  await tab.command('quit');
  await tab.page.getByText('kimlab has ended').waitFor();

  const licences = await (await fetch(`${site.address}licences.txt`)).text();
  for (const part of ['GNU LESSER GENERAL PUBLIC LICENSE', 'FreeType Project LICENSE', 'Sam Lantinga',
    'Bitstream', 'musl', 'Emscripten']) {
    assert.ok(licences.includes(part), part);
  }
  const sources = licences.match(/source\/\S+/g).slice(0, 4);
  assert.match(sources.join(), /kimlab\.tar\.xz.*libsndfile.*orig/);
  for (const source of sources) {
    assert.ok((await fetch(site.address + source)).ok, source);
  }
});

test('what BASIC saves on the SD card outlasts a reload', async (tab) => {
  const start = 'program basic; attach sd folder=own';
  await tab.go();
  await tab.command(`${start}; type "10 PRINT 6*7\\rSAVE \\"A.PRG\\"\\rPRINT 8*8\\r"; show teletype`);
  await tab.see(' 64');
  await until('the file to be stored', () => tab.page.evaluate(async () => {
    const [{ name }] = await indexedDB.databases();
    const result = (request) => new Promise((resolve) => {
      request.onsuccess = () => resolve(request.result);
    });
    const database = await result(indexedDB.open(name));
    const [table] = database.objectStoreNames;
    const entry = await result(database.transaction(table).objectStore(table).get('/files/A.PRG'));
    database.close();
    return entry?.bytes.length > 0;
  }));
  await tab.command('detach sd');
  await tab.reload();
  await tab.command(`${start}; type "LOAD \\"A.PRG\\"\\rRUN\\r"; show teletype`);
  await tab.see(' 42');
});

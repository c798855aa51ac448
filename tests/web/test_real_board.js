// Uploading by Web Serial. A mock of navigator.serial leads to a native kimlab, which is the board.

import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { fileURLToPath } from 'node:url';
import { browserTests } from './driver.js';

const test = browserTests();
const KIMLAB = fileURLToPath(new URL('../../build/kimlab', import.meta.url));

/** Runs in the page. `cable` is the test's hold on the port. */
function mockSerial() {
  const cable = { requests: 0, declines: false, options: null };
  const port = {
    readable: null,
    writable: null,
    async open(options) {
      if (port.writable) {
        throw new DOMException('The port is already open.', 'InvalidStateError');
      }
      cable.options = options;
      port.readable = new ReadableStream({
        start(stream) {
          cable.deliver = (bytes) => port.readable && stream.enqueue(Uint8Array.from(bytes));
          cable.pull = () => {
            port.readable = null;
            stream.error(new DOMException('The device has been lost.', 'NetworkError'));
          };
        },
        cancel() { port.readable = null; },
      });
      port.writable = new WritableStream({ write: (bytes) => globalThis.toBoard([...bytes]) });
    },
    async close() {
      if (port.readable?.locked || port.writable.locked) {
        throw new TypeError('A stream is locked.');
      }
      port.writable = null;
    },
  };
  const requestPort = async () => {
    cable.requests++;
    if (cable.declines) {
      throw new DOMException('No port selected by the user.', 'NotFoundError');
    }
    return port;
  };
  Object.defineProperty(navigator, 'serial', { value: { requestPort } });
  globalThis.cable = cable;
}

async function withBoard(page, body) {
  const board = spawn(KIMLAB, ['run', '--tty=9600', '--serial', 'tcp:0']);
  let line;
  try {
    const [greeting] = await once(board.stderr, 'data');
    board.stdout.resume();
    line = connect(Number(/127\.0\.0\.1:(\d+)/.exec(greeting)[1]), '127.0.0.1').setNoDelay();
    line.on('error', () => {});
    line.on('data', (bytes) => {
      page.evaluate((values) => globalThis.cable?.deliver?.(values), [...bytes]).catch(() => {});
    });
    await page.exposeFunction('toBoard', (bytes) => { line.write(Buffer.from(bytes)); });
    await page.addInitScript(mockSerial);
    await body();
  } finally {
    line?.destroy();
    board.kill();
  }
}

test('a program goes out by Web Serial, and the port may vanish', (tab) => withBoard(tab.page, async () => {
  await tab.go();
  await tab.page.evaluate(() => { globalThis.cable.declines = true; });
  await tab.ask('connect browser', 'no serial port was chosen');
  await tab.page.evaluate(() => Object.assign(globalThis.cable, { declines: false, requests: 0 }));
  await tab.command('poke 0200 A9 2A 20 A0 1E 4C 4F 1C');
  await tab.command('upload 0200-0207 browser baud=9600');
  await tab.see('and verified them');
  await tab.click('bar/Upload…', 'upload/Upload');
  await tab.see('browser at 1200 Bd');
  await tab.see('0200 A9');
  assert.deepEqual(await tab.page.evaluate(() => [globalThis.cable.requests, globalThis.cable.options]),
    [1, { baudRate: 1200, stopBits: 1 }]);
  await tab.page.evaluate(() => globalThis.cable.pull());
  await tab.see('browser has vanished');
}));

test('without Web Serial the dialog says so, and tape audio plays', async (tab, { desk }) => {
  await tab.page.addInitScript(() => {
    Object.defineProperty(navigator, 'serial', { value: undefined });
    const { start } = AudioBufferSourceNode.prototype;
    AudioBufferSourceNode.prototype.start = function (...values) {
      globalThis.played = this.buffer;
      return start.apply(this, values);
    };
  });
  await tab.go();
  await tab.command('poke 0200 A9 2A');
  await tab.click('bar/Upload…');
  await tab.see('This browser offers no serial ports');
  await tab.click('upload/Tape audio', 'upload/Hypertape', 'upload/Play');
  await tab.see('played 2 bytes');
  const heard = await tab.page.evaluate(() => [...globalThis.played.getChannelData(0)]);
  writeFileSync(desk.path('heard.f32'), Float32Array.from(heard));
  desk.run('sox', '-r', '44100', '-c', '1', 'heard.f32', 'heard.wav');
  assert.equal(desk.kimlab('run', '-e', 'load heard.wav; peek 200 2'), '0200: A9 2A\n');
});

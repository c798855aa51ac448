// Works the built site in Chromium as a person does, finding things by the window's own map.

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { delimiter, extname, join } from 'node:path';
import { after, before, test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';

const BUILD = fileURLToPath(new URL('../../build/', import.meta.url));
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.svg': 'image/svg+xml' };

/** Only a failing test ever waits this long. */
const PATIENCE_MS = Number(process.env.PATIENCE_SECONDS ?? 120) * 1000;

/** The site does not lie at the server's root, as on most hosts. */
const FOLDER = '/class/kim/';

export function launch() {
  const executablePath = process.env.CHROMIUM ??
    process.env.PATH.split(delimiter).map((folder) => join(folder, 'chromium')).find(existsSync);
  assert.ok(executablePath, 'chromium is not on the PATH; name it in CHROMIUM');
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
}

/** `site.change` may rewrite each file's name and contents; `site.down` drops all connections. */
export async function serve() {
  const site = { down: false, change: (name, read) => read(name) };
  const server = createServer(async (request, response) => {
    if (site.down) {
      request.socket.destroy();
      return;
    }
    const name = new URL(request.url, site.address).pathname.slice(FOLDER.length) || 'index.html';
    try {
      const content = await site.change(name, (file) => readFileSync(join(BUILD, 'web', file)));
      response.writeHead(200, { 'Content-Type': TYPES[extname(name)] ?? 'text/plain' });
      response.end(content);
    } catch {
      response.writeHead(404).end();
    }
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  site.address = `http://127.0.0.1:${server.address().port}${FOLDER}`;
  site.close = () => server.close().closeAllConnections();
  return site;
}

/** Returns the first true result. */
export async function until(describe, attempt) {
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await sleep(30)) {
    const result = await attempt();
    if (result) {
      return result;
    }
  }
  assert.fail(`waited in vain for ${typeof describe === 'function' ? describe() : describe}`);
}

export class Tab {
  problems = [];

  constructor(page, site, byFinger = false) {
    Object.assign(this, { page, site, byFinger });
    page.setDefaultTimeout(PATIENCE_MS);
    page.on('pageerror', (error) => this.problems.push(error.stack));
    page.on('request', (request) => {
      if (!request.url().replace('blob:', '').startsWith(new URL(site.address).origin)) {
        this.problems.push(`a request to ${request.url()}`);
      }
    });
  }

  async go(ending = '') {
    await this.page.goto(this.site.address + ending);
    return this.started();
  }

  async reload() {
    await this.page.reload();
    return this.started();
  }

  async started() {
    await this.page.waitForFunction(() => globalThis.kimlab);
    return this;
  }

  /** The widgets and texts of a frame that was drawn after all input so far, in CSS pixels. */
  async map() {
    const { lines, density } = await this.page.evaluate(async () => {
      const { FS, MAP_PATH } = globalThis.kimlab;
      for (let frames = 0; frames < 2; frames++) {
        if (FS.analyzePath(MAP_PATH).exists) {
          FS.unlink(MAP_PATH);
        }
        while (!FS.analyzePath(MAP_PATH).exists) {
          if (!document.getElementById('cover').hidden) {
            throw new Error(document.getElementById('status').textContent);
          }
          await new Promise((resolve) => setTimeout(resolve, 4));
        }
      }
      return { lines: FS.readFile(MAP_PATH, { encoding: 'utf8' }), density: devicePixelRatio };
    });
    this.lastMap = lines;
    return [...lines.matchAll(/^(\w+) (-?\d+) (-?\d+) (\d+) (\d+) (.*)$/gm)].map((line) => {
      const [x, y, width, height] = line.slice(2, 6).map((pixels) => pixels / density);
      return { kind: line[1], x, y, width, height, name: line[6] };
    });
  }

  /** A widget by its name, or else a text. */
  find(name) {
    return until(() => `'${name}' in\n${this.lastMap}`,
      async () => (await this.map()).find((item) => item.name === name));
  }

  /** All texts, with wrapped lines joined. */
  async texts() {
    const items = await this.map();
    return items.filter((item) => item.kind === 'text').map((item) => item.name.trim()).join(' ');
  }

  see(text) {
    return until(() => `'${text}' in\n${this.lastMap}`,
      async () => (await this.texts()).includes(text));
  }

  async click(...names) {
    for (const name of names) {
      const { x, y, width, height } = await this.find(name);
      await (this.byFinger ? this.page.touchscreen.tap(x + width / 2, y + height / 2)
        : this.page.mouse.click(x + width / 2, y + height / 2));
    }
  }

  /** Types a line at the debugger's prompt. */
  async command(line) {
    await this.click('tabs/Debugger', 'debugger/Prompt');
    await this.page.keyboard.insertText(line);
    await this.page.keyboard.press('Enter');
  }

  /** Asks until the answer is there, since keys and tapes take their time. */
  ask(line, answer) {
    return until(() => `'${answer}' in\n${this.lastMap}`, async () => {
      await this.command(line);
      return (await this.texts()).includes(answer);
    });
  }

  /** `files` maps names to contents. */
  drop(files) {
    const encoded = Object.entries(files)
      .map(([name, content]) => [name, Buffer.from(content).toString('base64')]);
    return this.page.evaluate((entries) => {
      const dataTransfer = new DataTransfer();
      for (const [name, base64] of entries) {
        const bytes = Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0));
        dataTransfer.items.add(new File([bytes], name));
      }
      document.querySelector('canvas').dispatchEvent(
        new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    }, encoded);
  }

  async download(action) {
    const [file] = await Promise.all([this.page.waitForEvent('download'), action()]);
    return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
  }

  /** How many of the canvas's pixels in a widget are bright in just this channel: 0 red, 1 green. */
  async glowing(name, channel) {
    return this.page.evaluate(([box, lit]) => {
      const { data } = document.querySelector('canvas').getContext('2d').getImageData(
        ...[box.x, box.y, box.width, box.height].map((css) => css * devicePixelRatio));
      let count = 0;
      for (let at = 0; at < data.length; at += 4) {
        count += data[at + lit] > 200 && data[at + lit] - data[at + 1 - lit] > 90;
      }
      return count;
    }, [await this.find(name), channel]);
  }
}

/** A folder for one test, in which native programs run. */
class Desk {
  folder = mkdtempSync(join(tmpdir(), 'kimlab-web-'));

  run(program, ...words) {
    return execFileSync(program, words, { cwd: this.folder, encoding: 'utf8', stdio: 'pipe' });
  }

  kimlab(...words) {
    return this.run(join(BUILD, 'kimlab'), ...words);
  }

  path(name) {
    return join(this.folder, name);
  }

  read(name) {
    return readFileSync(this.path(name));
  }
}

/** Returns a `test` whose body gets a tab in a browser that has never seen the site. */
export function browserTests() {
  let browser;
  before(async () => { browser = await launch(); });
  after(() => browser.close());
  return (title, body, options = {}) => test(title, async () => {
    const site = await serve();
    const desk = new Desk();
    const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, ...options });
    const tabs = [];
    const newTab = async () => {
      tabs.push(new Tab(await context.newPage(), site, options.hasTouch));
      return tabs.at(-1);
    };
    try {
      await body(await newTab(), { site, desk, context, newTab });
      assert.deepEqual(tabs.flatMap((tab) => tab.problems), []);
    } finally {
      await context.close();
      site.close();
      rmSync(desk.folder, { recursive: true });
    }
  });
}

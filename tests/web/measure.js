// Prints the figures of docs/browser.md. It is no test: they depend on the computer.

import { setTimeout as sleep } from 'node:timers/promises';
import { launch, serve, Tab, until } from './driver.js';

const RUNS = 5;

function report(title, values, unit) {
  values.sort((a, b) => a - b);
  console.log(`${title}: ${values[RUNS >> 1]} ${unit} (${values[0]} to ${values.at(-1)})`);
}

async function sample(take) {
  const values = [];
  while (values.length < RUNS) {
    values.push(await take());
  }
  return values;
}

const site = await serve();
const browser = await launch();
const newTab = async () =>
  new Tab(await browser.newPage({ viewport: { width: 1280, height: 800 } }), site);

report('first visit, until the LEDs are lit', await sample(async () => {
  const tab = await newTab();
  await tab.go();
  await until('lit LEDs', async () => await tab.glowing('board/digit 1', 0) > 50);
  const ms = await tab.page.evaluate(() => performance.now());
  await tab.page.close();
  return Math.round(ms);
}), 'ms');

for (const [title, script] of [
  ['function generator', 'program funcgen'],
  ['function generator, warp', 'program funcgen; speed max'],
  ['monitor, warp', 'speed max'],
  ['a counting loop, warp', 'poke 200 E6 10 D0 FC E6 11 4C 00 02; go 200; speed max'],
]) {
  const tab = await (await newTab()).go();
  await tab.drop({ 'measure.lab': script });
  await sleep(3000);
  report(title, await sample(async () => {
    await sleep(1000);
    return Number((await tab.texts()).match(/([\d.]{3,}) MHz/)[1]);
  }), 'MHz');
  await tab.page.close();
}
await browser.close();
site.close();

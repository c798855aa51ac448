// Files that come and go.

import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { browserTests } from './driver.js';

const test = browserTests();

test('a dropped tape loads, as WAV, FLAC, MP3, M4A and Ogg', async (tab, { desk }) => {
  await tab.go();
  for (const [index, kind] of ['wav', 'flac', 'mp3', 'm4a', 'ogg'].entries()) {
    const page = `0${index + 2}`;
    desk.kimlab('run', '-e', `poke ${page}00 C${index} 5A; save made.wav ${page}00 ${page}01`);
    const name = `tape é.${kind}`;
    desk.run('ffmpeg', '-i', 'made.wav', '-ac', String(1 + index % 2), name);
    await tab.drop({ [name]: desk.read(name) });
    await tab.ask(`peek ${page}00 2`, `${page}00: C${index} 5A`);
  }
});

test('what cannot be decoded or done says why', async (tab) => {
  await tab.go('?watch');
  await tab.see('A web page cannot watch a file');
  await tab.drop({ 'broken.m4a': '\0\0\0\x18ftypM4A and no more' });
  await tab.see('broken.m4a: this browser cannot decode it');
  await tab.ask('serial tcp:6502', 'cannot open a TCP port');
  await tab.ask('serial pty', 'cannot open a pseudo-terminal');
  await tab.ask('save t.flac 200 201', 'this kimlab was built without');
  await tab.drop({ 'needs-ca65.s': '.macpack cbm\n nop\n' });
  await tab.see('a web page cannot start other');
});

test('a source is assembled, and is still there after a reload', async (tab) => {
  await tab.go();
  await tab.drop({ 'mine.s': '.org $2345\nstart: lda #$42\n' });
  await tab.ask('peek start 2', '2345: A9 42');
  await tab.ask('poke start EA; peek start', '2345: EA');
  await tab.reload();
  await tab.command('load mine.s');
  await tab.ask('peek start 2', '2345: A9 42');
});

test('Open takes a file from the computer, and later the copy', async (tab, { desk }) => {
  writeFileSync(desk.path('mine.txt'), '0280: 12 34\n');
  await tab.go();
  const [dialog] = await Promise.all([tab.page.waitForEvent('filechooser'), tab.click('bar/Open…')]);
  await dialog.setFiles(desk.path('mine.txt'));
  await tab.ask('peek 280 2', '0280: 12 34');
  await tab.ask('poke 280 0 0; peek 280 2', '0280: 00 00');

  await tab.reload();
  await tab.click('bar/Open…', 'mine.txt', 'chooser/Open', 'dialog/Replace');
  await tab.ask('peek 280 2', '0280: 12 34');
  await tab.click('bar/Open…', 'mine.txt', 'chooser/Remove…', 'dialog/Remove', 'chooser/Cancel');
  await tab.reload();
  await tab.ask('load mine.txt', 'No such file');
});

test('Save is a download, and so is a picture', async (tab, { desk }) => {
  await tab.go();
  await tab.ask('poke 200 A9 07; peek 200', '0200: A9');
  const program = await tab.download(() => tab.click('bar/Save…', 'chooser/Save'));
  assert.equal(program.name, 'program.ptp');
  writeFileSync(desk.path(program.name), program.bytes);
  assert.equal(desk.kimlab('run', program.name, '-e', 'peek 200 2'), '0200: A9 07\n');

  const tape = await tab.download(() => tab.command('save t.wav 200 201'));
  desk.kimlab('run', '-e', 'poke 200 A9 07; save t.wav 200 201');
  assert.ok(tape.bytes.equals(desk.read('t.wav')));

  const picture = await tab.download(() => tab.command('screenshot s.png'));
  writeFileSync(desk.path('s.png'), picture.bytes);
  desk.run('ffmpeg', '-i', 's.png', '-f', 'rawvideo', '-pix_fmt', 'rgb24', 's.rgb');
  const pixels = desk.read('s.rgb');
  assert.equal(pixels.length, 1280 * 800 * 3);
  const [red, green, blue] = pixels.subarray((300 * 1280 + 16) * 3);
  assert.ok(green > blue && blue > red, 'the board is green');
});

test('snapshots pass both ways, and run on to the same cycle', async (tab, { desk }) => {
  const onward = 'press ST 7 7 B; wait 300ms';
  desk.kimlab('run', 'funcgen', '-e',
    `wait 123ms; snapshot save start.snapshot; ${onward}; snapshot save native.snapshot`);
  await tab.go();
  const { bytes } = await tab.download(async () => {
    await tab.drop({
      'start.snapshot': desk.read('start.snapshot'),
      'on.lab': `snapshot load start.snapshot; ${onward}; snapshot save web.snapshot`,
    });
    await tab.click('dialog/Write');
  });
  writeFileSync(desk.path('web.snapshot'), bytes);
  const [native, web] = ['native', 'web'].map((name) => desk.kimlab('run', `${name}.snapshot`, '-e',
    'regs; wait 50ms; regs; peek 0 1024; measure dac 100ms'));
  assert.match(native, /CYCLE=.*freq=77\./s);
  assert.equal(web, native);
});

// Joins the functions of browser.h and host/page.h to the page, and carries values across.
// Emscripten copies them as text into kimlab.js. So they share no variables, and each must be
// written with the word `function`.

mergeInto(LibraryManager.library, {
  /** @type {() => boolean} */
  page_exists: function () {
    return true;
  },

  /** @type {(textAddress: number) => number} */
  page_next_news: function (textAddress) {
    const news = Module.page.news.shift();
    const text = news ? allocateUTF8(news.text) : 0;
    HEAP32[textAddress >> 2] = text;
    return news ? news.kind : 0;
  },

  /** @type {() => void} */
  page_pick_files: function () {
    Module.page.files.pick();
  },

  /** @type {(path: number) => void} */
  page_keep_file: function (path) {
    Module.page.files.changed(UTF8ToString(path));
  },

  /** @type {(wanted: number) => void} */
  page_offer_keyboard: function (wanted) {
    Module.page.keyboard.offer(wanted !== 0);
  },

  /** @type {(isLight: number) => void} */
  page_show_theme: function (isLight) {
    Module.page.showTheme(isLight !== 0);
  },

  /** @type {(link: number) => void} */
  page_show_link: function (link) {
    Module.page.showLink(UTF8ToString(link));
  },

  /** @type {() => number} */
  browser_seconds: function () {
    return performance.now() / 1000;
  },

  browser_wait__deps: ['$Asyncify'],
  /** @type {(seconds: number) => void} */
  browser_wait: function (seconds) {
    Asyncify.handleSleep((wake) => Module.page.sleep(seconds, wake));
  },

  /** @type {() => void} */
  browser_end: function () {
    Module.page.end('kimlab has ended.');
  },

  /** @type {() => number} */
  browser_peek_event: function () {
    return Module.page.input.peek();
  },

  /** @type {(address: number) => number} */
  browser_take_event: function (address) {
    const event = Module.page.input.take();
    const fields = [event.modifiers, event.x, event.y, event.button, event.clicks, event.byFinger,
      event.scancode, event.keycode, event.repeated];
    HEAP32.set(fields.map((field) => Number(field || 0)), address >> 2);
    return allocateUTF8(event.text || '');
  },

  /** @type {(address: number) => void} */
  browser_measure: function (address) {
    HEAP32.set(Module.page.picture.measure(), address >> 2);
  },

  /** @type {() => boolean} */
  browser_is_hidden: function () {
    return document.hidden;
  },

  /** @type {() => boolean} */
  browser_lost_picture: function () {
    return Module.page.picture.takeLoss();
  },

  /** @type {(...values: number[]) => void} */
  browser_show: function (pixels, width, height, left, top, partWidth, partHeight) {
    Module.page.picture.show(HEAPU32.subarray(pixels >> 2), width, height,
      { left: left, top: top, width: partWidth, height: partHeight });
  },

  /** @type {(...values: number[]) => number} */
  browser_encode_png: function (pixels, width, height, stride, sizeAddress) {
    const png = Module.page.picture.encode(HEAPU32.subarray(pixels >> 2), width, height, stride);
    const address = png.length > 0 ? _malloc(png.length) : 0;
    if (address) {
      HEAPU8.set(png, address);
      HEAP32[sizeAddress >> 2] = png.length;
    }
    return address;
  },

  /** @type {(text: number) => void} */
  browser_write_clipboard: function (text) {
    Module.page.copy(UTF8ToString(text));
  },

  browser_read_clipboard__deps: ['$Asyncify'],
  /** @type {() => number} */
  browser_read_clipboard: function () {
    return Asyncify.handleSleep((wake) => {
      Module.page.paste().then((text) => wake(allocateUTF8(text)));
    });
  },

  /** @type {(rateHz: number) => boolean} */
  browser_open_sound: function (rateHz) {
    return Module.page.sound.open(rateHz);
  },

  /** @type {() => void} */
  browser_close_sound: function () {
    Module.page.sound.close();
  },

  /** @type {() => number} */
  browser_sound_room: function () {
    return Module.page.sound.room();
  },

  /** @type {(samples: number, count: number) => void} */
  browser_play: function (samples, count) {
    Module.page.sound.play(HEAPF32.slice(samples >> 2, (samples >> 2) + count));
  },

  /** @type {(path: number) => void} */
  browser_start_recording: function (path) {
    Module.page.recording.start(Module.FS.readFile(UTF8ToString(path)));
  },

  /** @type {() => number} */
  browser_recording_played: function () {
    return Module.page.recording.played();
  },

  /** @type {() => void} */
  browser_stop_recording: function () {
    Module.page.recording.stop();
  },

  /** @type {() => boolean} */
  browser_serial_exists: function () {
    return Module.page.serial.exists();
  },

  /** @type {() => number} */
  browser_serial_state: function () {
    return Module.page.serial.state;
  },

  /** @type {(baud: number, choose: number) => void} */
  browser_serial_open: function (baud, choose) {
    Module.page.serial.open(baud, choose !== 0);
  },

  /** @type {() => void} */
  browser_serial_close: function () {
    Module.page.serial.close();
  },

  /** @type {(address: number, size: number) => number} */
  browser_serial_read: function (address, size) {
    const bytes = Module.page.serial.read(size);
    HEAPU8.set(bytes, address);
    return bytes.length;
  },

  /** @type {(address: number, size: number) => void} */
  browser_serial_write: function (address, size) {
    Module.page.serial.write(HEAPU8.slice(address, address + size));
  },

  /** @type {(path: number) => void} */
  browser_file_written: function (path) {
    Module.page.files.written(UTF8ToString(path));
  },
});

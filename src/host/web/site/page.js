// All that the C code reaches through library.js.

import { commandOfAddress } from './address.js';
import { againButton, cover, progressBar, statusLine } from './elements.js';
import { Files } from './files.js';
import { InputQueue, listenToPointer } from './input.js';
import { Keyboard } from './keyboard.js';
import { Picture } from './picture.js';
import { Recording } from './recording.js';
import { SerialLine } from './serial.js';
import { Sound } from './sound.js';
import { showTheme } from './theme.js';

/** PageNews, of host/page.h. */
export const NEWS = { picked: 1, command: 2, warning: 3, failure: 4, leaving: 5 };

/** A timer takes longer than this, however little it is asked for. */
const SHORTEST_TIMER_SECONDS = 0.002;

export class Page {
  /** @type {{kind: number, text: string}[]} */
  news = [];
  input = new InputQueue();
  keyboard = new Keyboard(this.input);
  picture = new Picture();
  sound = new Sound();
  recording = new Recording();
  serial = new SerialLine();
  files = new Files(this);
  showTheme = showTheme;
  ended = false;

  /** @type {(() => void) | null} Lets the C code go on, while it sleeps. */
  #sleeper = null;
  #timer = 0;
  #channel = new MessageChannel();
  #savedForLeaving = false;
  #copied = '';

  /** @returns {void} */
  listen() {
    this.#channel.port1.onmessage = () => this.#wake();
    listenToPointer(this.input);
    this.keyboard.listen();
    this.files.listen();
    this.sound.listen();
    addEventListener('hashchange', () => {
      if (location.hash.length > 1) {
        this.news.push({ kind: NEWS.command, text: commandOfAddress(this) });
      }
    });
    addEventListener('pagehide', () => this.#save());
    addEventListener('pageshow', () => { this.#savedForLeaving = false; });
    document.addEventListener('visibilitychange', () => {
      this.#savedForLeaving &&= document.hidden;
      if (document.hidden) {
        this.#save();
      }
    });
  }

  /**
   * @param {number} seconds
   * @param {() => void} wake
   * @returns {void}
   */
  sleep(seconds, wake) {
    this.#sleeper = wake;
    if (seconds >= SHORTEST_TIMER_SECONDS) {
      this.#timer = setTimeout(() => this.#wake(), seconds * 1000);
    } else {
      this.#channel.port2.postMessage(null);
    }
  }

  /** @returns {void} */
  #wake() {
    const sleeper = this.#sleeper;
    this.#sleeper = null;
    clearTimeout(this.#timer);
    sleeper?.();
  }

  /**
   * A hidden tab may be thrown away without another word, so no timer can be waited for.
   * @returns {void}
   */
  #save() {
    if (!this.#savedForLeaving && !this.ended) {
      this.news.push({ kind: NEWS.leaving, text: '' });
      this.#wake();
    }
    this.#savedForLeaving = true;
    this.files.store.secure();
  }

  /**
   * @param {string} reason Only the first is shown.
   * @returns {void}
   */
  end(reason) {
    if (!this.ended) {
      this.ended = true;
      this.keyboard.release();
      statusLine.textContent = reason;
      progressBar.hidden = true;
      cover.hidden = againButton.hidden = false;
      againButton.onclick = () => location.reload();
    }
  }

  /**
   * @param {string} text
   * @returns {void}
   */
  warn(text) {
    this.news.push({ kind: NEWS.warning, text });
  }

  /**
   * @param {string} text
   * @returns {void}
   */
  fail(text) {
    this.news.push({ kind: NEWS.failure, text });
  }

  /**
   * @param {string} link
   * @returns {void}
   */
  showLink(link) {
    history.replaceState(null, '', location.pathname + link.slice(link.indexOf('#')));
  }

  /**
   * @param {string} text
   * @returns {Promise<void>}
   */
  async copy(text) {
    this.#copied = text;
    try {
      await navigator.clipboard.writeText(text);
    } catch {
      if (!this.keyboard.copyFromField(text)) {
        this.fail('The browser did not let kimlab write to the clipboard.');
      }
    }
  }

  /** @returns {Promise<string>} */
  async paste() {
    try {
      return await (this.input.pasted ?? navigator.clipboard.readText());
    } catch {
      this.warn('The browser did not let kimlab read the clipboard. Ctrl+V always works.');
      return this.#copied;
    }
  }
}

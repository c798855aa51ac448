// Keys, composed text, pasting, and the keyboard of a touch screen.
//
// An unseen field has the focus, since only a field gets accents and a touch keyboard's text.

import { canvas, keyboardButton, typingField } from './elements.js';
import { EVENT, IS_APPLE, modifiersOf } from './input.js';
import { isCharacter, keycodeOf, scancodeOf } from './key_codes.js';

/** Some touch keyboards send nothing for Backspace in an empty field. */
const FILLER = ' ';

const UNFINISHED_KEYS = ['Dead', 'Process', 'Unidentified'];

/** With Command, only these are kimlab's. */
const COMMAND_KEYS = [...'acvxosp+=-'];

/**
 * @param {KeyboardEvent} event
 * @returns {boolean}
 */
function isPasteKey(event) {
  const isV = /^[a-z]$/i.test(event.key) ? event.key.toLowerCase() === 'v' : event.code === 'KeyV';
  return (isV && (IS_APPLE ? event.metaKey : event.ctrlKey) && !event.altKey) ||
    (event.key === 'Insert' && event.shiftKey);
}

/**
 * Tab goes round within kimlab, so this is the way out for someone without a mouse.
 * @param {KeyboardEvent} event
 * @returns {boolean}
 */
function leadsToAddressBar(event) {
  return event.altKey && !event.ctrlKey && event.key === 'd';
}

export class Keyboard {
  #queue;
  #listening = new AbortController();
  /** @type {import('./input.js').QueuedEvent | null} */
  #pasteKey = null;
  /** What the field held when kimlab last heard of it. */
  #known = FILLER;
  #touched = false;

  /** @param {import('./input.js').InputQueue} queue */
  constructor(queue) {
    this.#queue = queue;
  }

  /** @returns {void} */
  listen() {
    const options = { signal: this.#listening.signal };
    addEventListener('keydown', (event) => this.#keyDown(event), options);
    addEventListener('keyup', (event) => this.#keyUp(event), options);
    addEventListener('paste', (event) => this.#paste(event), options);
    addEventListener('blur', () => this.#finishPaste(''), options);
    typingField.addEventListener('input', (event) =>
      this.#followField(event instanceof InputEvent && event.isComposing), options);
    typingField.addEventListener('compositionend', () => this.#followField(false), options);
    typingField.addEventListener('blur', () => { typingField.inputMode = 'none'; }, options);
    canvas.addEventListener('pointerdown', (event) => {
      this.#touched = event.pointerType === 'touch';
      if (!this.#touched) {
        typingField.focus();
      }
    }, options);
    keyboardButton.addEventListener('mousedown', (event) => event.preventDefault(), options);
    keyboardButton.addEventListener('click', () =>
      this.#showTouchKeyboard(typingField.inputMode === 'none'), options);
    this.#clearField();
    typingField.focus();
  }

  /**
   * Gives the keys back to the browser.
   * @returns {void}
   */
  release() {
    this.#listening.abort();
    this.offer(false);
  }

  /**
   * @param {boolean} wanted
   * @returns {void}
   */
  offer(wanted) {
    const hidden = !(wanted && this.#touched);
    if (keyboardButton.hidden !== hidden) {
      keyboardButton.hidden = hidden;
      if (!wanted) {
        this.#showTouchKeyboard(false);
      }
    }
  }

  /**
   * The only way to copy on a site without HTTPS.
   * @param {string} text
   * @returns {boolean}
   */
  copyFromField(text) {
    addEventListener('copy', (event) => {
      event.clipboardData?.setData('text/plain', text);
      event.preventDefault();
    }, { once: true, signal: AbortSignal.timeout(0) });
    return document.execCommand('copy');
  }

  /**
   * @param {boolean} shown
   * @returns {void}
   */
  #showTouchKeyboard(shown) {
    typingField.blur();
    typingField.inputMode = shown ? 'text' : 'none';
    typingField.focus();
  }

  /**
   * @param {KeyboardEvent} event
   * @returns {void}
   */
  #keyDown(event) {
    if (event.isComposing || UNFINISHED_KEYS.includes(event.key) || leadsToAddressBar(event) ||
        (event.metaKey && !COMMAND_KEYS.includes(event.key))) {
      return;
    }
    /** @type {import('./input.js').QueuedEvent} */
    const queued = {
      kind: EVENT.keyDown,
      modifiers: modifiersOf(event),
      scancode: scancodeOf(event.code),
      keycode: keycodeOf(event.key, event.shiftKey),
      repeated: event.repeat,
    };
    this.#queue.add(queued);
    if (isCharacter(event.key)) {
      this.#queue.add({ kind: EVENT.text, modifiers: queued.modifiers, text: event.key });
    }
    // The browser shows its clipboard unasked only in the paste event that follows such a key.
    // In Firefox, frames may pass until then.
    this.#finishPaste('');
    if (isPasteKey(event)) {
      this.#pasteKey = Object.assign(queued, { unready: true });
    } else {
      event.preventDefault();
    }
  }

  /**
   * @param {string} pasted
   * @returns {void}
   */
  #finishPaste(pasted) {
    Object.assign(this.#pasteKey ?? {}, { pasted, unready: false });
    this.#pasteKey = null;
  }

  /**
   * @param {KeyboardEvent} event
   * @returns {void}
   */
  #keyUp(event) {
    event.preventDefault();
    this.#finishPaste('');
    this.#queue.add({
      kind: EVENT.keyUp, modifiers: modifiersOf(event), scancode: scancodeOf(event.code),
    });
  }

  /**
   * @param {ClipboardEvent} event
   * @returns {void}
   */
  #paste(event) {
    event.preventDefault();
    // Firefox may deliver other events while it fetches the text.
    const key = this.#pasteKey;
    this.#pasteKey = null;
    const text = event.clipboardData?.getData('text/plain') ?? '';
    if (key) {
      Object.assign(key, { pasted: text, unready: false });
    } else if (text) {
      this.#queue.dropText(text);
    }
  }

  /**
   * @param {string} key A character, or a name.
   * @returns {void}
   */
  #strike(key) {
    this.#queue.add({ kind: EVENT.keyDown, keycode: keycodeOf(key, false) });
    if (isCharacter(key)) {
      this.#queue.add({ kind: EVENT.text, text: key });
    }
    this.#queue.add({ kind: EVENT.keyUp });
  }

  /**
   * Types the field's change. A touch keyboard composes whole words, which must not be waited for.
   * @param {boolean} composing
   * @returns {void}
   */
  #followField(composing) {
    if (composing && typingField.inputMode === 'none') {
      return;
    }
    const before = [...this.#known];
    const after = [...typingField.value];
    let common = 0;
    while (common < before.length && before[common] === after[common]) {
      common++;
    }
    before.slice(common).forEach(() => this.#strike('Backspace'));
    after.slice(common).forEach((character) => this.#strike(character));
    this.#known = typingField.value;
    if (!composing) {
      this.#clearField();
    }
  }

  /** @returns {void} */
  #clearField() {
    typingField.value = this.#known = FILLER;
  }
}

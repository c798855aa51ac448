// The queue of input events, and the mouse, pen and finger that fill it.

import { canvas } from './elements.js';

/** BrowserEventKind, of browser.h. */
export const EVENT = {
  move: 1, buttonDown: 2, buttonUp: 3, wheel: 4, keyDown: 5, keyUp: 6, text: 7, leave: 8, blur: 9,
  dropFile: 10, dropText: 11, dropEnd: 12,
};

/**
 * BrowserEvent, of browser.h.
 * @typedef {object} QueuedEvent
 * @property {number} kind
 * @property {number} [modifiers]
 * @property {number} [x]
 * @property {number} [y]
 * @property {number} [button]
 * @property {number} [clicks]
 * @property {boolean} [byFinger]
 * @property {number} [scancode]
 * @property {number} [keycode]
 * @property {boolean} [repeated]
 * @property {string} [text]
 * @property {string} [pasted] What the browser has handed over with a paste key.
 * @property {boolean} [unready] It holds up the queue.
 */

export const IS_APPLE = /Mac|iPhone|iPad/.test(navigator.platform);

const SDL_MODIFIER = { shift: 0x0001, ctrl: 0x0040, alt: 0x0100, gui: 0x0400 };
const SDL_BUTTON = { left: 1, right: 3 };

const DOUBLE_CLICK_MS = 400;
const DOUBLE_CLICK_PIXELS = { mouse: 4, finger: 24 };

/** By WheelEvent.deltaMode: pixels, lines, pages. */
const WHEEL_UNITS_PER_NOTCH = [100, 3, 0.2];
const WHEEL_STEPS_PER_NOTCH = 1000;

export class InputQueue {
  /** @type {QueuedEvent[]} */
  #events = [];
  /** @type {string | undefined} Of the event that the C code is handling. */
  pasted;

  /**
   * @param {QueuedEvent} event
   * @returns {void}
   */
  add(event) {
    this.#events.push(event);
  }

  /**
   * @param {string} text
   * @returns {void}
   */
  dropText(text) {
    this.add({ kind: EVENT.dropText, text });
    this.add({ kind: EVENT.dropEnd });
  }

  /** @returns {number} */
  peek() {
    const next = this.#events[0];
    return next && !next.unready ? next.kind : 0;
  }

  /** @returns {QueuedEvent} */
  take() {
    const event = this.#events.shift() ?? { kind: 0 };
    this.pasted = event.pasted;
    return event;
  }
}

/**
 * AltGr, and Option on Apple's keyboards, only choose a character.
 * @param {MouseEvent | KeyboardEvent} event
 * @returns {number}
 */
export function modifiersOf(event) {
  const choosing = event.getModifierState('AltGraph');
  return (event.shiftKey ? SDL_MODIFIER.shift : 0) |
    ((event.ctrlKey && !choosing) || (event.metaKey && IS_APPLE) ? SDL_MODIFIER.ctrl : 0) |
    (event.altKey && !choosing && !IS_APPLE ? SDL_MODIFIER.alt : 0) |
    (event.metaKey && !IS_APPLE ? SDL_MODIFIER.gui : 0);
}

/**
 * @param {InputQueue} queue
 * @returns {void}
 */
export function listenToPointer(queue) {
  let lastPress = { ms: -Infinity, x: 0, y: 0, clicks: 0 };

  /** @type {(kind: number, event: PointerEvent, more?: Partial<QueuedEvent>) => void} */
  const add = (kind, event, more) => queue.add({
    kind,
    modifiers: modifiersOf(event),
    x: Math.floor(event.clientX),
    y: Math.floor(event.clientY),
    byFinger: event.pointerType === 'touch',
    ...more,
  });

  /** @type {(event: PointerEvent) => number} */
  const countClicks = (event) => {
    const reach = DOUBLE_CLICK_PIXELS[event.pointerType === 'touch' ? 'finger' : 'mouse'];
    const repeats = event.timeStamp - lastPress.ms < DOUBLE_CLICK_MS &&
      Math.hypot(event.clientX - lastPress.x, event.clientY - lastPress.y) <= reach;
    const clicks = repeats ? lastPress.clicks + 1 : 1;
    lastPress = { ms: event.timeStamp, x: event.clientX, y: event.clientY, clicks };
    return clicks;
  };

  // Two thumbs overlap on a keypad, so the latest finger takes over from the one before.
  /** @type {PointerEvent | null} */
  let held = null;

  /** @type {(event: PointerEvent) => void} */
  const release = (event) => {
    add(EVENT.buttonUp, event, { button: SDL_BUTTON.left });
    if (event.pointerType === 'touch') {
      add(EVENT.leave, event);
    }
    held = null;
  };

  canvas.addEventListener('pointerdown', (event) => {
    if (event.button === 0) {
      if (held) {
        release(held);
      }
      held = event;
      canvas.setPointerCapture(event.pointerId);
      add(EVENT.move, event);
      add(EVENT.buttonDown, event, { button: SDL_BUTTON.left, clicks: countClicks(event) });
    } else if (event.button === 2) {
      add(EVENT.buttonDown, event, { button: SDL_BUTTON.right });
    }
  });
  canvas.addEventListener('pointermove', (event) => {
    if (held ? held.pointerId === event.pointerId : event.pointerType !== 'touch') {
      held &&= event;
      add(EVENT.move, event);
    }
  });
  for (const type of /** @type {const} */ (['pointerup', 'pointercancel'])) {
    canvas.addEventListener(type, (event) => {
      if (held?.pointerId === event.pointerId) {
        release(type === 'pointerup' ? event : held);
      }
    });
  }
  canvas.addEventListener('pointerleave', (event) => add(EVENT.leave, event));
  canvas.addEventListener('wheel', (event) => {
    event.preventDefault();
    const steps = WHEEL_STEPS_PER_NOTCH / WHEEL_UNITS_PER_NOTCH[event.deltaMode];
    queue.add({
      kind: EVENT.wheel, modifiers: modifiersOf(event),
      x: event.deltaX * steps, y: -event.deltaY * steps,
    });
  }, { passive: false });
  // A press must not take the focus from the typing field.
  for (const type of ['contextmenu', 'mousedown']) {
    canvas.addEventListener(type, (event) => event.preventDefault());
  }
  addEventListener('blur', () => queue.add({ kind: EVENT.blur }));
}

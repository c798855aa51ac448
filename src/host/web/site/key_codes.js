// From the browser's names of keys to SDL's numbers. A scancode is the key's USB usage number.

/** KeyboardEvent.code, from usage 4 on. */
const PLACES = [
  ...[...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'].map((letter) => `Key${letter}`),
  ...[...'1234567890'].map((digit) => `Digit${digit}`),
  ...`Enter Escape Backspace Tab Space Minus Equal BracketLeft BracketRight Backslash IntlHash
    Semicolon Quote Backquote Comma Period Slash CapsLock F1 F2 F3 F4 F5 F6 F7 F8 F9 F10 F11 F12
    PrintScreen ScrollLock Pause Insert Home PageUp Delete End PageDown ArrowRight ArrowLeft
    ArrowDown ArrowUp NumLock NumpadDivide NumpadMultiply NumpadSubtract NumpadAdd NumpadEnter
    Numpad1 Numpad2 Numpad3 Numpad4 Numpad5 Numpad6 Numpad7 Numpad8 Numpad9 Numpad0 NumpadDecimal
    IntlBackslash ContextMenu`.split(/\s+/),
];
const FIRST_PLACE = 4;
const SCANCODE_MASK = 1 << 30;

const CONTROL_CHARACTERS =
  new Map([['Backspace', 8], ['Tab', 9], ['Enter', 13], ['Escape', 27], ['Delete', 127]]);

/**
 * @param {string} code
 * @returns {number} 0 if there is none.
 */
export function scancodeOf(code) {
  return PLACES.includes(code) ? PLACES.indexOf(code) + FIRST_PLACE : 0;
}

/**
 * @param {string} key KeyboardEvent.key, which is a character or a name.
 * @returns {boolean}
 */
export function isCharacter(key) {
  return [...key].length === 1;
}

/**
 * SDL names a key by what it types without Shift. Where that is not known, the result is 0, and
 * the window goes by the key's place.
 * @param {string} key
 * @param {boolean} shifted
 * @returns {number}
 */
export function keycodeOf(key, shifted) {
  if (!isCharacter(key)) {
    return CONTROL_CHARACTERS.get(key) ?? (scancodeOf(key) && scancodeOf(key) | SCANCODE_MASK);
  }
  return shifted && !/[\p{L} +]/u.test(key) ? 0 : key.toLowerCase().codePointAt(0) ?? 0;
}

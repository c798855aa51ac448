// The parts of index.html.

/**
 * @template {HTMLElement} Kind
 * @param {string} id
 * @param {new () => Kind} kind
 * @returns {Kind}
 */
function find(id, kind) {
  const element = document.getElementById(id);
  if (!(element instanceof kind)) {
    throw new Error(`the page has no ${id}`);
  }
  return element;
}

export const canvas = find('picture', HTMLCanvasElement);
export const typingField = find('typing', HTMLInputElement);
export const filePicker = find('picker', HTMLInputElement);
export const keyboardButton = find('keyboard', HTMLButtonElement);
export const cover = find('cover', HTMLDivElement);
export const progressBar = find('progress', HTMLProgressElement);
export const statusLine = find('status', HTMLParagraphElement);
export const againButton = find('again', HTMLButtonElement);

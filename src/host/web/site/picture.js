// The canvas, with one of its pixels on each of the screen's.

import { canvas } from './elements.js';

/** @typedef {{left: number, top: number, width: number, height: number}} Part */

/**
 * Copies a part of a picture from 0x??RRGGBB to the canvas's order of bytes.
 * @param {Uint32Array} pixels
 * @param {number} stride
 * @param {Part} part
 * @param {ImageData} image
 * @returns {void}
 */
function convert(pixels, stride, part, image) {
  const target = new Int32Array(image.data.buffer);
  for (let y = part.top; y < part.top + part.height; y++) {
    const end = y * stride + part.left + part.width;
    for (let from = end - part.width, to = y * image.width + part.left; from < end; from++, to++) {
      const pixel = pixels[from];
      target[to] = 0xff000000 | (pixel & 0xff) << 16 | pixel & 0xff00 | pixel >> 16 & 0xff;
    }
  }
}

export class Picture {
  #context = canvas.getContext('2d', { alpha: false });
  #image = new ImageData(1, 1);
  /** @type {ResizeObserverSize | undefined} */
  #exactSize;
  #lost = false;

  constructor() {
    const observer = new ResizeObserver(([entry]) => {
      this.#exactSize = entry.devicePixelContentBoxSize?.[0];
    });
    try {
      observer.observe(canvas, { box: 'device-pixel-content-box' });
    } catch {
      observer.disconnect(); // Safari does not tell.
    }
    canvas.addEventListener('contextrestored', () => { this.#lost = true; });
  }

  /** @returns {number[]} BrowserSize, of browser.h. */
  measure() {
    const { width, height } = canvas.getBoundingClientRect();
    // Only the browser knows which way it has rounded, but it tells a frame late.
    /** @type {(css: number, exact?: number) => number} */
    const inPixels = (css, exact = -2) =>
      Math.abs(exact - css * devicePixelRatio) < 1 ? exact : css * devicePixelRatio;
    return [width, height, inPixels(width, this.#exactSize?.inlineSize),
      inPixels(height, this.#exactSize?.blockSize)].map((size) => Math.max(Math.round(size), 1));
  }

  /** @returns {boolean} */
  takeLoss() {
    const lost = this.#lost;
    this.#lost = false;
    return lost;
  }

  /**
   * @param {Uint32Array} pixels
   * @param {number} width
   * @param {number} height
   * @param {Part} part
   * @returns {void}
   */
  show(pixels, width, height, part) {
    if (this.#image.width !== width || this.#image.height !== height) {
      this.#image = new ImageData(width, height);
      Object.assign(canvas, { width, height });
    }
    convert(pixels, width, part, this.#image);
    this.#context?.putImageData(this.#image, 0, 0, part.left, part.top, part.width, part.height);
  }

  /**
   * @param {Uint32Array} pixels
   * @param {number} width
   * @param {number} height
   * @param {number} stride
   * @returns {Uint8Array} A PNG file; empty if the browser cannot make it.
   */
  encode(pixels, width, height, stride) {
    const image = new ImageData(width, height);
    convert(pixels, stride, { left: 0, top: 0, width, height }, image);
    const sheet = Object.assign(document.createElement('canvas'), { width, height });
    sheet.getContext('2d')?.putImageData(image, 0, 0);
    const file = atob(sheet.toDataURL('image/png').split(',')[1]);
    return Uint8Array.from(file, (byte) => byte.charCodeAt(0));
  }
}

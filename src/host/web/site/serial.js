// The serial port that the user has chosen for this page, by way of Web Serial.

/** BrowserSerialState, of host/web/browser.h. */
const STATE = { closed: 0, opening: 1, open: 2, gone: 3, notChosen: 4, refused: 5 };

const TWO_STOP_BITS_BAUD = 110;

export class SerialLine {
  state = STATE.closed;
  /** @type {SerialPort | null} It is used again, until it fails or the user asks for another. */
  #port = null;
  /** @type {ReadableStreamDefaultReader<Uint8Array> | null} */
  #reader = null;
  /** @type {WritableStreamDefaultWriter<Uint8Array> | null} */
  #writer = null;
  /** @type {number[]} */
  #received = [];
  /** Ends when the last use of the port has closed it. */
  #use = Promise.resolve();

  /** @returns {boolean} */
  exists() {
    return Boolean(navigator.serial);
  }

  /**
   * @param {number} baud
   * @param {boolean} choose Whether to ask even if a port has been chosen before.
   * @returns {void}
   */
  open(baud, choose) {
    this.state = STATE.opening;
    this.#use = this.#use.then(() => this.#serve(baud, choose));
  }

  /**
   * @param {number} baud
   * @param {boolean} choose
   * @returns {Promise<void>}
   */
  async #serve(baud, choose) {
    let port = choose ? null : this.#port;
    this.#port = null;
    try {
      port ??= await /** @type {Serial} */ (navigator.serial).requestPort();
      await port.open({ baudRate: baud, stopBits: baud === TWO_STOP_BITS_BAUD ? 2 : 1 });
    } catch {
      this.state = port ? STATE.refused : STATE.notChosen;
      return;
    }
    this.#received = [];
    this.#writer = port.writable?.getWriter() ?? null;
    this.state = STATE.open;
    await this.#receive(port);
    if (this.state === STATE.open) {
      this.state = STATE.gone;
    } else {
      this.#port = port;
    }
    await this.#writer?.close().catch(() => {});
    this.#writer?.releaseLock();
    this.#writer = null;
    await port.close().catch(() => {});
  }

  /**
   * After a framing error or a break there is a new stream, but none after the port's loss.
   * @param {SerialPort} port
   * @returns {Promise<void>}
   */
  async #receive(port) {
    for (let ended = false; !ended && port.readable && this.state === STATE.open;) {
      const reader = port.readable.getReader();
      this.#reader = reader;
      try {
        for (let part = await reader.read(); !part.done; part = await reader.read()) {
          this.#received.push(...part.value);
        }
        ended = true;
      } catch {
        await new Promise((resolve) => { setTimeout(resolve); });
      }
      this.#reader = null;
      reader.releaseLock();
    }
  }

  /**
   * @param {number} most
   * @returns {number[]}
   */
  read(most) {
    return this.#received.splice(0, most);
  }

  /**
   * @param {Uint8Array} bytes
   * @returns {void}
   */
  write(bytes) {
    this.#writer?.write(bytes).catch(() => {}); // The reader notices a lost port.
  }

  /** @returns {void} */
  close() {
    this.state = STATE.closed;
    this.#reader?.cancel().catch(() => {});
  }
}

// Plays a frame's worth of samples at a time, each piece starting where the last ends.

/** More outlasts a later frame; less makes keys sound sooner. */
const LEAD_SECONDS = 0.06;

export class Sound {
  /** @type {AudioContext | null} */
  #context = null;
  #rateHz = 0;
  /** On the context's clock, the sample at which the next piece starts. */
  #end = 0;

  /**
   * Browsers keep a page silent until the user has done something.
   * @returns {void}
   */
  listen() {
    for (const type of ['pointerdown', 'pointerup', 'keydown']) {
      addEventListener(type, () => this.#start());
    }
  }

  /** @returns {void} */
  #start() {
    if (this.#rateHz > 0) {
      this.#context ??= new AudioContext({ sampleRate: this.#rateHz });
      this.#context.resume().catch(() => {}); // Without a device, it stays suspended.
    }
  }

  /**
   * @param {number} rateHz
   * @returns {boolean}
   */
  open(rateHz) {
    if (typeof AudioContext === 'undefined') {
      return false;
    }
    this.#rateHz = rateHz;
    if (navigator.userActivation?.hasBeenActive ?? true) {
      this.#start();
    }
    return true;
  }

  /** @returns {void} */
  close() {
    this.#rateHz = 0;
    this.#context?.suspend().catch(() => {});
  }

  /** @returns {number} */
  room() {
    if (this.#context?.state !== 'running') {
      return 0;
    }
    const now = this.#context.currentTime * this.#rateHz;
    const aim = Math.round(now + LEAD_SECONDS * this.#rateHz);
    if (this.#end < now) {
      this.#end = aim;
    }
    return Math.max(aim - this.#end, 0);
  }

  /**
   * @param {Float32Array} samples
   * @returns {void}
   */
  play(samples) {
    const context = this.#context;
    if (context && samples.some((sample) => sample !== 0)) {
      const buffer = context.createBuffer(1, samples.length, this.#rateHz);
      buffer.getChannelData(0).set(samples);
      const source = new AudioBufferSourceNode(context, { buffer });
      source.connect(context.destination);
      source.start(this.#end / this.#rateHz);
    }
    this.#end += samples.length;
  }
}

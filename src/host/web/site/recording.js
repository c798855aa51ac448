// Plays a WAV file from end to end.

/** That of kimlab's recordings, so that nothing is resampled twice. */
const RATE_HZ = 44100;

export class Recording {
  /** @type {{context: AudioContext, startsAt: number, seconds: number, failed: boolean} | null} */
  #playing = null;

  /**
   * @param {Uint8Array<ArrayBuffer>} bytes
   * @returns {void}
   */
  start(bytes) {
    // A page that the user has not touched yet must stay silent.
    if (typeof AudioContext === 'undefined' || navigator.userActivation?.hasBeenActive === false) {
      return;
    }
    const context = new AudioContext({ sampleRate: RATE_HZ });
    const playing = { context, startsAt: 0, seconds: Infinity, failed: false };
    this.#playing = playing;
    context.decodeAudioData(bytes.buffer).then((buffer) => {
      const source = new AudioBufferSourceNode(context, { buffer });
      source.connect(context.destination);
      source.start();
      playing.startsAt = context.currentTime;
      playing.seconds = buffer.duration;
      return context.resume();
    }).catch(() => { playing.failed = true; });
  }

  /** @returns {number} From 0 to 1, or -1 if it cannot be played. */
  played() {
    const playing = this.#playing;
    return !playing || playing.failed ? -1
      : Math.min((playing.context.currentTime - playing.startsAt) / playing.seconds, 1);
  }

  /** @returns {void} */
  stop() {
    this.#playing?.context.close().catch(() => {});
    this.#playing = null;
  }
}

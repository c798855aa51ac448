// Plays a WAV file from end to end.

export class Recording {
  /** @type {HTMLAudioElement | null} */
  #audio = null;
  #refused = false;

  /**
   * @param {Uint8Array<ArrayBuffer>} bytes
   * @returns {void}
   */
  start(bytes) {
    const audio = new Audio(URL.createObjectURL(new Blob([bytes], { type: 'audio/wav' })));
    this.#audio = audio;
    this.#refused = false;
    audio.play().catch(() => { this.#refused = this.#audio === audio; });
  }

  /** @returns {number} From 0 to 1, or -1 if it cannot be played. */
  played() {
    const audio = this.#audio;
    if (!audio || audio.error || this.#refused) {
      return -1;
    }
    return audio.ended ? 1 : Math.min(audio.currentTime / audio.duration || 0, 0.999);
  }

  /** @returns {void} */
  stop() {
    if (this.#audio) {
      this.#audio.pause();
      URL.revokeObjectURL(this.#audio.src);
    }
    this.#audio = null;
  }
}

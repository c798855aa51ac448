// Lets the browser turn MP3, FLAC, M4A and their like into WAV, which kimlab reads.

/** The browser does not tell a file's own rate. This is the most common, and ample for tapes. */
const RATE_HZ = 44100;
const WAV_HEADER_BYTES = 44;

/**
 * Machine code can start like an MP3 frame, so a bare frame counts only under a fitting name.
 * @param {string} name
 * @param {Uint8Array} bytes
 * @returns {boolean}
 */
export function isCompressedAudio(name, bytes) {
  const head = String.fromCharCode(...bytes.subarray(0, 8));
  return ['fLaC', 'OggS', 'ID3\x02', 'ID3\x03', 'ID3\x04', '\x1aE\xdf\xa3']
    .some((mark) => head.startsWith(mark)) || head.slice(4) === 'ftyp' ||
    (/\.(mp[23]|aac)$/i.test(name) && !head.startsWith('RIFF'));
}

/**
 * @param {Uint8Array} bytes
 * @returns {Promise<Uint8Array<ArrayBuffer>>} Rejects if the browser cannot decode them.
 */
export async function decodeToWav(bytes) {
  const audio = await new OfflineAudioContext(1, 1, RATE_HZ).decodeAudioData(bytes.slice().buffer);
  const channels = audio.numberOfChannels;
  const dataBytes = audio.length * channels * 2;
  const wav = new Uint8Array(WAV_HEADER_BYTES + dataBytes);
  wav.set(new TextEncoder().encode('RIFF....WAVEfmt ....................data'));
  const words = new Uint32Array(wav.buffer, 0, WAV_HEADER_BYTES / 4);
  words[1] = wav.length - 8;
  // The size of the format; PCM and the channels; the rate; bytes a second; frame and sample size.
  words.set([16, 1 | channels << 16, RATE_HZ, RATE_HZ * channels * 2, channels * 2 | 16 << 16], 4);
  words[10] = dataBytes;
  const frames = new Int16Array(wav.buffer, WAV_HEADER_BYTES);
  for (let channel = 0; channel < channels; channel++) {
    const samples = audio.getChannelData(channel);
    for (let i = 0; i < samples.length; i++) {
      frames[i * channels + channel] = Math.round(Math.max(-1, Math.min(samples[i], 1)) * 32767);
    }
  }
  return wav;
}

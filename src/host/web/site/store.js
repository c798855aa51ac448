// Keeps files in the browser's database from one visit to the next, each under its path.
//
// The database may not finish writing while the page closes. What it has not confirmed by then is
// noted in localStorage, which is small but immediate, and is taken from there at the next start.

/** @typedef {{bytes: Uint8Array | null, savedMs: number}} Entry Without bytes, it is removed. */

/** Several kimlabs on one server keep their files apart. */
export const STORAGE_NAME = `kimlab ${new URL('..', import.meta.url).pathname}`;

const NOTE_PREFIX = `${STORAGE_NAME} unconfirmed `;
const LARGEST_NOTE_BYTES = 2 << 20;
const TABLE = 'files';

/**
 * @template Result
 * @param {IDBRequest<Result>} request
 * @returns {Promise<Result>}
 */
function resultOf(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/**
 * For localStorage and sessionStorage, which throw when they are full or forbidden.
 * @template Result
 * @param {() => Result} action
 * @returns {Result | undefined}
 */
export function attempt(action) {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/**
 * @param {Entry} entry
 * @returns {string}
 */
function toNote({ bytes, savedMs }) {
  return bytes ? `${savedMs} ${Array.from(bytes, (byte) => String.fromCharCode(byte)).join('')}`
    : `${savedMs}`;
}

/**
 * @param {string} note
 * @returns {Entry}
 */
function fromNote(note) {
  const space = note.indexOf(' ');
  const bytes = Uint8Array.from(note.slice(space + 1), (byte) => byte.charCodeAt(0));
  return { bytes: space < 0 ? null : bytes, savedMs: parseInt(note) };
}

export class Store {
  /** @type {IDBDatabase | null} */
  #database = null;
  /** @type {Map<string, Entry>} */
  #unconfirmed = new Map();
  /** Removals wait for the writes before them, or a failed save would cost the one it replaces. */
  #writing = Promise.resolve(true);
  #failing = false;
  #complain;

  /** @param {(text: string) => void} complain */
  constructor(complain) {
    this.#complain = complain;
  }

  /** @returns {Promise<Map<string, Entry>>} */
  async load() {
    /** @type {Map<string, Entry>} */
    const entries = new Map();
    try {
      const opening = indexedDB.open(STORAGE_NAME, 1);
      opening.onupgradeneeded = () => opening.result.createObjectStore(TABLE);
      const database = await resultOf(opening);
      const table = database.transaction(TABLE).objectStore(TABLE);
      const [paths, values] =
        await Promise.all([resultOf(table.getAllKeys()), resultOf(table.getAll())]);
      paths.forEach((path, i) => entries.set(String(path), values[i]));
      this.#database = database;
    } catch {
      this.#complain('The browser does not let kimlab store anything, so your files, settings ' +
        'and work will be gone when this page closes. Save… downloads them.');
      return entries;
    }
    this.#recover(entries);
    return entries;
  }

  /**
   * @param {Map<string, Entry>} entries
   * @returns {void}
   */
  #recover(entries) {
    const notes = (attempt(() => Object.entries(localStorage)) ?? [])
      .filter(([key]) => key.startsWith(NOTE_PREFIX))
      .map(([key, note]) => ({ key, path: key.slice(NOTE_PREFIX.length), entry: fromNote(note) }))
      .sort((a, b) => Number(!a.entry.bytes) - Number(!b.entry.bytes));
    for (const { key, path, entry } of notes) {
      if (entry.savedMs >= (entries.get(path)?.savedMs ?? 0)) {
        entries.set(path, entry);
        this.#change(path, entry);
      } else {
        localStorage.removeItem(key);
      }
    }
  }

  /**
   * @param {string} path
   * @param {Uint8Array | null} bytes Null removes the file.
   * @param {boolean} [isReplaced] The file goes only because the one saved last takes its place.
   * @returns {void}
   */
  save(path, bytes, isReplaced = false) {
    if (this.#database) {
      this.#change(path, { bytes, savedMs: Date.now() }, isReplaced);
    }
  }

  /**
   * @param {string} path
   * @param {Entry} entry
   * @param {boolean} [isReplaced]
   * @returns {void}
   */
  #change(path, entry, isReplaced = !entry.bytes) {
    this.#unconfirmed.set(path, entry);
    const done = isReplaced ? this.#writing.then((stored) => stored && this.#commit(path, entry))
      : this.#commit(path, entry);
    done.then((stored) => {
      if (this.#unconfirmed.get(path) === entry && (stored || !entry.bytes)) {
        this.#unconfirmed.delete(path);
        attempt(() => localStorage.removeItem(NOTE_PREFIX + path));
      }
    });
    if (entry.bytes) {
      this.#writing = done;
    }
  }

  /**
   * @param {string} path
   * @param {Entry} entry
   * @returns {Promise<boolean>}
   */
  async #commit(path, entry) {
    try {
      await new Promise((resolve, reject) => {
        const change = /** @type {IDBDatabase} */ (this.#database).transaction(TABLE, 'readwrite');
        change.oncomplete = resolve;
        change.onabort = () => reject(change.error);
        if (entry.bytes) {
          change.objectStore(TABLE).put(entry, path);
        } else {
          change.objectStore(TABLE).delete(path);
        }
        change.commit();
      });
      this.#failing &&= !entry.bytes;
      return true;
    } catch (problem) {
      const isFull = problem instanceof DOMException && problem.name === 'QuotaExceededError';
      if (!this.#failing) {
        this.#complain(`The browser's storage ${isFull ? 'is full' : 'has failed'}, so your ` +
          'latest work may be gone when this page closes. Save… downloads it' +
          (isFull ? ', and Open… can remove old files.' : '.'));
      }
      this.#failing = true;
      return false;
    }
  }

  /**
   * For when the page may be about to close.
   * @returns {void}
   */
  secure() {
    let complete = true;
    for (const [path, entry] of this.#unconfirmed) {
      const size = entry.bytes?.length ?? 0;
      /** @type {boolean | undefined} */
      const noted = size <= LARGEST_NOTE_BYTES && (complete || entry.bytes !== null) &&
        attempt(() => { localStorage.setItem(NOTE_PREFIX + path, toNote(entry)); return true; });
      complete &&= noted === true;
    }
  }
}

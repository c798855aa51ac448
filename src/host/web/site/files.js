// How files come into kimlab's own folders, stay there, and go out as downloads.

import { decodeToWav, isCompressedAudio } from './compressed_audio.js';
import { filePicker } from './elements.js';
import { EVENT } from './input.js';
import { NEWS } from './page.js';
import { STORAGE_NAME, Store, attempt } from './store.js';

const OWN_FOLDER = '/kimlab';
export const FOLDERS =
  { user: '/files', settings: `${OWN_FOLDER}/settings`, saves: `${OWN_FOLDER}/saves` };

/** The files that kimlab makes for a moment. */
const SCRATCH = /^\/tmp\/(\.|kimlab-)/;

/** The editor's unsaved text and its list of recent files, which lie among the autosaves. */
const EDITOR_RECORD = /\.txt$/;

const MIB = 1 << 20;
/** Every stored file is read at each start. */
const LARGEST_STORED_MIB = 64;
const LARGEST_FILE_MIB = 1024;

const SESSION_KEY = `${STORAGE_NAME} session`;
const DOWNLOAD_PATIENCE_MS = 60000;

/**
 * @param {string} path
 * @returns {string}
 */
function nameOf(path) {
  return path.slice(path.lastIndexOf('/') + 1);
}

/**
 * @param {string} name
 * @param {Uint8Array<ArrayBuffer>} bytes
 * @returns {void}
 */
function download(name, bytes) {
  const href = URL.createObjectURL(new Blob([bytes], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_PATIENCE_MS);
}

export class Files {
  #page;
  /** @type {EmscriptenFiles | null} */
  #mounted = null;
  /** Files are opened in the order in which they came, however long one takes to decode. */
  #arrivals = Promise.resolve();

  /** @param {import('./page.js').Page} page */
  constructor(page) {
    this.#page = page;
    this.store = new Store((text) => page.fail(text));
  }

  /** @returns {EmscriptenFiles} */
  get #fs() {
    if (!this.#mounted) {
      throw new Error('the files are not there yet');
    }
    return this.#mounted;
  }

  /**
   * @param {EmscriptenFiles} fs
   * @param {Map<string, import('./store.js').Entry>} stored
   * @returns {void}
   */
  mount(fs, stored) {
    this.#mounted = fs;
    fs.mkdirTree(FOLDERS.user);
    fs.chdir(FOLDERS.user);
    for (const [path, { bytes, savedMs }] of stored) {
      if (bytes) {
        this.#place(path, bytes);
        fs.utime(path, savedMs, savedMs);
      }
    }
    stored.clear();
    const unlink = fs.unlink;
    fs.unlink = (relative) => {
      const { path } = fs.analyzePath(relative);
      unlink(relative);
      if (!SCRATCH.test(path)) {
        this.store.save(path, null, path.startsWith(FOLDERS.saves));
      }
    };
  }

  /** @returns {void} */
  listen() {
    addEventListener('dragover', (event) => event.preventDefault());
    addEventListener('drop', (event) => {
      event.preventDefault();
      const files = [...event.dataTransfer?.files ?? []];
      const text = event.dataTransfer?.getData('text/plain');
      if (files.length > 0) {
        this.#receive(files, (path) => this.#page.input.add({ kind: EVENT.dropFile, text: path }));
      } else if (text) {
        this.#page.input.dropText(text);
      }
    });
    filePicker.addEventListener('change', () => {
      this.#receive([...filePicker.files ?? []],
        (path) => this.#page.news.push({ kind: NEWS.picked, text: path }));
      filePicker.value = '';
    });
  }

  /** @returns {void} */
  pick() {
    filePicker.click();
  }

  /** @returns {string} The path of this tab's last autosave, if it is still there. */
  session() {
    const path = attempt(() => sessionStorage.getItem(SESSION_KEY)) ?? '';
    return /^[\w ./-]+$/.test(path) && this.#fs.analyzePath(path).exists ? path : '';
  }

  /**
   * @param {string} relative A file that kimlab has just written.
   * @returns {void}
   */
  written(relative) {
    const { path } = this.#fs.analyzePath(relative);
    if (SCRATCH.test(path)) {
      return;
    }
    const bytes = this.#fs.readFile(path);
    this.#keep(path, bytes);
    if (path.startsWith(`${FOLDERS.saves}/`) && !EDITOR_RECORD.test(path)) {
      attempt(() => sessionStorage.setItem(SESSION_KEY, path));
    } else if (!path.startsWith(`${OWN_FOLDER}/`)) {
      download(nameOf(path), bytes);
    }
  }

  /**
   * @param {string} relative A file that the simulated machine has changed.
   * @returns {void}
   */
  changed(relative) {
    const { path, exists } = this.#fs.analyzePath(relative);
    if (exists) {
      this.#keep(path, this.#fs.readFile(path));
    }
  }

  /**
   * Whoever is reading an older file of that name keeps the old contents.
   * @param {string} path
   * @param {Uint8Array} bytes
   * @returns {void}
   */
  #place(path, bytes) {
    const temporary = '/tmp/.arriving';
    this.#fs.mkdirTree(path.slice(0, path.lastIndexOf('/')));
    this.#fs.writeFile(temporary, bytes, { canOwn: true });
    this.#fs.rename(temporary, path);
  }

  /**
   * @param {string} path
   * @param {Uint8Array} bytes
   * @returns {void}
   */
  #keep(path, bytes) {
    const fits = bytes.length <= LARGEST_STORED_MIB * MIB;
    this.store.save(path, fits ? bytes : null);
    if (!fits) {
      this.#page.warn(`${nameOf(path)}: kimlab has it only until this page closes, as it stores ` +
        `no file of more than ${LARGEST_STORED_MIB} MiB`);
    }
  }

  /**
   * @param {File} file
   * @returns {Promise<string>} Its path.
   */
  async #take(file) {
    if (file.size > LARGEST_FILE_MIB * MIB) {
      throw new Error(`a web page can hold no file of more than ${LARGEST_FILE_MIB} MiB`);
    }
    let bytes = new Uint8Array(await file.arrayBuffer().catch(() => {
      throw new Error('cannot read it; if it is a folder, drop the files in it');
    }));
    if (isCompressedAudio(file.name, bytes)) {
      bytes = await decodeToWav(bytes).catch(() => {
        throw new Error('this browser cannot decode it: it is damaged, too long or of a rare ' +
          'kind; convert it to WAV first');
      });
    }
    const path = `${FOLDERS.user}/${file.name.replaceAll('/', '_')}`;
    this.#place(path, bytes);
    this.#keep(path, bytes);
    return path;
  }

  /**
   * Files that come with a script are there for the script to use.
   * @param {File[]} files
   * @param {(path: string) => void} open
   * @returns {void}
   */
  #receive(files, open) {
    this.#arrivals = this.#arrivals.then(async () => {
      /** @type {string[]} */
      const paths = [];
      for (const file of files) {
        await this.#take(file).then((path) => paths.push(path),
          (problem) => this.#page.fail(`${file.name}: ${problem.message}`));
      }
      const scripts = paths.filter((path) => /\.lab$/i.test(path));
      (scripts.length > 0 ? scripts : paths).forEach((path) => open(path));
    });
  }
}

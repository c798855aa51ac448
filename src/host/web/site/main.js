// Loads the program and the stored files, and starts kimlab.

import { commandOfAddress, isReturning } from './address.js';
import { cover, progressBar } from './elements.js';
import { FOLDERS } from './files.js';
import createModule from './kimlab.js';
import { Page } from './page.js';
import { showLastTheme } from './theme.js';

/** The window lists its widgets and texts there whenever the file is missing. */
const MAP_PATH = '/tmp/.window-map';

const page = new Page();

/** @returns {Promise<ArrayBuffer>} */
async function fetchProgram() {
  const response = await fetch(new URL('kimlab.wasm', import.meta.url));
  if (!response.ok || !response.body) {
    throw new Error(`the server answered ${response.status} for kimlab.wasm`);
  }
  // Content-Length would count compressed bytes.
  progressBar.max = Number(document.body.dataset.wasmBytes);
  const counter = new TransformStream({
    transform(/** @type {Uint8Array} */ part, output) {
      progressBar.value += part.length;
      output.enqueue(part);
    },
  });
  return new Response(response.body.pipeThrough(counter)).arrayBuffer();
}

/** @returns {Promise<void>} */
async function keepForOffline() {
  try {
    await navigator.serviceWorker.register('service_worker.js');
  } catch (problem) {
    console.info(`kimlab will not work offline: ${problem}`);
  }
}

/** @returns {Promise<void>} */
async function start() {
  const [wasmBinary, stored] = await Promise.all([fetchProgram(), page.files.store.load()]);
  const module = await createModule({
    page,
    wasmBinary,
    onExit: () => page.end('kimlab has run out of memory.'),
    onAbort: (cause) => page.end(`kimlab has failed: ${cause}`),
    preRun: [({ ENV }) => Object.assign(ENV, {
      HOME: FOLDERS.user,
      XDG_CONFIG_HOME: FOLDERS.settings,
      XDG_DATA_HOME: FOLDERS.saves,
      KIMLAB_SITE: location.origin + location.pathname,
      KIMLAB_WINDOW_MAP: MAP_PATH,
    })],
  });
  page.files.mount(module.FS, stored);
  page.listen();
  addEventListener('error', (event) => {
    if (event.error instanceof WebAssembly.RuntimeError) {
      page.end(`kimlab has failed: ${event.message}`);
    }
  });

  const session = isReturning() ? page.files.session() : '';
  const command = session ? `snapshot load "${session}"; release` : commandOfAddress(page);
  module.callMain(command ? ['-e', command] : []);
  cover.hidden = !page.ended;
  Object.assign(globalThis, { kimlab: { FS: module.FS, MAP_PATH } }); // For tests.
  await keepForOffline();
}

showLastTheme();
start().catch((problem) => page.end(`kimlab could not start: ${problem.message ?? problem}`));

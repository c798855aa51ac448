// Lets the site work offline.
//
// All but the page itself lies in a folder that is named after its contents, so a stored file is
// never stale and versions never mix. The page comes from the server whenever that answers. A new
// version also changes this file, which makes the browser install it again.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));

// tools/ports/web_site.py fills these in.
const VERSION = '@APP@';
const FILES = '@FILES@'.split(' ');

const HOME = worker.registration.scope;
const CACHE_PREFIX = `kimlab ${HOME} `;
const CACHE = CACHE_PREFIX + VERSION;
const SERVER_PATIENCE_MS = 3000;

/** @returns {Promise<void>} */
async function install() {
  const cache = await caches.open(CACHE);
  await cache.addAll([HOME, ...FILES].map((file) => new Request(file, { cache: 'no-cache' })));
  await worker.skipWaiting();
}

/** @returns {Promise<void>} */
async function activate() {
  for (const name of await caches.keys()) {
    if (name.startsWith(CACHE_PREFIX) && name !== CACHE) {
      await caches.delete(name);
    }
  }
  await worker.clients.claim();
}

/**
 * @param {Request} request
 * @returns {Promise<Response>}
 */
async function answer(request) {
  const address = request.url.replace(/[?#].*/, '');
  if (address !== HOME && address !== `${HOME}index.html`) {
    return await caches.match(request, { cacheName: CACHE }) ?? fetch(request);
  }
  const fresh = fetch(address, { cache: 'no-cache', redirect: 'manual' });
  const stored = await caches.match(HOME, { cacheName: CACHE });
  if (!stored) {
    return fresh;
  }
  return Promise.race([
    fresh.then((response) => response.status < 400 ? response : stored, () => stored),
    new Promise((resolve) => setTimeout(resolve, SERVER_PATIENCE_MS, stored)),
  ]);
}

worker.addEventListener('install', (event) => event.waitUntil(install()));
worker.addEventListener('activate', (event) => event.waitUntil(activate()));
worker.addEventListener('fetch', (event) => event.respondWith(answer(event.request)));

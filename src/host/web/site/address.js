// What the page's address asks for.

/** Beyond any link that kimlab takes, so that it is kimlab that says so. */
const LONGEST_WORD = 100000;

/**
 * Anyone may have written the address, so nothing in it may end the word or add a command.
 * @param {string} text
 * @returns {string}
 */
function quoted(text) {
  return `"${text.slice(0, LONGEST_WORD).replace(/[^\w#=-]/g, '?')}"`;
}

/**
 * @param {import('./page.js').Page} page
 * @returns {string} A command line, or nothing.
 */
export function commandOfAddress(page) {
  const query = new URLSearchParams(location.search);
  if (query.has('watch')) {
    page.warn('A web page cannot watch a file for changes. Drop the file again when it changes.');
  }
  if (location.hash.length > 1) {
    return `link open ${quoted(location.hash)}`;
  }
  const program = query.get('program');
  return program ? `program ${quoted(program)}` : '';
}

/** @returns {boolean} Whether this tab has shown kimlab at this address before. */
export function isReturning() {
  const [entry] = performance.getEntriesByType('navigation');
  const type = entry instanceof PerformanceNavigationTiming ? entry.type : '';
  return type === 'reload' || type === 'back_forward' || Reflect.get(document, 'wasDiscarded');
}

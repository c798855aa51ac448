// The page's own colours follow the window's theme, also while kimlab is still loading.

const KEY = 'kimlab.theme';

/**
 * @param {boolean} light
 * @returns {void}
 */
function apply(light) {
  const root = document.documentElement;
  root.classList.toggle('light', light);
  document.querySelector('meta[name=theme-color]')
    ?.setAttribute('content', getComputedStyle(root).getPropertyValue('--bar').trim());
}

/**
 * @param {boolean} light
 * @returns {void}
 */
export function showTheme(light) {
  apply(light);
  try {
    localStorage.setItem(KEY, light ? 'light' : 'dark');
  } catch {
    // Without storage, the next visit merely loads in the dark.
  }
}

/** @returns {void} */
export function showLastTheme() {
  try {
    apply(localStorage.getItem(KEY) === 'light');
  } catch {
    apply(false);
  }
}

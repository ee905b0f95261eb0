// What the page keeps between visits, in the browser's local storage. A browser may forbid that, and
// then everything works until the page is closed. Each item has a key of its own, so two tabs do not
// overwrite each other's work.
import { byId } from "../lesson/dom.js";

const KEY_PREFIX = "twosat.1.";

/**
 * @template T @param {string} key @param {T} fallback for an item that is missing, or of another type
 * @returns {T}
 */
export function recall(key, fallback) {
  try {
    const value = JSON.parse(localStorage.getItem(KEY_PREFIX + key) ?? "null");
    return value?.constructor === fallback?.constructor ? value : fallback;
  } catch {
    return fallback;
  }
}

/** @param {string} key @param {unknown} value @returns {void} */
export function remember(key, value) {
  try {
    localStorage.setItem(KEY_PREFIX + key, JSON.stringify(value));
  } catch {
    byId("kept").textContent = "This browser does not let the page keep your work.";
  }
}

/** Pages that are opened from disk may share their storage with others, whose items stay. @returns {void} */
export function forgetAll() {
  try {
    for (const key of Object.keys(localStorage)) {
      if (key.startsWith(KEY_PREFIX)) localStorage.removeItem(key);
    }
  } catch {
    // Then nothing was kept.
  }
}

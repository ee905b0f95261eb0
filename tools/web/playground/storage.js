// What the page keeps between visits, in the browser's local storage. A browser may forbid that, and
// then everything works until the page is closed. All tabs share the storage, so recall an item just
// before changing it, and hold no copy.
import { byId } from "../lesson/dom.js";

const KEY_PREFIX = "twosat.1.";

/** @type {Map<string, string>} what the browser would not take */
const unsaved = new Map();

/**
 * @template T @param {string} key @param {T} fallback for an item that is missing, or of another type
 * @returns {T}
 */
export function recall(key, fallback) {
  try {
    const value = JSON.parse(unsaved.get(key) ?? localStorage.getItem(KEY_PREFIX + key) ?? "null");
    return value?.constructor === fallback?.constructor ? value : fallback;
  } catch {
    return fallback;
  }
}

/** @param {string} key @param {unknown} value @returns {void} */
export function remember(key, value) {
  try {
    localStorage.setItem(KEY_PREFIX + key, JSON.stringify(value));
    unsaved.delete(key);
  } catch {
    unsaved.set(key, JSON.stringify(value));
    byId("kept").textContent = "This browser does not let the page keep your work.";
  }
}

/**
 * For what belongs to this tab alone: a page that is opened anew must not start in its practice run.
 * @template T @param {() => T} current @returns {T} the value from before a reload, or else the current one
 */
export function keptOverReload(current) {
  const key = `${KEY_PREFIX}tab`;
  document.addEventListener("visibilitychange", () => {
    try {
      sessionStorage.setItem(key, JSON.stringify(current()));
    } catch {
      // Then the address alone keeps the place.
    }
  });
  const [arrival] = /** @type {PerformanceNavigationTiming[]} */ (
    performance.getEntriesByType("navigation")
  );
  try {
    return (
      (arrival.type !== "navigate" && JSON.parse(sessionStorage.getItem(key) ?? "null")) ||
      current()
    );
  } catch {
    return current();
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

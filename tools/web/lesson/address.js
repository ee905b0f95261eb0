// The page's entry in the browser's history, which lets a link, a reload or Back return to a place.
// Its keys stand after the # of the address, as in #step=12. Its attachment is for what no link
// should hold. This module has the current values, and the browser's copy may lag behind them.

// A browser refuses more than about 100 changes in ten seconds, and a slider can make more.
const MOST_CHANGES = 50;
const PERIOD = 10_000;
const DELAY = 300;

let keys = new URLSearchParams(location.hash.slice(1));
/** @type {unknown} */
let attachment = history.state;
let recentChanges = 0;
let timer = 0;

/** @returns {void} */
function cancelSaving() {
  clearTimeout(timer);
  timer = 0;
}

/** @returns {void} */
function save() {
  cancelSaving();
  recentChanges++;
  setTimeout(() => recentChanges--, PERIOD);
  history.replaceState(attachment, "", `#${keys}`);
}

/** @param {string} key @returns {string | null} */
export function fromAddress(key) {
  return keys.get(key);
}

/** @typedef {{keys: Record<string, string>, attachment: unknown}} Entry */

/** @returns {Entry} */
export function currentEntry() {
  return { keys: Object.fromEntries(keys), attachment };
}

/** @returns {string} */
export function currentLink() {
  return `${new URL(`#${keys}`, location.href)}`;
}

/**
 * @param {Record<string, string | null>} changes null removes a key
 * @param {unknown} [newAttachment] @returns {void}
 */
export function writeAddress(changes, newAttachment = attachment) {
  const before = `${keys}`;
  for (const [key, value] of Object.entries(changes)) {
    if (value === null) keys.delete(key);
    else keys.set(key, value);
  }
  if (`${keys}` === before && newAttachment === attachment) return;
  attachment = newAttachment;
  if (recentChanges < MOST_CHANGES) save();
  else timer ||= window.setTimeout(save, DELAY);
}

/** @param {Entry} entry to come after the current one @returns {void} */
export function pushEntry(entry) {
  if (timer) save();
  keys = new URLSearchParams(entry.keys);
  attachment = entry.attachment;
  history.pushState(attachment, "", `#${keys}`);
}

/** @returns {number | undefined} */
export function stepInAddress() {
  const step = fromAddress("step") ?? "";
  return /^\d+$/.test(step) ? Number(step) : undefined;
}

/** @param {() => void} follow called when the reader goes to another entry @returns {void} */
export function onNewAddress(follow) {
  addEventListener("popstate", () => {
    cancelSaving();
    keys = new URLSearchParams(location.hash.slice(1));
    attachment = history.state;
    follow();
  });
}

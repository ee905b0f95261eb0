// The page shows one of its <main> elements at a time. The address says which, so each view has its
// entry in the browser's history.
import { currentEntry, onNewAddress, pushEntry } from "../lesson/address.js";

const SETTINGS = ["view", "code"];

export const viewButtons = /** @type {NodeListOf<HTMLElement>} */ (
  document.querySelectorAll("[data-view]")
);

let showAddress = () => {};

/** @param {() => void} show the view that the address names, now and whenever it changes @returns {void} */
export function followAddresses(show) {
  showAddress = show;
  onNewAddress(show);
  show();
}

/**
 * A new entry in the history. The settings of the lesson's player go along to every view.
 * @param {Record<string, string>} keys @param {unknown} [attachment] @returns {void}
 */
export function pushView(keys, attachment = null) {
  const settings = Object.entries(currentEntry().keys).filter(([key]) => SETTINGS.includes(key));
  pushEntry({ keys: { ...keys, ...Object.fromEntries(settings) }, attachment });
}

/** @param {Record<string, string>} keys @param {unknown} [attachment] @returns {void} */
export function navigate(keys, attachment) {
  pushView(keys, attachment);
  showAddress();
}

/** @param {string} id of the element @param {string} [current] the view whose button is lit @returns {void} */
export function showView(id, current = id) {
  for (const main of document.querySelectorAll("main")) main.hidden = main.id !== id;
  for (const button of viewButtons)
    button.ariaCurrent = button.dataset.view === current ? "page" : null;
}

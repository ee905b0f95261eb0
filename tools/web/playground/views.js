// The page shows one of its <main> elements at a time. The address says which, so each view has its
// entry in the browser's history.
import { onNewAddress, pushAddress } from "../lesson/address.js";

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

/** @param {Record<string, string>} address @returns {void} */
export function navigate(address) {
  pushAddress(address);
  showAddress();
}

/** @param {string} id of the element @param {string} [current] the view whose button is lit @returns {void} */
export function showView(id, current = id) {
  for (const main of document.querySelectorAll("main")) main.hidden = main.id !== id;
  for (const button of viewButtons)
    button.ariaCurrent = button.dataset.view === current ? "page" : null;
}

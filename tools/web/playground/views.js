// The page shows one of its <main> elements at a time.

export const viewButtons = /** @type {NodeListOf<HTMLElement>} */ (
  document.querySelectorAll("[data-view]")
);

/** @param {string} id of the element @param {string} [current] the view whose button is lit @returns {void} */
export function showView(id, current = id) {
  for (const main of document.querySelectorAll("main")) main.hidden = main.id !== id;
  for (const button of viewButtons)
    button.ariaCurrent = button.dataset.view === current ? "page" : null;
}

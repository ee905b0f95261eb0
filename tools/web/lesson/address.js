// The part of the address after #, as in #step=12, which lets a link or a reload return there.

let lastWritten = location.hash;

/** @param {string} key @returns {string | null} */
export function fromAddress(key) {
  return new URLSearchParams(location.hash.slice(1)).get(key);
}

/** @param {Record<string, string | null>} changes null removes a key @returns {void} */
export function writeAddress(changes) {
  const parameters = new URLSearchParams(location.hash.slice(1));
  for (const [key, value] of Object.entries(changes)) {
    parameters.delete(key);
    if (value !== null) parameters.append(key, value);
  }
  if (`${parameters}` !== location.hash.slice(1)) location.replace(`#${parameters}`);
  lastWritten = location.hash;
}

/** A new entry in the browser's history, with only these keys. @param {Record<string, string>} entries @returns {void} */
export function pushAddress(entries) {
  location.hash = `${new URLSearchParams(entries)}`;
  lastWritten = location.hash;
}

/** @returns {number | undefined} */
export function stepInAddress() {
  const step = fromAddress("step") ?? "";
  return /^\d+$/.test(step) ? Number(step) : undefined;
}

/** @param {() => void} follow called when someone else changes the address @returns {void} */
export function onNewAddress(follow) {
  addEventListener("hashchange", () => {
    if (location.hash === lastWritten) return;
    lastWritten = location.hash;
    follow();
  });
}

// The four places for a student's files: the input, and parts 1 to 3. The files stay in the browser.
import { buttonFor, byId, element } from "../lesson/dom.js";

/**
 * @typedef {{name: string, bytes: Uint8Array}} Held
 * @typedef {(Held | null)[]} Files by place. Without an input, the formula in the editor is the input.
 */

const PLACES = ["Input", "Part 1", "Part 2", "Part 3"];
/** @type {Files} */
export const NO_FILES = PLACES.map(() => null);

const PART_NAME = /^(.*)_part([123])\.txt$/i;
const picker = /** @type {HTMLInputElement} */ (byId("file-picker"));

/** As in project3, the stem of a.b.cnf is a.b. @param {string} name @returns {string} */
export function stemOf(name) {
  return name.replace(/(?<=.)\.[^.]*$/, "");
}

/**
 * Only project3's names have a place: it reads input1.txt, and for x.cnf it writes x_part1.txt.
 * @param {string} name @param {string[]} beside the names of the other files
 * @returns {number | undefined}
 */
function placeByName(name, beside) {
  const part = PART_NAME.exec(name)?.[2];
  if (part) return Number(part);
  const hasParts = beside.some((other) => PART_NAME.exec(other)?.[1] === stemOf(name));
  return hasParts || /^input\d*\.txt$/i.test(name) ? 0 : undefined;
}

/** @param {string} name @returns {Promise<number | undefined>} nothing, to leave it out */
function askForPlace(name) {
  const dialog = /** @type {HTMLDialogElement} */ (byId("which-file"));
  byId("which-file-name").textContent = name;
  dialog.returnValue = "";
  dialog.showModal();
  return new Promise((resolve) => {
    const answer = () => resolve(dialog.returnValue ? Number(dialog.returnValue) : undefined);
    dialog.addEventListener("close", answer, { once: true });
  });
}

/** @param {File} file @returns {Promise<Held>} */
async function hold(file) {
  try {
    return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
  } catch {
    throw new Error(`${file.name} cannot be read. If it is a folder, drop the files in it.`);
  }
}

/**
 * Throws if a file cannot be taken.
 * @param {File[]} arrived @param {Files} held @param {number} [chosen] the place that they were put on
 * @returns {Promise<Files>} only those that arrived
 */
export async function sortIntoPlaces(arrived, held, chosen) {
  if (arrived.length > PLACES.length)
    throw new Error(
      `None of the ${arrived.length} files was taken. Choose one input and its three parts.`,
    );
  const files = await Promise.all(arrived.map(hold));
  const names = [...files, ...held].flatMap((file) => file?.name ?? []);
  const places = files.map(
    ({ name }) => (files.length > 1 ? undefined : chosen) ?? placeByName(name, names),
  );
  const sorted = [...NO_FILES];
  for (const [i, file] of files.entries()) {
    const isClear = places.filter((place) => place === places[i]).length === 1;
    const place = (isClear ? places[i] : undefined) ?? (await askForPlace(file.name));
    if (place === undefined) continue;
    if (sorted[place])
      throw new Error(
        `Nothing was taken, since ${sorted[place].name} and ${file.name} were both meant for one place.`,
      );
    sorted[place] = file;
  }
  return sorted;
}

/** @param {Files} files @returns {string} */
function adviceOn([input, ...parts]) {
  const stems = parts.flatMap((part) => (part ? (PART_NAME.exec(part.name)?.[1] ?? "") : []));
  if (stems.length === 0) return "Choose the files that your program wrote, or drop them here.";
  if (input && stems.every((stem) => stem === stemOf(input.name)))
    return "These are copies, which a new run of your program does not change.";
  return `The parts are judged against ${input?.name ?? "the formula above"}. If they were written for another input, choose that.`;
}

/** @param {Files} files @param {(place: number) => void} empty @returns {void} */
export function showPlaces(files, empty) {
  if (files.some(Boolean)) byId("files-panel").hidden = false;
  byId("file-advice").textContent = adviceOn(files);
  const focused = document.activeElement?.closest("[data-place]")?.getAttribute("data-place");
  byId("places").replaceChildren(
    ...PLACES.map((title, place) => {
      const name = files[place]?.name ?? (place === 0 ? "the formula above" : "choose a file…");
      const choose = buttonFor(name, () => pickFiles(place));
      choose.className = files[place] ? "held" : "";
      choose.ariaLabel = `${title}: ${name}`;
      const remove = buttonFor("✕", () => empty(place));
      remove.ariaLabel = `Remove ${name}`;
      const row = element("li", "", element("span", "", title), choose, files[place] ? remove : "");
      row.dataset.place = `${place}`;
      return row;
    }),
  );
  if (focused) byId("places").children[Number(focused)].querySelector("button")?.focus();
}

/** @param {number} [place] @returns {void} */
export function pickFiles(place) {
  picker.dataset.place = `${place ?? ""}`;
  picker.click();
}

/** @param {(files: File[], place?: number) => void} take files that are picked, or dropped anywhere @returns {void} */
export function onFiles(take) {
  /** @type {(list: FileList | null, target: EventTarget | null) => void} */
  const arrive = (list, target) => {
    const row = target instanceof Element ? target.closest("[data-place]") : null;
    const place = row?.getAttribute("data-place");
    if (list?.length) take([...list], place ? Number(place) : undefined);
  };
  picker.addEventListener("change", () => {
    arrive(picker.files, picker);
    picker.value = ""; // The same file may come again, mended.
  });
  for (const name of /** @type {const} */ (["dragover", "drop"])) {
    addEventListener(name, (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      if (name === "drop") arrive(event.dataTransfer.files, event.target);
    });
  }
}

/**
 * The files in the link that check.py and `twosat debug` write. URLSearchParams would read them as
 * UTF-8, which a faulty program may not have written.
 * @returns {Files | undefined}
 */
export function filesInLink() {
  const stem = new URLSearchParams(location.hash.slice(1)).get("name");
  if (stem === null) return undefined;
  return ["formula", "part1", "part2", "part3"].map((key, place) => {
    const encoded = new RegExp(`[#&]${key}=([^&]*)`).exec(location.hash)?.[1];
    if (encoded === undefined) return null;
    const bytes = Uint8Array.from(encoded.match(/%..|./g) ?? [], (byte) =>
      byte.length > 1 ? parseInt(byte.slice(1), 16) : byte.charCodeAt(0),
    );
    return { name: `${stem}${place > 0 ? `_${key}` : ""}.txt`, bytes };
  });
}

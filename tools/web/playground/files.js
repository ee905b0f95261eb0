// The files that a student has dropped in. They stay in the page's memory.
import { byId } from "../lesson/dom.js";

/** @typedef {{name: string, stem: string, part?: number, bytes: Uint8Array}} Dropped without a part, an input */

/** @param {File} file @returns {Promise<Dropped>} */
async function readDropped(file) {
  const { name } = file;
  const [, stem, part] = /^(.*)_part([123])\.txt$/.exec(name) ?? [];
  try {
    const bytes = new Uint8Array(await file.arrayBuffer());
    if (part) return { name, stem, part: Number(part), bytes };
    return { name, stem: name.replace(/(?<=.)\.[^.]*$/, ""), bytes };
  } catch {
    throw new Error(`${name} cannot be read. If it is a folder, drop the files in it.`);
  }
}

/** A stage file holds only numbers, and has no header that counts its lines. @param {Dropped} file @returns {boolean} */
function mayBeAStageFile({ name, bytes }) {
  if (/part[ _-]?[123]|stage|output/i.test(name)) return true;
  if (/^input|\.cnf$/i.test(name)) return false;
  const text = new TextDecoder().decode(bytes).trim();
  const promised = /^\d+[ \t]+([1-9]\d*)[ \t]*[\r\n]/.exec(text)?.[1];
  return !/[^-\d\s]/.test(text) && Number(promised) !== text.split(/[\r\n]+/).length - 1;
}

/** @param {string} name @returns {Promise<string>} "1", "2", "3", "input", or "" to leave it out */
function askWhichFile(name) {
  const dialog = /** @type {HTMLDialogElement} */ (byId("which-file"));
  byId("which-file-name").textContent = name;
  dialog.returnValue = "";
  dialog.showModal();
  return new Promise((resolve) =>
    dialog.addEventListener("close", () => resolve(dialog.returnValue), { once: true }),
  );
}

export class StageFiles {
  constructor() {
    /** @type {Map<string, Dropped>} by name */
    this.held = new Map();
    this.lastStem = "input";
  }

  /**
   * Keeps the stage files among them. Throws, and keeps none, if it is unclear what was meant.
   * @param {File[]} files @param {string} shownStem of the formula on the page
   * @returns {Promise<Dropped | undefined>} the input among them
   */
  async take(files, shownStem) {
    const dropped = await Promise.all(files.map(readDropped));
    const stems = [...this.held.values(), ...dropped]
      .filter(({ part }) => part)
      .map(({ stem }) => stem);
    const all = [];
    const renamed = [];
    for (const file of dropped) {
      const isClear = file.part || stems.includes(file.stem) || !mayBeAStageFile(file);
      const answer = isClear ? null : await askWhichFile(file.name);
      if (Number(answer)) renamed.push(Object.assign(file, { part: Number(answer) }));
      if (answer !== "") all.push(file);
    }
    const parts = all.filter(({ part }) => part);
    let inputs = all.filter(({ part }) => !part);
    for (const file of renamed) file.stem = inputs[0]?.stem ?? shownStem;
    if (inputs.length > 1)
      inputs = inputs.filter(({ stem }) => parts.some((part) => part.stem === stem));
    if (inputs.length !== 1 && parts.length < all.length)
      throw new Error("Drop one input at a time, with its three files.");
    for (const part of parts) {
      this.held.set(`${part.stem}_part${part.part}.txt`, part);
      this.lastStem = part.stem;
    }
    return inputs[0];
  }

  /** @param {string} stem @returns {(Uint8Array | null)[]} */
  of(stem) {
    return [1, 2, 3].map((part) => this.held.get(`${stem}_part${part}.txt`)?.bytes ?? null);
  }
}

/** A formula may be a list in JSON too. @param {File} file @returns {Promise<boolean>} */
export async function isExerciseFile(file) {
  return /\.json$/i.test(file.name) && !/^\s*\[\s*[^\s{]/.test(await file.slice(0, 1000).text());
}

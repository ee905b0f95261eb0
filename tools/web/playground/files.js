// The files that a student has dropped in. They stay in the page's memory.

/** @typedef {{name: string, stem: string, bytes: Uint8Array}} Dropped */

/** @param {File} file @returns {Promise<Dropped>} */
async function readDropped(file) {
  const { name } = file;
  const stem = /^(.*)_part[123]\.txt$/.exec(name)?.[1];
  if (stem === undefined && /part[ _-]?[123]/i.test(name))
    throw new Error(`${name} is not named like input1_part1.txt, so a grader would not find it.`);
  try {
    const bytes = new Uint8Array(await file.arrayBuffer());
    return { name, stem: stem ?? name.replace(/(?<=.)\.[^.]*$/, ""), bytes };
  } catch {
    throw new Error(`${name} cannot be read. If it is a folder, drop the files in it.`);
  }
}

export class StageFiles {
  constructor() {
    /** @type {Map<string, Dropped>} by name */
    this.held = new Map();
    this.lastStem = "input";
  }

  /**
   * Keeps the stage files among them. Throws, and keeps none, if it is unclear what was meant.
   * @param {File[]} files @returns {Promise<Dropped | undefined>} the input among them
   */
  async take(files) {
    const all = await Promise.all(files.map(readDropped));
    const parts = all.filter(({ name, stem }) => name.startsWith(`${stem}_part`));
    let inputs = all.filter((file) => !parts.includes(file));
    if (inputs.length > 1)
      inputs = inputs.filter(({ stem }) => parts.some((part) => part.stem === stem));
    if (inputs.length !== 1 && parts.length < all.length)
      throw new Error("Drop one input at a time, with its three files.");
    for (const part of parts) {
      this.held.set(part.name, part);
      this.lastStem = part.stem;
    }
    return inputs[0];
  }

  /** @param {string} stem @returns {(Uint8Array | null)[]} */
  of(stem) {
    return [1, 2, 3].map((part) => this.held.get(`${stem}_part${part}.txt`)?.bytes ?? null);
  }
}

// The full view: an editor and the student's files, in front of the lesson's player. Whatever
// replaces them gets a new entry in the browser's history, so Back undoes it.
import {
  currentEntry,
  currentLink,
  fromAddress,
  stepInAddress,
  writeAddress,
} from "../lesson/address.js";
import { byId } from "../lesson/dom.js";
import { endOfStage } from "../lesson/lesson.js";
import { firstFault, showReview } from "../lesson/review.js";
import { EXAMPLES } from "./examples.js";
import { filesInLink, NO_FILES, pickFiles, showPlaces, sortIntoPlaces, stemOf } from "./files.js";
import { formulaField, onRestore, setFormula, showDiagnostics } from "./formula_field.js";
import { showPlayer } from "./party_lesson.js";
import { engine, player, whileBusy } from "./shared.js";
import { pushView } from "./views.js";
/** @import { Lesson, Review } from "../lesson/lesson.js" */
/** @import { Failure, Reading } from "./engine.js" */
/** @import { Files } from "./files.js" */

const LARGEST_SHOWN = 100_000; // bytes of an input in the editor, and of a file in the history
const LONGEST_LINKED = 20_000; // characters of a formula

const algorithmMenu = /** @type {HTMLSelectElement} */ (byId("algorithm-menu"));
const exampleMenu = /** @type {HTMLSelectElement} */ (byId("example-menu"));

let files = NO_FILES;

/** @typedef {(lesson: Lesson, review: Review | null) => number | undefined} Start picks the step to show */

/** @type {Start | null} while a change has yet to be shown */
let waiting = null;
/** @type {{subject: unknown[], reading: Reading | Failure} | null} the last one, since large files take seconds */
let judged = null;

/** All of the graph is in sight there, unless it is for the student to draw. @type {Start} */
const atTheGraph = (lesson) => (player.isPractising ? 0 : endOfStage(lesson, 1));
/** @type {Start} */
const whereItWasLeft = (lesson, review) => player.placeIn(lesson) ?? atTheGraph(lesson, review);

/** @returns {string | null} */
function linkedFormula() {
  const { value } = formulaField;
  return (files[0] && value === "") || value.length > LONGEST_LINKED ? null : value;
}

/** @returns {Promise<Reading | Failure>} */
async function judge() {
  const [input, ...parts] = files;
  const { value } = formulaField;
  const subject = [value, algorithmMenu.value, files];
  if (!judged?.subject.every((each, i) => each === subject[i])) {
    const example = EXAMPLES.find(({ text }) => text === value);
    const stem = input ? stemOf(input.name) : (example?.stem ?? "input");
    const reading = await engine.explain(stem, input?.bytes ?? value, algorithmMenu.value, parts);
    judged = { subject, reading };
  }
  return judged.reading;
}

/** @param {Reading | Failure} reading @param {Start} start @returns {void} */
function showReading(reading, start) {
  if (reading.error) {
    const lesson = files[0] ? null : (player.picture?.lesson ?? null);
    if (formulaField.value === "" && !files[0]) showDiagnostics("Type a formula.", [], "warning");
    else
      showDiagnostics(lesson ? "The lesson is still the last one." : "", [reading.error], "error");
    player.load({ note: "", lesson, review: null }, player.position);
  } else {
    const { lesson, review } = reading.explanation;
    showDiagnostics(reading.size, reading.warnings, "warning");
    player.load(reading.explanation, lesson ? start(lesson, review) : undefined);
  }
}

/**
 * Brings the address and the page up to date with the formula, the algorithm and the files. Changes
 * that come while the engine works are shown together, after it.
 * @param {Start} start @returns {Promise<void>}
 */
async function refresh(start) {
  const areSmall = files.every((file) => !file || file.bytes.length <= LARGEST_SHOWN);
  writeAddress(
    { formula: linkedFormula(), algorithm: algorithmMenu.value },
    areSmall ? files : null,
  );
  byId("link-advice").textContent = "";
  const isIdle = waiting === null;
  waiting = (lesson, review) => start(lesson, review);
  if (!isIdle) return;
  await whileBusy(async () => {
    for (let shown = null; waiting !== null && waiting !== shown;) {
      shown = waiting;
      const reading = await judge();
      if (waiting === shown && !byId("main").hidden && !player.afterwards)
        showReading(reading, shown);
    }
    waiting = null;
  });
}

/** The verdict on the earlier files goes at once. @param {Files} newFiles @returns {void} */
function setFiles(newFiles) {
  files = newFiles;
  const [input] = files;
  formulaField.placeholder = input
    ? `${input.name} ${input.bytes.length > LARGEST_SHOWN ? "is too large to edit here" : "has no text"}`
    : "(a | b) & (a -> c)";
  showReview(null, () => {});
  showPlaces(files, (place) => present(formulaField.value, without(place), whereItWasLeft));
}

/** @param {number} emptied @returns {Files} */
function without(emptied) {
  return files.map((file, place) => (place === emptied ? null : file));
}

/** @param {string} formula @param {Files} newFiles @param {Start} start @returns {Promise<void>} */
function present(formula, newFiles, start) {
  player.setPlaying(false);
  pushView({ algorithm: algorithmMenu.value });
  setFormula(formula);
  setFiles(newFiles);
  showPlayer(null);
  return refresh(start);
}

/** @param {string} [formula] to run from its first step; by default, the view is as it was left @returns {void} */
export function goToFullView(formula) {
  if (formula === undefined)
    void present(formulaField.value, files, (lesson) => player.placeIn(lesson));
  else void present(formula, NO_FILES, () => 0);
  byId("forward").focus({ preventScroll: true });
}

/** An address without a formula leaves the editor as it is. @returns {Promise<void>} */
export async function openFullView() {
  const step = stepInAddress();
  const formula = fromAddress("formula") ?? formulaField.value;
  const attached = filesInLink() ?? /** @type {Files | null} */ (currentEntry().attachment);
  writeAddress({ name: null, part1: null, part2: null, part3: null });
  setFiles(attached ?? (formula === formulaField.value ? files : NO_FILES));
  setFormula(formula);
  algorithmMenu.value = fromAddress("algorithm") ?? "";
  if (algorithmMenu.value === "") algorithmMenu.selectedIndex = 0;
  showPlayer(null);
  byId("forward").focus({ preventScroll: true });
  await refresh(() => step);
  if (player.position > 0) player.bringIntoView();
}

/** @param {File[]} arrived @param {number} [place] that they were put on @returns {Promise<void>} */
export async function checkFiles(arrived, place) {
  try {
    const sorted = await sortIntoPlaces(arrived, files, place);
    if (!sorted.some(Boolean)) return;
    const [input] = sorted;
    const decoded =
      input && input.bytes.length <= LARGEST_SHOWN ? await engine.decode(input.bytes) : null;
    await present(
      input ? (decoded && !decoded.error ? decoded.text : "") : formulaField.value,
      sorted.map((file, i) => file ?? files[i]),
      (lesson, review) =>
        (player.isPractising ? undefined : firstFault(lesson, review)) ??
        whereItWasLeft(lesson, review),
    );
  } catch (error) {
    if (byId("main").hidden || player.afterwards) goToFullView();
    byId("files-panel").hidden = false;
    byId("file-advice").textContent = /** @type {Error} */ (error).message;
  }
}

/** @returns {Promise<void>} */
async function drawRandomFormula() {
  const variables = 4 + Math.floor(Math.random() * 3);
  const made = await engine.generate(variables, 2 * variables - 1);
  if (made.error) showDiagnostics("", [made.error], "error");
  else await present(made.text, NO_FILES, atTheGraph);
}

/** @returns {Promise<void>} */
async function copyLink() {
  let said = "The formula is too long for a link.";
  if (linkedFormula() !== null) {
    try {
      await navigator.clipboard.writeText(currentLink());
      said =
        location.protocol === "file:"
          ? "Copied. Others put the part from # on after the address of their own playground."
          : "Copied.";
    } catch {
      said = "Copy the link from the address bar.";
    }
  }
  byId("link-advice").textContent = said;
}

exampleMenu.append(...EXAMPLES.map(({ title }) => new Option(title)));
exampleMenu.addEventListener("change", () => {
  void present(EXAMPLES[exampleMenu.selectedIndex - 1].text, NO_FILES, atTheGraph);
  exampleMenu.selectedIndex = 0;
});
formulaField.addEventListener("input", () => {
  if (files[0]) setFiles(without(0));
  void refresh(whereItWasLeft);
});
onRestore((formula) => {
  void present(formula, NO_FILES, whereItWasLeft);
  formulaField.focus();
});
algorithmMenu.addEventListener("change", () =>
  refresh(
    (lesson) => player.placeIn(lesson) ?? Math.min(player.position, endOfStage(lesson, 1) + 1),
  ),
);
byId("random").addEventListener("click", () => whileBusy(drawRandomFormula));
byId("copy-link").addEventListener("click", copyLink);
byId("add-files").addEventListener("click", () => {
  byId("files-panel").hidden = false;
  pickFiles();
});
byId("remove-files").addEventListener("click", () => {
  byId("files-panel").hidden = true;
  byId("add-files").focus();
  void present(formulaField.value, NO_FILES, whereItWasLeft);
});
byId("show-notices").addEventListener("click", () =>
  /** @type {HTMLDialogElement} */ (byId("notices")).showModal(),
);

// The playground: an editor and a place to drop files in front of the lesson's player, and the ways
// between that, the opening and the exercises.
import { fromAddress, onNewAddress, stepInAddress, writeAddress } from "../lesson/address.js";
import { buttonFor, byId } from "../lesson/dom.js";
import { Player } from "../lesson/player.js";
import { formulaField, showDiagnostics, showLines } from "./editor.js";
import { EXAMPLES } from "./examples.js";
import { Exercises } from "./exercises.js";
import { StageFiles } from "./files.js";
import { Opening } from "./opening.js";
import { data, engine, whileBusy } from "./shared.js";
import { showView, viewButtons } from "./views.js";
/** @import { Lesson } from "../lesson/lesson.js" */

const LARGEST_EDITED = 100_000; // bytes of a dropped input
const LONGEST_LINKED = 20_000; // characters of a formula

const player = new Player();
const exercises = new Exercises(data.exercises, engine, (formula) => openLesson(formula));
const opening = new Opening(data.puzzle, engine, {
  lesson: (formula, scene) => openLesson(formula, () => opening.open(scene)),
  exercises: () => exercises.open(),
});
const skipButton = buttonFor("Skip to the answer", () => player.afterwards?.());
const algorithmMenu = /** @type {HTMLSelectElement} */ (byId("algorithm-menu"));
const exampleMenu = /** @type {HTMLSelectElement} */ (byId("example-menu"));
const filePicker = /** @type {HTMLInputElement} */ (byId("file-picker"));

let stageFiles = new StageFiles();
/**
 * A typed formula has no stem, and goes with any stage files. A dropped one is read from its bytes.
 * @type {{stem?: string, bytes?: Uint8Array}}
 */
let source = {};

/** @typedef {(lesson: Lesson) => number | undefined} Start picks the step to show */

/** @type {Start | null} while a change has yet to be shown */
let waiting = null;

/** @returns {string | null} */
function linkedFormula() {
  const { value } = formulaField;
  return (source.bytes && value === "") || value.length > LONGEST_LINKED ? null : value;
}

/** @param {string} stem @returns {string} */
function adviceOnFiles(stem) {
  if (stageFiles.held.size === 0) return "";
  if (!stageFiles.of(stem).some(Boolean))
    return `Now drop the input that ${stageFiles.lastStem}’s files were written for.`;
  return source.stem ? "" : `${stem}’s files are judged against the formula above.`;
}

/** @param {Start} start @returns {Promise<void>} */
async function explainFormula(start) {
  const stem = source.stem ?? stageFiles.lastStem;
  const input = source.bytes ?? new TextEncoder().encode(formulaField.value);
  const reading = await engine.explain(stem, algorithmMenu.value, [input, ...stageFiles.of(stem)]);
  if (waiting !== start || byId("main").hidden) return;
  writeAddress({ exercise: null, formula: linkedFormula(), algorithm: algorithmMenu.value });
  byId("remove-files").hidden = stageFiles.held.size === 0;
  byId("file-advice").textContent = adviceOnFiles(stem);
  if (reading.error) {
    const lesson = source.bytes ? null : (player.picture?.lesson ?? null);
    if (input.length === 0 && !source.bytes) showDiagnostics("Type a formula.", [], "warning");
    else
      showDiagnostics(lesson ? "The lesson is still the last one." : "", [reading.error], "error");
    player.load({ note: "", lesson, review: null }, player.position);
  } else {
    const { size, warnings, explanation } = reading;
    showDiagnostics(size, warnings, "warning");
    player.load(explanation, explanation.lesson ? start(explanation.lesson) : undefined);
  }
}

/** Changes that come while the engine works are shown together, after it. @param {Start} start @returns {void} */
function refresh(start) {
  const idle = waiting === null;
  waiting = (lesson) => start(lesson);
  if (!idle) return;
  void whileBusy(async () => {
    for (let shown = null; waiting !== null && waiting !== shown;)
      await explainFormula((shown = waiting));
    waiting = null;
  });
}

/** All of the graph is in sight there, unless it is for the student to draw. @param {number} stage @returns {Start} */
function endOfStage(stage) {
  return ({ steps }) => (player.practice ? 0 : steps.map((step) => step.stage).lastIndexOf(stage));
}

/** @param {string} text @param {typeof source} newSource @returns {void} */
function setFormula(text, newSource) {
  source = newSource;
  formulaField.value = text;
  formulaField.placeholder = "(a | b) & (a -> c)";
  showLines([]);
}

/**
 * As a part of the opening, the lesson shows each panel only once it is needed.
 * @param {(() => void) | null} [afterwards] where it then leads; null for the full view
 * @returns {void}
 */
function showLesson(afterwards = null) {
  showView("main", afterwards ? "opening" : "main");
  byId("main").classList.toggle("guided", afterwards !== null);
  player.afterwards = afterwards;
  skipButton.hidden = afterwards === null;
}

/** @param {string} formula @param {() => void} [afterwards] @returns {void} */
function openLesson(formula, afterwards) {
  showLesson(afterwards);
  stageFiles = new StageFiles();
  setFormula(formula, {});
  refresh(() => 0);
  byId("forward").focus();
}

/** @param {string} text @param {string} [stem] @returns {void} */
function startOver(text, stem) {
  stageFiles = new StageFiles();
  setFormula(text, { stem });
  refresh(endOfStage(1));
}

/** @param {File[]} files @returns {Promise<void>} */
async function takeFiles(files) {
  showLesson();
  try {
    const input = await stageFiles.take(files);
    if (input) {
      const fits = input.bytes.length <= LARGEST_EDITED;
      const decoded = fits ? await engine.decode(input.bytes) : null;
      setFormula(decoded && !decoded.error ? decoded.text : "", input);
      formulaField.placeholder = `${input.name} ${fits ? "has no text" : "is too large to edit here"}`;
    }
    refresh(() => undefined);
  } catch (error) {
    byId("file-advice").textContent = /** @type {Error} */ (error).message;
  }
}

/** @returns {Promise<void>} */
async function drawRandomFormula() {
  const variables = 4 + Math.floor(Math.random() * 3);
  const made = await engine.generate(variables, 2 * variables - 1);
  if (made.error) showDiagnostics("", [made.error], "error");
  else startOver(made.text);
}

/** @returns {Promise<void>} */
async function copyLink() {
  let said = "The formula is too long for a link.";
  if (linkedFormula() !== null) {
    try {
      await navigator.clipboard.writeText(location.href);
      said =
        location.protocol === "file:"
          ? "Copied. Others put the part from # on after the address of their own playground."
          : "Copied.";
    } catch {
      said = "Copy the link from the address bar.";
    }
  }
  byId("file-advice").textContent = said;
}

/** @returns {void} */
function followAddress() {
  const step = stepInAddress() ?? 0;
  const [first] = EXAMPLES;
  const formula = fromAddress("formula") ?? first.text;
  algorithmMenu.value = fromAddress("algorithm") ?? "";
  if (algorithmMenu.value === "") algorithmMenu.selectedIndex = 0;
  setFormula(formula, { stem: EXAMPLES.find(({ text }) => text === formula)?.stem });
  if (fromAddress("exercise") !== null) return exercises.open(Number(fromAddress("exercise")) - 1);
  if (location.hash === "") return void opening.open();
  showLesson();
  refresh(() => step);
}

/** @type {Record<string, () => void>} */
const viewActions = {
  opening: () => opening.open(),
  exercises: () => exercises.open(),
  main: () => {
    showLesson();
    refresh(() => player.position);
  },
};
for (const button of viewButtons)
  button.addEventListener("click", () => {
    player.setPlaying(false);
    viewActions[button.dataset.view ?? ""]();
  });
exampleMenu.append(...EXAMPLES.map(({ title }) => new Option(title)));
exampleMenu.addEventListener("change", () => {
  const { text, stem } = EXAMPLES[exampleMenu.selectedIndex - 1];
  exampleMenu.selectedIndex = 0;
  startOver(text, stem);
});
formulaField.addEventListener("input", () => {
  source = {};
  showLines([]);
  refresh(endOfStage(player.steps[player.position]?.stage ?? 1));
});
algorithmMenu.addEventListener("change", () =>
  refresh(({ steps }) =>
    Math.min(
      player.position,
      steps.findIndex(({ stage }) => stage === 2),
    ),
  ),
);
byId("random").addEventListener("click", () => whileBusy(drawRandomFormula));
byId("copy-link").addEventListener("click", copyLink);
byId("add-files").addEventListener("click", () => filePicker.click());
filePicker.addEventListener("change", () => {
  const files = [...(filePicker.files ?? [])];
  filePicker.value = ""; // The same file may come again, mended.
  void whileBusy(() => takeFiles(files));
});
byId("remove-files").addEventListener("click", () => {
  stageFiles = new StageFiles();
  byId("add-files").focus();
  refresh(() => player.position);
});
for (const name of /** @type {const} */ (["dragover", "drop"])) {
  addEventListener(name, (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    const files = [...event.dataTransfer.files];
    if (name === "drop") void whileBusy(() => takeFiles(files));
  });
}
byId("show-notices").addEventListener("click", () =>
  /** @type {HTMLDialogElement} */ (byId("notices")).showModal(),
);
document.querySelector("h1")?.after(byId("views"));
skipButton.id = "skip";
byId("controls").append(skipButton);
onNewAddress(followAddress);
followAddress();

// The full view: an editor and the student's files, in front of the lesson's player. The opening
// borrows it for the lesson on the party.
import { fromAddress, stepInAddress, writeAddress } from "../lesson/address.js";
import { buttonFor, byId } from "../lesson/dom.js";
import { Player } from "../lesson/player.js";
import { formulaField, showDiagnostics, showLines } from "./editor.js";
import { EXAMPLES } from "./examples.js";
import { StageFiles } from "./files.js";
import { retold, withWishes } from "./retelling.js";
import { data, engine, whileBusy } from "./shared.js";
import { recall, remember } from "./storage.js";
import { navigate, showView } from "./views.js";
import { whyButtons } from "./why.js";
/** @import { Lesson, State } from "../lesson/lesson.js" */

const LARGEST_EDITED = 100_000; // bytes of a dropped input
const LONGEST_LINKED = 20_000; // characters of a formula

export const player = new Player();
const skipButton = buttonFor("Skip to the answer", () => player.afterwards?.());
const algorithmMenu = /** @type {HTMLSelectElement} */ (byId("algorithm-menu"));
const exampleMenu = /** @type {HTMLSelectElement} */ (byId("example-menu"));

let stageFiles = new StageFiles();
/**
 * A typed formula has no stem, and goes with any stage files. A dropped one is read from its bytes.
 * @type {{stem?: string, bytes?: Uint8Array}}
 */
let source = {};

/** @typedef {(lesson: Lesson) => number | undefined} Start picks the step to show */

/** @type {Start | null} while a change has yet to be shown */
let waiting = null;
/** @type {string | null} the subject() of the lesson that the player has */
let loaded = null;

/** @returns {string} */
function subject() {
  return JSON.stringify([formulaField.value, algorithmMenu.value, player.afterwards !== null]);
}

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
  writeAddress({ formula: linkedFormula(), algorithm: algorithmMenu.value });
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
    if (player.afterwards && explanation.lesson)
      explanation.lesson = withWishes(data.puzzle, explanation.lesson);
    player.load(explanation, explanation.lesson ? start(explanation.lesson) : undefined);
    loaded = subject();
  }
}

/** Changes that come while the engine works are shown together, after it. @param {Start} start @returns {void} */
function refresh(start) {
  const idle = waiting === null;
  loaded = null;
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

/** @param {string} formula @returns {void} */
function setTypedFormula(formula) {
  setFormula(formula, { stem: EXAMPLES.find(({ text }) => text === formula)?.stem });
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

/** @param {string} text @param {string} [stem] @returns {void} */
function startOver(text, stem) {
  stageFiles = new StageFiles();
  setFormula(text, { stem });
  refresh(endOfStage(1));
}

/** @param {File[]} files @returns {Promise<void>} */
export async function checkFiles(files) {
  if (byId("main").hidden || player.afterwards) goToFullView();
  try {
    const input = await stageFiles.take(files, source.stem ?? stageFiles.lastStem);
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
export function goToFullView() {
  navigate({ algorithm: algorithmMenu.value, step: `${player.position}` });
}

/**
 * An address without a formula leaves the editor as it is.
 * @param {{formula: string, afterwards: () => void}} [party] @returns {void}
 */
export function openLesson(party) {
  const step = stepInAddress() ?? 0;
  const formula = party?.formula ?? fromAddress("formula") ?? formulaField.value;
  if (formula !== formulaField.value) {
    stageFiles = new StageFiles();
    setTypedFormula(formula);
  }
  algorithmMenu.value = fromAddress("algorithm") ?? "";
  if (algorithmMenu.value === "") algorithmMenu.selectedIndex = 0;
  showLesson(party?.afterwards);
  if (loaded === subject()) {
    // A run of the practice goes on, after a look at another view.
    writeAddress({ formula: linkedFormula() });
    player.goTo(step);
    player.redraw();
  } else {
    // The last lesson must not be told in the words of the party.
    if (party) player.picture = null;
    refresh(() => step);
  }
  byId("forward").focus({ preventScroll: true });
}

/** @param {Lesson} lesson @param {State} state @returns {void} */
player.onShow = (lesson, state) => {
  const isParty = player.afterwards !== null && !state.asking;
  byId("retelling").textContent = isParty ? retold(data.puzzle, lesson, state) : "";
  byId("questions").replaceChildren(...whyButtons(lesson, state));
};
exampleMenu.append(...EXAMPLES.map(({ title }) => new Option(title)));
exampleMenu.addEventListener("change", () => {
  const { text, stem } = EXAMPLES[exampleMenu.selectedIndex - 1];
  exampleMenu.selectedIndex = 0;
  startOver(text, stem);
});
formulaField.addEventListener("input", () => {
  source = {};
  remember("formula", linkedFormula());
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
byId("remove-files").addEventListener("click", () => {
  stageFiles = new StageFiles();
  byId("add-files").focus();
  refresh(() => player.position);
});
byId("show-notices").addEventListener("click", () =>
  /** @type {HTMLDialogElement} */ (byId("notices")).showModal(),
);
skipButton.id = "skip";
byId("controls").append(skipButton);
setTypedFormula(recall("formula", EXAMPLES[0].text));

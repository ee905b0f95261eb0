// Ties the controls to the lesson.
import { byId, element, reveal } from "./dom.js";
import { Drawing, legendFor, markCondensation, markGraph } from "./drawing.js";
import { edgeKey, stateAt } from "./lesson.js";
import { showPanels } from "./panels.js";
import { Story } from "./practice.js";
/** @import { Lesson } from "./lesson.js" */

// Below this scale the labels are too small, so the picture scrolls with the steps instead.
const SMALLEST_READABLE_SCALE = 0.68;

/** @type {Lesson} */
const lesson = JSON.parse(byId("lesson").textContent ?? "");
const lastStep = lesson.steps.length - 1;
const graph = new Drawing(
  lesson.graph,
  lesson.literals.map(({ name }) => [name]),
);
const condensation =
  lesson.condensation &&
  new Drawing(
    lesson.condensation,
    lesson.components.map(({ lines }) => lines),
  );
const story = new Story();
const canvas = byId("canvas");
const scrubber = /** @type {HTMLInputElement} */ (byId("scrubber"));
const practice = /** @type {HTMLInputElement} */ (byId("practice"));
const speed = /** @type {HTMLSelectElement} */ (byId("speed"));
const stageButtons = [...document.querySelectorAll("nav button")];

let position = 0;
let timer = 0;
let preferGraph = false;
/** @type {number | null} null until the reader zooms */
let zoom = null;

/** @returns {{drawing: Drawing, canCondense: boolean, scale: number}} */
function currentView() {
  const { stage, line } = lesson.steps[position];
  const canCondense = condensation !== null && stage === 3 && line !== "start";
  const drawing = canCondense && !preferGraph ? condensation : graph;
  const fit = drawing.fittingScale(canvas);
  return {
    drawing,
    canCondense,
    scale: zoom === null ? Math.max(fit, SMALLEST_READABLE_SCALE) : zoom * fit,
  };
}

/** @returns {void} */
function showPicture() {
  const state = stateAt(lesson, position);
  byId("legend").textContent = legendFor(lesson, state.step.stage);
  const { drawing, canCondense } = currentView();
  byId("picture-title").textContent = drawing === graph ? "Implication graph" : "Condensation";
  byId("switch-view").textContent = drawing === graph ? "Show condensation" : "Show graph";
  byId("switch-view").hidden = !canCondense;
  (drawing === graph ? markGraph : markCondensation)(drawing, lesson, state);
  drawing.showIn(canvas, currentView().scale);
}

/** @param {number} target @param {number} [choice] the answer to its question @returns {void} */
function goTo(target, choice) {
  position = Math.max(0, Math.min(lastStep, target));
  const state = stateAt(lesson, position);
  story.tell(state.step, choice);
  showPanels(lesson, state);
  showPicture();
  scrubber.value = `${position}`;
  byId("position").textContent = `step ${position} of ${lastStep}`;
  byId("back").ariaDisabled = `${position === 0}`;
  byId("forward").ariaDisabled = `${position === lastStep}`;
  stageButtons.forEach(
    (button, i) => (button.ariaCurrent = i + 1 === state.step.stage ? "step" : null),
  );
  if (positionInAddress() !== position) location.replace(`#step=${position}`);
}

/** @returns {number} */
function positionInAddress() {
  return Number(/^#step=(\d+)$/.exec(location.hash)?.[1] ?? 0);
}

/** In practice mode, asks first. Going on without an answer skips the question. @returns {void} */
function advance() {
  const question = lesson.steps[position + 1]?.question;
  if (!practice.checked || !question || story.asking) return goTo(position + 1);
  story.ask(question, (choice) => goTo(position + 1, choice));
}

/** @param {boolean} playing @returns {void} */
function setPlaying(playing) {
  clearTimeout(timer);
  timer =
    playing && position < lastStep && !story.asking ? setTimeout(play, Number(speed.value)) : 0;
  byId("play").textContent = timer ? "Pause" : "Play";
}

/** @returns {void} */
function play() {
  if (position === lastStep) goTo(0);
  else advance();
  setPlaying(true);
}

/** Any move by hand pauses. @param {() => void} move @returns {() => void} */
function byHand(move) {
  return () => {
    setPlaying(false);
    move();
  };
}

/** Lights clauses and their edges together. @param {number[]} clauses @returns {void} */
function point(clauses) {
  const { rows } = stateAt(lesson, position);
  const edges = clauses.flatMap((clause) => lesson.clauses[clause].edges);
  const keys = edges.map(edgeKey);
  const condensedKeys = edges.map(([from, to]) =>
    edgeKey([rows[from].component ?? -1, rows[to].component ?? -1]),
  );
  for (const [key, edge] of graph.edges) edge.classList.toggle("pointed", keys.includes(key));
  for (const [key, edge] of condensation?.edges ?? [])
    edge.classList.toggle("pointed", condensedKeys.includes(key));
  byId("clauses")
    .querySelectorAll("button")
    .forEach((button, i) => button.classList.toggle("pointed", clauses.includes(i)));
}

/** @param {Element} target @param {() => void} pointAtIt @returns {void} */
function whilePointedAt(target, pointAtIt) {
  for (const name of ["mouseenter", "focus"]) target.addEventListener(name, pointAtIt);
  for (const name of ["mouseleave", "blur"]) target.addEventListener(name, () => point([]));
}

/** @returns {void} */
function linkClausesAndEdges() {
  lesson.clauses.forEach(({ text, line }, clause) => {
    const button = element("button", "", text);
    button.title = `line ${line}`;
    whilePointedAt(button, () => point([clause]));
    byId("clauses").append(element("li", "", button));
  });
  for (const drawing of condensation ? [graph, condensation] : [graph]) {
    for (const [key, edge] of drawing.edges) {
      whilePointedAt(edge, () => {
        const { rows } = stateAt(lesson, position);
        /** @type {(literal: number) => number} */
        const nodeOf = (literal) => (drawing === graph ? literal : (rows[literal].component ?? -1));
        point(
          lesson.clauses.flatMap(({ edges }, clause) =>
            edges.some(([from, to]) => edgeKey([nodeOf(from), nodeOf(to)]) === key) ? [clause] : [],
          ),
        );
        reveal(byId("clauses"), byId("clauses").querySelector(".pointed"));
      });
    }
  }
}

/** @param {number} factor of the current size, or 0 to fit @returns {() => void} */
function zoomBy(factor) {
  return () => {
    const { drawing, scale } = currentView();
    zoom = Math.max(1, (factor * scale) / drawing.fittingScale(canvas));
    showPicture();
  };
}

/** @type {Record<string, () => void>} by the id of a button */
const actions = {
  back: byHand(() => goTo(story.asking ? position : position - 1)),
  forward: byHand(advance),
  play: () => (timer ? setPlaying(false) : play()),
  theme: () => void document.documentElement.classList.toggle("dark"),
  "zoom-in": zoomBy(1.3),
  "zoom-out": zoomBy(1 / 1.3),
  "zoom-fit": zoomBy(0),
  "switch-view": () => {
    preferGraph = !preferGraph;
    showPicture();
  },
};

/** @param {KeyboardEvent} event @returns {void} */
function onKey(event) {
  /** @type {Record<string, (() => void) | undefined>} */
  const keys = {
    ArrowLeft: actions.back,
    ArrowRight: actions.forward,
    PageUp: actions.back,
    PageDown: actions.forward,
    Home: byHand(() => goTo(0)),
    End: byHand(() => goTo(lastStep)),
    " ": story.asking || event.target === practice ? undefined : actions.play,
  };
  const action = keys[event.key];
  if (
    !action ||
    event.altKey ||
    event.ctrlKey ||
    event.metaKey ||
    event.shiftKey ||
    event.target === speed
  )
    return;
  event.preventDefault();
  action();
}

for (const [id, action] of Object.entries(actions)) byId(id).addEventListener("click", action);
stageButtons.forEach((button, i) => {
  button.addEventListener(
    "click",
    byHand(() => goTo(lesson.steps.findIndex(({ stage }) => stage === i + 1))),
  );
});
scrubber.max = `${lastStep}`;
scrubber.addEventListener(
  "input",
  byHand(() => goTo(Number(scrubber.value))),
);
practice.addEventListener(
  "change",
  byHand(() => goTo(position)),
);
document.addEventListener("keydown", onKey);
addEventListener("resize", showPicture);
addEventListener("hashchange", () => {
  if (positionInAddress() !== position) goTo(positionInAddress());
});
document.documentElement.classList.toggle(
  "dark",
  matchMedia("(prefers-color-scheme: dark)").matches,
);
byId("algorithm").textContent =
  `with ${lesson.algorithm[0].toUpperCase()}${lesson.algorithm.slice(1)}’s algorithm`;
linkClausesAndEdges();
goTo(positionInAddress());

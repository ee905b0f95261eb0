// Ties the buttons and the keys to a lesson.
import { fromAddress, writeAddress } from "./address.js";
import { Answering } from "./answering.js";
import { byId, element } from "./dom.js";
import { lessonKey, stateAt, stateBefore } from "./lesson.js";
import { showPanels } from "./panels.js";
import { Picture } from "./picture.js";
import { Practice } from "./practice.js";
import { firstFault, showReview } from "./review.js";
/** @import { Answer, Explanation, Lesson, State } from "./lesson.js" */

/** @typedef {{position: number, results: [number, boolean][]}} Place in a lesson, and in its practice */

const scrubber = /** @type {HTMLInputElement} */ (byId("scrubber"));
const practiceBox = /** @type {HTMLInputElement} */ (byId("practice"));
const speed = /** @type {HTMLSelectElement} */ (byId("speed"));
const stageButtons = [...document.querySelectorAll("#stages button")];

export class Player {
  constructor() {
    /** @type {Picture | null} null while there is no lesson */
    this.picture = null;
    /** @type {Practice | null} */
    this.practice = null;
    /** @type {Answering | null} while a question is open */
    this.answering = null;
    this.position = 0;
    /** @type {Map<string, Place>} by lessonKey() */
    this.reached = new Map();
    this.timer = 0;
    /** @type {(() => void) | null} what Next does after the last step */
    this.afterwards = null;
    /** @type {(lesson: Lesson, state: State) => void} lets the playground add to each step */
    this.onShow = () => {};
    this.listen();
    document.documentElement.classList.toggle(
      "dark",
      matchMedia("(prefers-color-scheme: dark)").matches,
    );
  }

  /** @param {Explanation} explanation @param {number} [position] @returns {void} */
  load({ note, lesson, review }, position) {
    this.setPlaying(false);
    this.closeQuestion();
    byId("note").textContent = note;
    byId("main").classList.toggle("no-lesson", lesson === null);
    showReview(review, (step) => this.jumpTo(step));
    this.picture = lesson && new Picture(lesson, review);
    if (!lesson) return;
    this.setPractice(this.reached.get(lessonKey(lesson))?.results);
    this.position = Math.min(position ?? firstFault(lesson, review) ?? 0, this.lastStep);
    scrubber.max = `${this.lastStep}`;
    byId("algorithm").textContent =
      `with ${lesson.algorithm[0].toUpperCase()}${lesson.algorithm.slice(1)}’s algorithm`;
    this.goTo(this.position);
    this.redraw(); // The panel has its size only now that the texts are in.
  }

  /** @param {Lesson} lesson @returns {number | undefined} the step at which the reader left it */
  placeIn(lesson) {
    return this.reached.get(lessonKey(lesson))?.position;
  }

  /** @returns {boolean} */
  get isPractising() {
    return practiceBox.checked;
  }

  /** What the reader has reached, as plain data. @returns {{isPractising: boolean, reached: [string, Place][]}} */
  get progress() {
    return { isPractising: this.isPractising, reached: [...this.reached] };
  }

  set progress({ isPractising, reached }) {
    practiceBox.checked = isPractising;
    this.reached = new Map(reached);
  }

  /** @returns {Lesson["steps"]} */
  get steps() {
    return this.picture?.lesson.steps ?? [];
  }

  /** @returns {number} */
  get lastStep() {
    return this.steps.length - 1;
  }

  /** Follows the box. @param {Place["results"]} [results] of a run that goes on @returns {void} */
  setPractice(results) {
    if (!this.picture) return;
    this.practice = practiceBox.checked ? new Practice(this.picture.lesson, results) : null;
    this.picture.keepsSecrets = practiceBox.checked;
    this.picture.preferGraph =
      practiceBox.checked || this.picture.review?.parts[2].marks !== undefined;
    byId("main").classList.toggle("practising", practiceBox.checked);
  }

  /** @param {State} state @param {(string | Node)[]} sentence @returns {void} */
  show(state, sentence) {
    if (!this.picture) return;
    this.closeQuestion();
    const ends = this.practice?.results.size && !state.asking && this.position === this.lastStep;
    byId("story").classList.toggle("asking", state.asking);
    byId("sentence").replaceChildren(...sentence);
    byId("summary").replaceChildren(
      ...((ends && this.practice?.summary((step) => this.ask(step))) || []),
    );
    byId("score").textContent = this.practice?.results.size ? this.practice.score : "";
    byId("main").dataset.at = `${state.step.stage} ${state.step.line}`; // for the style sheet
    showPanels(this.picture.lesson, state);
    this.onShow(this.picture.lesson, state);
    this.picture.show(state);
    scrubber.value = `${this.position}`;
    byId("position").textContent = `step ${this.position} of ${this.lastStep}`;
    byId("back").ariaDisabled = `${this.position === 0}`;
    byId("forward").ariaDisabled = `${this.position === this.lastStep && !this.afterwards}`;
    stageButtons.forEach(
      (button, i) => (button.ariaCurrent = i + 1 === state.step.stage ? "step" : null),
    );
    const results = [...(this.practice?.results ?? [])];
    this.reached.set(lessonKey(this.picture.lesson), { position: this.position, results });
    writeAddress({ step: `${this.position}` });
  }

  /** @param {number} target @param {Answer} [answer] to its question @returns {void} */
  goTo(target, answer) {
    if (!this.picture) return;
    const position = Math.max(0, Math.min(this.lastStep, target));
    const goesOn = position > this.position;
    const remarks = (goesOn && this.practice?.record(position, answer)) || [];
    this.position = position;
    this.show(stateAt(this.picture.lesson, position), [...remarks, this.steps[position].text]);
  }

  /** Stops just before a step, and puts its question. @param {number} target @returns {void} */
  ask(target) {
    const { question } = this.steps[target];
    if (!this.picture || !question) return;
    this.position = target - 1;
    const state = stateBefore(this.picture.lesson, target, question);
    this.show(state, [element("strong", "", question.prompt)]);
    this.answering = new Answering(question, this.picture, (answer) => this.goTo(target, answer));
    this.picture.resize();
  }

  /** @returns {void} */
  closeQuestion() {
    this.answering?.close();
    this.answering = null;
  }

  /** Any move by hand pauses. @param {number} target @returns {void} */
  jumpTo(target) {
    this.setPlaying(false);
    this.goTo(target);
  }

  /** In practice mode, asks first. Going on hands in the answer, or without one skips the question. @returns {void} */
  advance() {
    const next = this.position + 1;
    if (next > this.lastStep && this.afterwards) return this.afterwards();
    if (this.practice && this.steps[next]?.question && !this.answering) this.ask(next);
    else this.goTo(next, this.answering?.entered);
  }

  /** @returns {void} */
  redraw() {
    this.picture?.redraw();
    this.answering?.show();
  }

  /** On a narrow screen, the sentence and the graph lie below other panels. @returns {void} */
  bringIntoView() {
    const { offsetHeight } = byId("narration"); // On a wide screen, it is no box of its own.
    if (offsetHeight > 0) scrollBy(0, byId("picture").getBoundingClientRect().top - offsetHeight);
  }

  /** @param {boolean} playing @returns {void} */
  setPlaying(playing) {
    clearTimeout(this.timer);
    const goesOn = playing && this.position < this.lastStep && !this.answering;
    this.timer = goesOn ? window.setTimeout(() => this.play(), Number(speed.value)) : 0;
    byId("play").textContent = goesOn ? "Pause" : "Play";
  }

  /** @returns {void} */
  play() {
    if (this.position === this.lastStep) this.goTo(0);
    else this.advance();
    this.setPlaying(true);
  }

  /**
   * The address says which form the pseudocode has, and whether the page shows only the graph, the
   * sentence and the stack, for a projector.
   * @param {Record<string, string | null>} [changes] @returns {void}
   */
  followSettings(changes = {}) {
    writeAddress(changes);
    const [only, iterative] = [
      fromAddress("view") === "graph",
      fromAddress("code") === "iterative",
    ];
    byId("main").classList.toggle("graph-only", only);
    byId("graph-only").ariaPressed = `${only}`;
    byId("recursive").ariaPressed = `${!iterative}`;
    byId("iterative").ariaPressed = `${iterative}`;
    if (this.picture) showPanels(this.picture.lesson, this.picture.state);
    this.redraw();
  }

  /**
   * The rest of a double click, or a key that is held down, must not skip a question or its verdict.
   * @param {boolean} isRepeat @returns {void}
   */
  forward(isRepeat) {
    const isAtAQuestion = this.answering || (this.practice && this.steps[this.position].question);
    if (isRepeat && isAtAQuestion) return;
    this.setPlaying(false);
    this.advance();
  }

  /** @returns {void} */
  listen() {
    /** @type {Record<string, () => void>} by the id of a button */
    const actions = {
      back: () => this.jumpTo(this.answering ? this.position : this.position - 1),
      play: () => (this.timer ? this.setPlaying(false) : this.play()),
      theme: () => void document.documentElement.classList.toggle("dark"),
      "to-content": () =>
        /** @type {HTMLElement[]} */ ([...document.querySelectorAll("[data-main-control]")])
          .find(({ offsetParent }) => offsetParent)
          ?.focus(),
      "graph-only": () =>
        this.followSettings({ view: fromAddress("view") === "graph" ? null : "graph" }),
      recursive: () => this.followSettings({ code: null }),
      iterative: () => this.followSettings({ code: "iterative" }),
      "zoom-in": () => this.picture?.zoomBy(1.3),
      "zoom-out": () => this.picture?.zoomBy(1 / 1.3),
      "zoom-fit": () => this.picture?.zoomBy(0),
      "switch-view": () => this.picture?.switchView(),
    };
    /** @type {Record<string, ((event: KeyboardEvent) => void) | undefined>} */
    const keys = {
      ArrowLeft: actions.back,
      ArrowRight: ({ repeat }) => this.forward(repeat),
      PageUp: actions.back,
      PageDown: ({ repeat }) => this.forward(repeat),
      Home: () => this.jumpTo(0),
      End: () => this.jumpTo(this.lastStep),
      " ": actions.play,
      g: actions["graph-only"],
    };

    for (const [id, action] of Object.entries(actions)) byId(id).addEventListener("click", action);
    byId("forward").addEventListener("click", ({ detail }) => this.forward(detail > 1));
    stageButtons.forEach((button, i) =>
      button.addEventListener("click", () =>
        this.jumpTo(this.steps.findIndex(({ stage }) => stage === i + 1)),
      ),
    );
    scrubber.addEventListener("input", () => this.jumpTo(Number(scrubber.value)));
    practiceBox.addEventListener("change", () => {
      this.setPractice();
      // The finished graph and the last step are where one looks at a formula before practising.
      const next = this.steps[this.position + 1];
      const atAnEnd = !next || (next.stage === 2 && this.steps[this.position].stage === 1);
      this.jumpTo(this.practice && atAnEnd ? 0 : this.position);
    });
    addEventListener("resize", () => this.redraw());
    document.addEventListener("keydown", (event) => {
      if (!keys[event.key] || !this.owns(event)) return;
      event.preventDefault();
      // Some browsers change a menu in spite of that, unless the focus has left it.
      if (event.target instanceof HTMLSelectElement) byId("forward").focus({ preventScroll: true });
      keys[event.key]?.(event);
    });
  }

  /** Whether a key is for us, and not for the control that has the focus. @param {KeyboardEvent} event @returns {boolean} */
  owns({ key, target, altKey, ctrlKey, metaKey, shiftKey }) {
    if (altKey || ctrlKey || metaKey || shiftKey || !(target instanceof Element)) return false;
    if (!this.picture || byId("main").hidden || target.closest("textarea, dialog")) return false;
    if (key.startsWith("Page")) return true;
    if (key.startsWith("Arrow") && target.matches("select")) return true; // ↑ and ↓ still change it.
    if (key === " " && (this.answering || target.matches("button, [type=checkbox]"))) return false;
    return !target.matches("select, [type=text], [type=number]");
  }
}

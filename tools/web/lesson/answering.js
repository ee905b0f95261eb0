// Giving one answer: on the graph with the mouse, a finger or the keyboard, or in a number field.
import { buttonFor, byId, element } from "./dom.js";
import { edgeKey } from "./lesson.js";
/** @import { Answer, Edge, Lesson, Question } from "./lesson.js" */
/** @import { Picture } from "./picture.js" */

const HINTS = {
  draw: "Click where an edge starts, then where it ends.",
  pick: "Click it in the graph.",
  select: "Click them in the graph.",
  type: "",
};

/** @param {Lesson} lesson @param {number | Edge} item a literal or an edge @returns {string} */
export function nameOf(lesson, item) {
  return [item]
    .flat()
    .map((literal) => lesson.literals[literal].name)
    .join(" → ");
}

/** @param {Event} event @returns {number | null} */
function literalAt({ target }) {
  const node = target instanceof Element && target.closest("[data-node]");
  return node ? Number(node.getAttribute("data-node")) : null;
}

export class Answering {
  /** @param {Question} question @param {Picture} picture @param {(answer: Answer) => void} submit */
  constructor(question, picture, submit) {
    this.question = question;
    this.picture = picture;
    this.submit = submit;
    /** @type {Set<number>} the selection, or the start of the edge that is being drawn */
    this.chosen = new Set();
    /** @type {Map<string, Edge>} */
    this.drawn = new Map();
    this.listening = new AbortController();
    this.check = buttonFor("Check", () => {
      if (this.entered) submit(this.entered);
    });
    this.field = document.createElement("input");
    this.drawnList = element("span", "drawn");
    if (question.task === "type") this.offerField();
    else this.offerGraph();
  }

  /** What has been typed, drawn or selected so far. @returns {Answer | undefined} */
  get entered() {
    const { task } = this.question;
    if (task === "type") return this.field.value === "" ? undefined : [this.field.valueAsNumber];
    const answer = task === "draw" ? [...this.drawn.values()] : [...this.chosen];
    return answer.length > 0 ? answer : undefined;
  }

  /** @returns {void} */
  offerField() {
    const { field } = this;
    Object.assign(field, { type: "number", min: "0", required: true, ariaLabel: "Your answer" });
    const form = element("form", "", field, element("button", "", "Check"));
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      this.submit([field.valueAsNumber]);
    });
    byId("answer").replaceChildren(form);
    field.focus({ preventScroll: true });
  }

  /** @returns {void} */
  offerGraph() {
    const { task, offersNone } = this.question;
    const none = task === "pick" ? "It can be made true" : "None completes";
    byId("answer").replaceChildren(
      ...(task === "pick" ? [] : [this.check]),
      ...(offersNone ? [buttonFor(none, () => this.submit([]))] : []),
      this.drawnList,
      element("small", "", HINTS[task]),
    );
    this.listen();
    this.show();
    // The literals come after the editor and every clause, which would be many presses of Tab.
    if (byId("forward").matches(":focus"))
      this.picture.graph.nodes[0].focus({ preventScroll: true });
  }

  /** @returns {void} */
  listen() {
    const { canvas } = this.picture;
    const { signal } = this.listening;
    /** @type {number | null} */
    let pressed = null;
    canvas.addEventListener("pointerdown", (event) => (pressed = literalAt(event)), { signal });
    canvas.addEventListener("pointerup", (event) => this.drag(pressed, literalAt(event)), {
      signal,
    });
    canvas.addEventListener("click", (event) => this.choose(literalAt(event)), { signal });
    canvas.addEventListener(
      "keydown",
      (event) => {
        if (event.key === "Escape")
          (byId("answer").querySelector("button") ?? byId("forward")).focus();
        if (literalAt(event) === null || (event.key !== "Enter" && event.key !== " ")) return;
        event.preventDefault();
        event.stopPropagation();
        if (!event.repeat) this.choose(literalAt(event));
      },
      { signal },
    );
  }

  /** @param {number | null} from @param {number | null} to @returns {void} */
  drag(from, to) {
    if (this.question.task !== "draw" || from === null || to === null || from === to) return;
    this.chosen = new Set([from]);
    this.choose(to);
  }

  /** @param {number | null} literal @returns {void} */
  choose(literal) {
    if (literal === null) return;
    if (this.question.task === "pick") return this.submit([literal]);
    if (!this.chosen.delete(literal)) this.chosen.add(literal);
    if (this.question.task === "draw" && this.chosen.size === 2) {
      const [from, to] = this.chosen;
      this.drawn.set(edgeKey([from, to]), [from, to]);
      this.chosen.clear();
    }
    this.show();
  }

  /** Also after the picture was drawn anew. @returns {void} */
  show() {
    const { task } = this.question;
    if (task === "type") return;
    const { graph, lesson } = this.picture;
    graph.offerNodes(this.chosen);
    graph.lay([...this.drawn.values()].map((edge) => [edge, "drawn"]));
    this.check.ariaDisabled = `${!this.entered}`;
    this.drawnList.replaceChildren(
      ...[...this.drawn].map(([key, edge]) => {
        const button = buttonFor(`${nameOf(lesson, edge)} ✕`, () => {
          this.drawn.delete(key);
          this.show();
          this.check.focus();
        });
        button.title = "Remove this edge";
        return button;
      }),
    );
  }

  /** @returns {void} */
  close() {
    // The keyboard must not lose its place when the controls go.
    if (document.activeElement?.matches("#answer *, [data-node]"))
      byId("forward").focus({ preventScroll: true });
    this.listening.abort();
    byId("answer").replaceChildren();
    this.picture.graph.offerNodes(null);
    this.picture.graph.lay([]);
  }
}

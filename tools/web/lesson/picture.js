// The panel with the picture: which drawing it shows, at what size, and what is pointed at.
import { byId, element, reveal } from "./dom.js";
import { Drawing } from "./drawing.js";
import { bestLayout, fittingScale, readableScale, SMALLEST_READABLE_SCALE } from "./geometry.js";
import { edgeKey, stateAt } from "./lesson.js";
import { legendFor, markCondensation, markGraph } from "./marking.js";
import { markFaults } from "./review.js";
/** @import { Edge, Layout, Lesson, Review, State } from "./lesson.js" */

/** @param {Element} target @param {(pointed: boolean) => void} react @returns {void} */
function whilePointedAt(target, react) {
  for (const name of ["mouseenter", "focus"]) target.addEventListener(name, () => react(true));
  for (const name of ["mouseleave", "blur"]) target.addEventListener(name, () => react(false));
}

export class Picture {
  /** @param {Lesson} lesson @param {Review | null} review */
  constructor(lesson, review) {
    this.lesson = lesson;
    this.review = review;
    this.state = stateAt(lesson, 0);
    this.canvas = byId("canvas");
    this.graph = this.draw(lesson.graph, lesson.literals);
    this.condensation = lesson.condensation && this.draw(lesson.condensation, lesson.components);
    this.preferGraph = false;
    this.keepsSecrets = false; // in practice mode, where pointing must not show an edge before its time
    /** @type {number | null} null until the reader zooms */
    this.zoom = null;
    this.listClauses();
  }

  /** @returns {boolean} */
  get canCondense() {
    return this.state.outcome === "satisfiable" && !this.state.asking;
  }

  /** @returns {Drawing} */
  get drawing() {
    return (this.canCondense && !this.preferGraph && this.condensation) || this.graph;
  }

  /** @returns {number} */
  get scale() {
    const fit = fittingScale(this.drawing.layout, this.canvas);
    return this.zoom === null ? readableScale(fit) : this.zoom * fit;
  }

  /** @param {State} state @returns {void} */
  show(state = this.state) {
    this.state = state;
    // A panel that appears may leave too little room for this layout, but enough for another.
    /** @type {(layout: Layout) => boolean} */
    const fits = (layout) => fittingScale(layout, this.canvas) >= SMALLEST_READABLE_SCALE;
    if (!fits(this.graph.layout) && this.lesson.graph.some(fits))
      this.graph = this.draw(this.lesson.graph, this.lesson.literals);
    const isGraph = this.drawing === this.graph;
    byId("picture-title").textContent = isGraph ? "Implication graph" : "Condensation";
    byId("switch-view").textContent = isGraph ? "Show condensation" : "Show graph";
    byId("switch-view").hidden = !this.canCondense;
    (isGraph ? markGraph : markCondensation)(this.drawing, this.lesson, state);
    const shown = isGraph && !this.keepsSecrets;
    const marks = shown ? this.review?.parts[state.step.stage - 1].marks : undefined;
    byId("legend").textContent =
      markFaults(this.graph, this.lesson, marks) ||
      legendFor(this.lesson, state, this.drawing.layout);
    this.resize();
  }

  /** @returns {void} */
  resize() {
    this.drawing.showIn(this.canvas, this.scale);
  }

  /** For a panel whose shape has changed. @returns {void} */
  redraw() {
    const { graph, literals, condensation, components } = this.lesson;
    this.graph = this.draw(graph, literals);
    this.condensation = condensation && this.draw(condensation, components);
    this.show();
  }

  /** @returns {void} */
  switchView() {
    this.preferGraph = !this.preferGraph;
    this.show();
  }

  /** @param {number} factor of the current size, or 0 to fit @returns {void} */
  zoomBy(factor) {
    this.zoom = Math.max(1, (factor * this.scale) / fittingScale(this.drawing.layout, this.canvas));
    this.resize();
  }

  /** What stands for an edge of the graph in the drawing on show. @param {Edge} edge @returns {string} */
  keyOf(edge) {
    if (this.drawing === this.graph) return edgeKey(edge);
    const [from, to] = edge.map((literal) => this.state.rows[literal].component ?? -1);
    return edgeKey([from, to]);
  }

  /** Lights clauses and their edges together. @param {number[]} clauses @returns {void} */
  point(clauses) {
    const edges = clauses
      .filter((clause) => !this.keepsSecrets || clause < this.state.clausesAdded)
      .flatMap((clause) => this.lesson.clauses[clause].edges);
    const keys = edges.map((edge) => this.keyOf(edge));
    for (const [key, edge] of this.drawing.edges)
      edge.classList.toggle("pointed", keys.includes(key));
    byId("clauses")
      .querySelectorAll("button")
      .forEach((button, i) => button.classList.toggle("pointed", clauses.includes(i)));
  }

  /** @returns {void} */
  listClauses() {
    byId("clauses").replaceChildren(
      ...this.lesson.clauses.map(({ text, line }, clause) => {
        const button = element("button", "", text);
        button.title = `line ${line}`;
        whilePointedAt(button, (pointed) => this.point(pointed ? [clause] : []));
        return element("li", "", button);
      }),
    );
  }

  /** @param {Layout[]} layouts @param {{name: string, lines: string[]}[]} labels @returns {Drawing} */
  draw(layouts, labels) {
    const drawing = new Drawing(bestLayout(layouts, this.canvas), labels);
    for (const [key, arrow] of drawing.edges) {
      whilePointedAt(arrow, (pointed) => {
        this.point(
          this.lesson.clauses.flatMap(({ edges }, clause) =>
            pointed && edges.some((edge) => this.keyOf(edge) === key) ? [clause] : [],
          ),
        );
        reveal(byId("clauses"), byId("clauses").querySelector(".pointed"));
      });
    }
    return drawing;
  }
}

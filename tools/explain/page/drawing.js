// The implication graph and the condensation, drawn where Graphviz placed them.
import { reveal, svgElement } from "./dom.js";
import { edgeKey } from "./lesson.js";
/** @import { Arrow, Box, Layout, Lesson, Row, State } from "./lesson.js" */

const MARGIN = 10;

/** @param {Arrow} arrow @returns {SVGElement} */
function drawArrow({ from, to, points }) {
  const d = `M${points.slice(0, 2)}C${points.slice(2)}`;
  const [beforeX, beforeY, x, y] = points.slice(-4);
  const degrees = (Math.atan2(y - beforeY, x - beforeX) * 180) / Math.PI;
  return svgElement(
    "g",
    { "data-edge": edgeKey([from, to]) },
    svgElement("path", { d, class: "target" }),
    svgElement("path", { d }),
    svgElement("polygon", {
      points: "0,-3.5 9,0 0,3.5",
      transform: `translate(${x} ${y}) rotate(${degrees})`,
    }),
  );
}

/** @param {Box} box @param {string[]} lines @returns {SVGElement} */
function drawNode({ x, y, width, height }, lines) {
  const top = y - height / 2;
  /** @type {(gap: number, name: string) => SVGElement} */
  const outline = (gap, name) =>
    svgElement("rect", {
      class: name,
      x: x - width / 2 - gap,
      y: top - gap,
      width: width + 2 * gap,
      height: height + 2 * gap,
      rx: 8 + gap,
    });
  return svgElement(
    "g",
    {},
    outline(0, "body"),
    outline(4, "halo"),
    ...lines.map((line, i) => svgElement("text", { x, y: top + 19 + 17 * i }, line)),
    svgElement("text", { class: "badge", x, y: top + height - 6 }),
  );
}

export class Drawing {
  /** @param {Layout} layout @param {string[][]} labels the lines of each node */
  constructor(layout, labels) {
    this.width = layout.width + 2 * MARGIN;
    this.height = layout.height + 2 * MARGIN;
    this.nodes = layout.nodes.map((box, i) => drawNode(box, labels[i]));
    this.edges = new Map(
      layout.arrows.map((arrow) => [edgeKey([arrow.from, arrow.to]), drawArrow(arrow)]),
    );
    this.svg = svgElement(
      "svg",
      {
        viewBox: `${-MARGIN} ${-MARGIN} ${this.width} ${this.height}`,
        role: "img",
        "aria-labelledby": "picture-title",
      },
      ...this.edges.values(),
      ...this.nodes,
    );
  }

  /**
   * @param {number} node @param {Record<string, boolean>} marks @param {string} badge
   * @param {string} colour @returns {void}
   */
  markNode(node, marks, badge, colour) {
    const group = this.nodes[node];
    const names = Object.keys(marks).filter((name) => marks[name]);
    group.setAttribute("class", ["node", ...names, colour && "coloured"].join(" "));
    /** @type {SVGElement} */ (group.firstChild).setAttribute("style", colour && `fill: ${colour}`);
    /** @type {SVGElement} */ (group.lastChild).textContent = badge;
  }

  /** The scale at which all of it is in sight. @param {HTMLElement} canvas @returns {number} */
  fittingScale(canvas) {
    return Math.min(
      (canvas.offsetWidth - 2) / this.width,
      (canvas.offsetHeight - 2) / this.height,
      1.8,
    );
  }

  /** @param {HTMLElement} canvas @param {number} scale @returns {void} */
  showIn(canvas, scale) {
    if (canvas.firstChild !== this.svg) canvas.replaceChildren(this.svg);
    this.svg.setAttribute("width", `${Math.floor(this.width * scale)}`);
    this.svg.setAttribute("height", `${Math.floor(this.height * scale)}`);
    reveal(
      canvas,
      this.svg.querySelector(".node.current") ?? this.svg.querySelector(".edge.current"),
    );
  }
}

/** @param {Lesson} lesson @param {Row} row @returns {string} */
function badgeOf(lesson, { index, low, finish, component, value }) {
  if (value !== undefined) return `= ${value}`;
  if (component !== undefined) return lesson.components[component].name;
  if (finish !== undefined) return `#${finish}`;
  return [index, low].filter(Boolean).join("/");
}

/** @param {Drawing} drawing @param {Lesson} lesson @param {State} state @returns {void} */
export function markGraph(drawing, lesson, { step, rows, edges }) {
  rows.forEach((row, literal) => {
    const marks = {
      current: step.literals.includes(literal),
      "on-path": step.path.includes(literal),
      visited: (row.index ?? row.finish) !== undefined || step.path.includes(literal),
      true: row.value === 1,
      false: row.value === 0,
    };
    const colour = row.component === undefined ? "" : lesson.components[row.component].colour;
    drawing.markNode(literal, marks, badgeOf(lesson, row), colour);
  });
  const current = step.edges.map(edgeKey);
  const refuting = step.stage === 3 && !lesson.condensation && step.line !== "start";
  for (const [key, edge] of drawing.edges) {
    const kind = edges.has(key) ? edges.get(key) || (refuting ? "aside" : "") : "absent";
    edge.setAttribute("class", `edge ${kind} ${current.includes(key) ? "current" : ""}`);
  }
}

/** @param {Drawing} drawing @param {Lesson} lesson @param {State} state @returns {void} */
export function markCondensation(drawing, lesson, { step, rows }) {
  lesson.components.forEach(({ name, colour }, component) => {
    const value = rows.find((row) => row.component === component)?.value;
    const current = step.literals.some((literal) => rows[literal].component === component);
    const badge = value === undefined ? name : `${name} = ${value}`;
    drawing.markNode(component, { current, true: value === 1, false: value === 0 }, badge, colour);
  });
  for (const edge of drawing.edges.values()) edge.setAttribute("class", "edge");
}

/** @param {Lesson} lesson @param {number} stage @returns {string} */
export function legendFor(lesson, stage) {
  if (stage === 1) return "Point at a clause to see its edges, or at an edge to see its clause.";
  if (stage === 3) {
    return lesson.condensation
      ? "Solid border and = 1: true. Dashed border and = 0: false."
      : "Thick edges: the two chains of the contradiction.";
  }
  const badge = { tarjan: "index/low-link", gabow: "index", kosaraju: "#finishing order" }[
    lesson.algorithm
  ];
  return `Under a literal: its ${badge}, then its component. Thick border: on the search path. Thick edge: tree edge. Dashed edge: led to a visited literal.`;
}

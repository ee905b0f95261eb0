// The implication graph and the condensation, drawn where Graphviz placed them.
import { reveal, svgElement } from "./dom.js";
import { edgeKey } from "./lesson.js";
/** @import { Arrow, Box, Layout } from "./lesson.js" */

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

// The implication graph and the condensation, drawn where Graphviz placed them.
import { reveal, svgElement } from "./dom.js";
import { freeCurve, MARGIN, pointOn, tagBox } from "./geometry.js";
import { edgeKey } from "./lesson.js";
/** @import { Arrow, Box, Edge, Layout } from "./lesson.js" */

const HEAD_LENGTH = 10;

/** The line stops where the head begins. @param {Arrow} arrow @returns {SVGElement} */
function drawArrow({ from, to, points }) {
  const [x, y] = points[points.length - 1];
  let neck = [x, y];
  for (let t = 0.98; t >= 0 && Math.hypot(x - neck[0], y - neck[1]) < HEAD_LENGTH - 2; t -= 0.02)
    neck = pointOn(points.slice(-4), t);
  const d = `M${points[0]}C${[...points.slice(1, -1), neck]}`;
  const degrees = (Math.atan2(y - neck[1], x - neck[0]) * 180) / Math.PI;
  return svgElement(
    "g",
    { "data-edge": edgeKey([from, to]) },
    svgElement("path", { d, class: "target" }),
    svgElement("path", { d }),
    svgElement("polygon", {
      points: `${-HEAD_LENGTH},-3.5 -1,0 ${-HEAD_LENGTH},3.5`,
      transform: `translate(${x} ${y}) rotate(${degrees})`,
    }),
  );
}

/** @param {Layout} layout @returns {SVGElement[]} */
function drawMirror({ mirror, width, height }) {
  if (!mirror) return [];
  const d =
    mirror === "upright"
      ? `M${width / 2},${-MARGIN}v${height + 2 * MARGIN}`
      : `M${-MARGIN},${height / 2}h${width + 2 * MARGIN}`;
  return [svgElement("path", { d, class: "mirror" })];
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
    ...lines.map((line, i) => svgElement("text", { x, y: top + 19 + 18 * i }, line)),
    svgElement("text", { class: "badge", x, y: top + height - 6 }),
  );
}

export class Drawing {
  /** @param {Layout} layout @param {{name: string, lines: string[]}[]} labels by node */
  constructor(layout, labels) {
    this.layout = layout;
    this.labels = labels;
    this.width = layout.width + 2 * MARGIN;
    this.height = layout.height + 2 * MARGIN;
    this.nodes = layout.nodes.map((box, i) => drawNode(box, labels[i].lines));
    this.edges = new Map(
      layout.arrows.map((arrow) => [edgeKey([arrow.from, arrow.to]), drawArrow(arrow)]),
    );
    this.overlay = svgElement("g", { class: "overlay" });
    this.tags = svgElement("g", { class: "overlay" });
    this.svg = svgElement(
      "svg",
      {
        viewBox: `${-MARGIN} ${-MARGIN} ${this.width} ${this.height}`,
        role: "img",
        "aria-labelledby": "picture-title",
      },
      ...drawMirror(layout),
      ...this.edges.values(),
      ...this.nodes,
      this.overlay,
      this.tags,
    );
    this.nodes.forEach((node, i) => (node.dataset.node = `${i}`));
  }

  /** Makes the nodes buttons, or with null a picture again. @param {Set<number> | null} pressed @returns {void} */
  offerNodes(pressed) {
    this.svg.setAttribute("role", pressed ? "group" : "img");
    this.nodes.forEach((node, i) => {
      const attributes = {
        role: "button",
        tabindex: "0",
        "aria-label": this.labels[i].name,
        "aria-pressed": `${pressed?.has(i)}`,
      };
      for (const [name, value] of Object.entries(attributes)) {
        if (pressed) node.setAttribute(name, value);
        else node.removeAttribute(name);
      }
    });
  }

  /** @param {Map<number, string>} tags a word or two on some nodes @returns {void} */
  tagNodes(tags) {
    this.tags.replaceChildren(
      ...[...tags].map(([node, text]) => {
        const { x, y, width, height } = tagBox(this.layout, node, 8.5 * text.length + 6);
        const top = y - height / 2;
        return svgElement(
          "g",
          { class: "tag", "data-tag": node },
          svgElement("rect", { x: x - width / 2, y: top, width, height, rx: 4 }),
          svgElement("text", { x, y: top + 13 }, text),
        );
      }),
    );
  }

  /** Arrows that are not the graph's own. @param {[Edge, string][]} arrows each with its class @returns {void} */
  lay(arrows) {
    this.overlay.replaceChildren(
      ...arrows.map(([[from, to], kind]) => {
        const points = freeCurve(this.layout, [from, to]);
        const arrow = drawArrow({ from, to, points });
        arrow.setAttribute("class", `edge ${kind}`);
        return arrow;
      }),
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

  /** @param {HTMLElement} canvas @param {number} scale @returns {void} */
  showIn(canvas, scale) {
    const isNew = canvas.firstChild !== this.svg;
    if (isNew) canvas.replaceChildren(this.svg);
    this.svg.setAttribute("width", `${Math.floor(this.width * scale)}`);
    this.svg.setAttribute("height", `${Math.floor(this.height * scale)}`);
    if (isNew) {
      canvas.scrollLeft = (canvas.scrollWidth - canvas.clientWidth) / 2;
      canvas.scrollTop = (canvas.scrollHeight - canvas.clientHeight) / 2;
    }
    reveal(
      canvas,
      this.svg.querySelector(".node.current") ?? this.svg.querySelector(".edge.current"),
    );
  }
}

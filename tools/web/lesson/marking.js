// How the state after a step shows on the graph and on the condensation.
import { edgeKey } from "./lesson.js";
/** @import { Drawing } from "./drawing.js" */
/** @import { Layout, Lesson, Row, State } from "./lesson.js" */

/** @param {Lesson} lesson @param {Row} row @returns {string} */
function badgeOf(lesson, { index, low, finish, component, value }) {
  if (value !== undefined) return `= ${value}`;
  if (component !== undefined) return lesson.components[component].name;
  if (finish !== undefined) return `#${finish}`;
  return [index, low].filter(Boolean).join("/");
}

/** @param {Drawing} drawing @param {Lesson} lesson @param {State} state @returns {void} */
export function markGraph(drawing, lesson, { step, rows, edges, outcome }) {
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
  const refuting = outcome === "unsatisfiable";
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

/** @param {Lesson} lesson @param {State} state @param {Layout} layout @returns {string} */
export function legendFor(lesson, { step: { stage }, outcome, asking }, { mirror }) {
  if (stage === 1) {
    const symmetry = mirror ? "The dotted line is a mirror: each literal faces its negation. " : "";
    return asking
      ? symmetry
      : `${symmetry}Point at a clause to see its edges, or at an edge to see its clause.`;
  }
  if (stage === 3) {
    if (outcome === "open") return "Under a literal: its component.";
    return outcome === "satisfiable"
      ? "Solid border and = 1: true. Dashed border and = 0: false."
      : "Thick edges: the two chains of the contradiction.";
  }
  const badge = { tarjan: "index/low-link", gabow: "index", kosaraju: "#finishing order" }[
    lesson.algorithm
  ];
  return `Under a literal: its ${badge}, then its component. Thick border: on the search path. Thick edge: tree edge. Dashed edge: led to a visited literal.`;
}

// What one choice forces. A literal is a node of the lesson's graph, as in lesson.js.
/** @import { Lesson } from "../lesson/lesson.js" */

/** @typedef {{from: number, to: number, clause: number}} Link */

/**
 * A breadth-first search. It ends when it has reached some literal and also its negation.
 * @param {Lesson} lesson @param {number} start @returns {{links: Link[], clash: number | null}}
 */
export function consequences({ clauses }, start) {
  const reached = new Set([start]);
  /** @type {Link[]} */
  const links = [];
  for (const literal of reached) {
    for (const [clause, { edges }] of clauses.entries()) {
      for (const [from, to] of edges) {
        if (from !== literal || reached.has(to)) continue;
        links.push({ from, to, clause });
        if (reached.has(to ^ 1)) return { links, clash: to };
        reached.add(to);
      }
    }
  }
  return { links, clash: null };
}

/** The two chains of an unsatisfiable formula, as the lesson tells them. @param {Lesson} lesson @returns {Link[][]} */
export function contradictingChains({ steps }) {
  return ["there", "back"].map((chain) =>
    steps.flatMap(({ line, edges, clause = 0 }) =>
      line === chain ? edges.map(([from, to]) => ({ from, to, clause })) : [],
    ),
  );
}

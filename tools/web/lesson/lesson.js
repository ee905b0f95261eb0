// The data that tools/explain/page_data.cc writes into the page, and the state after any step of it.
// A literal is its position in `literals`; a literal and its negation are neighbours.

/**
 * @typedef {[number, number]} Edge
 * @typedef {(number | Edge)[]} Answer literals, edges or one number; empty for "none"
 * @typedef {"index" | "low" | "finish" | "component" | "value"} Column
 * @typedef {Partial<Record<Column, number>>} Row
 * @typedef {{x: number, y: number, width: number, height: number}} Box
 * @typedef {[number, number]} Point
 * @typedef {{from: number, to: number, points: Point[]}} Arrow a cubic spline, from border to border
 */

/**
 * @typedef {object} Layout
 * @property {number} width
 * @property {number} height
 * @property {Box[]} nodes
 * @property {Arrow[]} arrows
 * @property {"upright" | "level"} [mirror] the line through the middle, if the halves mirror each other
 */

/**
 * @typedef {object} Question
 * @property {"draw" | "pick" | "select" | "type"} task
 * @property {string} prompt
 * @property {Answer} answer to "pick", any one of these will do
 * @property {boolean} [offersNone]
 * @property {number[]} literals to highlight meanwhile
 * @property {Edge[]} edges likewise
 * @property {string} topic
 * @property {string} rule
 */

/**
 * @typedef {object} Step
 * @property {number} stage
 * @property {string} line a key in pseudocode.js
 * @property {string} text
 * @property {number[]} literals
 * @property {Edge[]} edges
 * @property {string} edgeKind
 * @property {number} [clause]
 * @property {{literal: number, column: Column, value: number}[]} cells
 * @property {number[]} path
 * @property {number[]} stack
 * @property {number[]} roots
 * @property {Question} [question]
 */

/**
 * @typedef {object} Lesson
 * @property {"tarjan" | "kosaraju" | "gabow"} algorithm
 * @property {{name: string, lines: string[], number: number}[]} literals
 * @property {{text: string, line: number, edges: Edge[]}[]} clauses
 * @property {{name: string, colour: string, lines: string[]}[]} components in reverse topological order
 * @property {Layout[]} graph to choose from
 * @property {Layout[] | null} condensation null if there is no assignment
 * @property {Step[]} steps
 * @property {{name: string, text: string}[]} files
 */

/**
 * @typedef {object} Marks where the faults of a student's file lie
 * @property {Edge[]} missing
 * @property {Edge[]} extra
 * @property {[number, string][]} misplaced each literal with where the file has it
 * @property {number[]} falseClauses
 * @property {number} [contradiction] a literal that shares a component with its negation
 */

/**
 * @typedef {{ok: boolean, headline: string, message: string, marks?: Marks, lines?: [number, string][], step?: number}} Verdict
 * @typedef {{score: number, parts: Verdict[]}} Review
 * @typedef {{note: string, lesson: Lesson | null, review: Review | null}} Explanation
 */

/**
 * @typedef {object} State
 * @property {Step} step
 * @property {Row[]} rows by literal
 * @property {Map<string, string>} edges the kind of each edge that has been drawn
 * @property {number} clausesAdded
 * @property {Set<number>} completed the components whose members are all known
 * @property {"open" | "satisfiable" | "unsatisfiable"} outcome as far as the steps have shown it
 * @property {boolean} asking
 */

/** @param {Edge} edge @returns {string} */
export function edgeKey([from, to]) {
  return `${from}>${to}`;
}

/** Lessons with the same key have the same steps. @param {Lesson} lesson @returns {string} */
export function lessonKey({ algorithm, literals, clauses }) {
  return JSON.stringify([algorithm, literals.length, clauses.map(({ text }) => text)]);
}

/** @param {Lesson} lesson @param {number} stage @returns {number} its last step */
export function endOfStage({ steps }, stage) {
  return steps.map((step) => step.stage).lastIndexOf(stage);
}

/**
 * Replays from the start, so a step looks the same however it was reached.
 * @param {Lesson} lesson @param {number} position @returns {State}
 */
export function stateAt(lesson, position) {
  /** @type {State} */
  const state = {
    step: lesson.steps[position],
    rows: lesson.literals.map(() => ({})),
    edges: new Map(),
    clausesAdded: 0,
    completed: new Set(),
    outcome: "open",
    asking: false,
  };
  for (const step of lesson.steps.slice(0, position + 1)) {
    // Each search marks the edges afresh.
    if (step.line === "second" || (step.stage === 3 && step.line === "start")) {
      for (const key of state.edges.keys()) state.edges.set(key, "");
    }
    if (step.stage === 1 || step.edgeKind) {
      for (const edge of step.edges) state.edges.set(edgeKey(edge), step.edgeKind);
    }
    for (const { literal, column, value } of step.cells) state.rows[literal][column] = value;
    if (step.line === "clause") state.clausesAdded++;
    if (step.line === "component") state.completed.add(step.cells[0].value);
    if (step.stage === 3 && step.line !== "start")
      state.outcome = lesson.condensation ? "satisfiable" : "unsatisfiable";
  }
  return state;
}

/**
 * While the question of a step is open: all that was known before it, with only the question's
 * subject highlighted.
 * @param {Lesson} lesson @param {number} position @param {Question} question @returns {State}
 */
export function stateBefore(lesson, position, { literals, edges }) {
  const state = stateAt(lesson, position - 1);
  const { clause } = lesson.steps[position];
  return { ...state, asking: true, step: { ...state.step, line: "", literals, edges, clause } };
}

/**
 * The lines of the stage's file so far, each with whether this step changed it.
 * @param {Lesson} lesson @param {State} state @returns {[string, boolean][]}
 */
export function fileSoFar(lesson, { step, rows, edges, completed, outcome }) {
  const lines = lesson.files[step.stage - 1].text.split("\n").slice(0, -1);
  if (step.stage === 1) {
    const literalOf = new Map(lesson.literals.map(({ number }, literal) => [`${number}`, literal]));
    /** @type {(number: string) => number} */
    const literal = (number) => literalOf.get(number) ?? -1;
    return lines.map((line) => {
      const [head, ...successors] = line.split(" ");
      const drawn = successors.filter((to) => edges.has(edgeKey([literal(head), literal(to)])));
      return [[head, ...drawn].join(" "), step.edges.some(([from]) => from === literal(head))];
    });
  }
  if (step.stage === 2) {
    // The file lists the components from the highest number to the lowest.
    return lines.flatMap((line, i) => {
      const component = lines.length - 1 - i;
      /** @type {[string, boolean]} */
      const entry = [line, step.line === "component" && step.cells[0].value === component];
      return completed.has(component) ? [entry] : [];
    });
  }
  if (outcome !== "satisfiable") return step.line === "none" ? [[lines[0], true]] : [];
  /** @type {(variable: number) => boolean} */
  const isKnown = (variable) =>
    (rows[2 * variable].value ?? rows[2 * variable + 1].value) !== undefined;
  const values = lines[0]
    .split(" ")
    .filter(Boolean)
    .map((value, variable) => (isKnown(variable) ? value : "?"));
  return [[values.join(" "), step.line === "false"]];
}

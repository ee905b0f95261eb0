// Stages 2 and 3, with or without one of their rules. The search takes the same path either way, so
// two runs have the same steps, and can be compared step by step. Literals are as in lesson.js.

/**
 * @typedef {"stack" | "parent" | "roots" | "later" | "index"} Rule
 * @typedef {[number, number][]} Pairs clauses, or edges
 */

/**
 * @typedef {object} Moment a step, and the state after it
 * @property {"enter" | "edge" | "return" | "leave" | "components" | "values"} event
 * @property {number} literal where the search is
 * @property {number} other the far end of the edge, or the child
 * @property {number[]} index by literal; 0 while it is unvisited
 * @property {number[]} low
 * @property {number[]} stack
 * @property {number[][]} components in the order of their completion
 * @property {boolean[]} values by variable, at the end
 */

/** In clause order, each once. @param {number} variables @param {Pairs} clauses @returns {number[][]} */
function successorsOf(variables, clauses) {
  const edges = clauses.flatMap(([a, b]) => [
    [a ^ 1, b],
    [b ^ 1, a],
  ]);
  return Array.from({ length: 2 * variables }, (_, literal) => [
    ...new Set(edges.filter(([from]) => from === literal).map(([, to]) => to)),
  ]);
}

/** @param {number} variables @param {Pairs} clauses @param {Rule | null} without @returns {Moment[]} */
export function runStages(variables, clauses, without) {
  const successors = successorsOf(variables, clauses);
  const index = successors.map(() => 0);
  const low = [...index];
  /** @type {Pick<Moment, "stack" | "components" | "values">} */
  let { stack, components, values } = { stack: [], components: [], values: [] };
  /** @type {Moment[]} */
  const moments = [];
  /** @type {(event: Moment["event"], literal?: number, other?: number) => void} */
  const record = (event, literal = -1, other = -1) =>
    void moments.push({
      event,
      literal,
      other,
      index: [...index],
      low: [...low],
      stack,
      components,
      values,
    });

  let counter = 0;
  /** @type {(v: number, parent: number) => void} */
  const visit = (v, parent) => {
    index[v] = low[v] = ++counter;
    stack = [...stack, v];
    record("enter", v, parent);
    for (const w of successors[v]) {
      if (index[w] === 0) {
        visit(w, v);
        if (without !== "parent") low[v] = Math.min(low[v], low[w]);
        record("return", v, w);
      } else {
        if (stack.includes(w) || without === "stack")
          low[v] = Math.min(low[v], without === "index" ? low[w] : index[w]);
        record("edge", v, w);
      }
    }
    if (low[v] === index[v]) {
      components = [...components, stack.slice(stack.indexOf(v))];
      stack = stack.slice(0, stack.indexOf(v));
    }
    record("leave", v);
  };
  // From -n to n, as in the lesson.
  const positives = Array.from({ length: variables }, (_, variable) => 2 * variable);
  for (const start of [...positives.map((x) => x + 1).reverse(), ...positives]) {
    if (index[start] === 0) visit(start, -1);
  }

  if (without === "roots") {
    const literals = components.flat();
    components = [...new Set(literals.map((v) => low[v]))].map((link) =>
      literals.filter((v) => low[v] === link),
    );
  }
  record("components");
  /** @type {(literal: number) => number} */
  const completed = (literal) => components.findIndex((members) => members.includes(literal));
  // The component that completes first comes later in topological order.
  values = positives.map((x) => completed(x) < completed(x + 1) !== (without === "later"));
  record("values");
  return moments;
}

/** @param {Moment[]} right @param {Moment[]} broken @returns {number} the first step at which they differ, or -1 */
export function partingOf(right, broken) {
  return right.findIndex((moment, step) => JSON.stringify(moment) !== JSON.stringify(broken[step]));
}

/** @param {Moment} right @param {Moment} broken @returns {boolean} */
export function haveSameComponents(right, broken) {
  /** @type {(moment: Moment) => string} */
  const key = ({ components }) =>
    components
      .map((members) => `${[...members].sort()}`)
      .sort()
      .join(";");
  return key(right) === key(broken);
}

/** @param {Pairs} clauses @param {Moment} moment @returns {[number, number] | undefined} */
export function falseClauseOf(clauses, { values }) {
  return clauses.find((clause) =>
    clause.every((literal) => values[literal >> 1] === (literal % 2 === 1)),
  );
}

// Finds, for build.js, the smallest formula on which each rule matters.
import { falseClauseOf, haveSameComponents, partingOf, runStages } from "./broken_runs.js";
/** @import { Pairs, Rule } from "./broken_runs.js" */

/** @typedef {{variables: number, clauses: Pairs}} Example */

/** @param {Rule} rule @param {Example} example @returns {boolean} */
function matters(rule, { variables, clauses }) {
  const right = runStages(variables, clauses, null);
  const broken = runStages(variables, clauses, rule);
  const end = right.length - 1;
  // An example with a model keeps the contradiction, which is another idea, out of the picture.
  if (falseClauseOf(clauses, right[end])) return false;
  if (rule === "index") return partingOf(right, broken) >= 0;
  if (rule === "later") return falseClauseOf(clauses, broken[end]) !== undefined;
  return !haveSameComponents(right[end], broken[end]);
}

/** Every list of so many clauses, each with two different variables. @param {number} variables @param {number} count @returns {Generator<Pairs>} */
function* allFormulas(variables, count) {
  if (count === 0) return yield [];
  for (const earlier of allFormulas(variables, count - 1)) {
    for (let a = 0; a < 2 * variables; a++) {
      for (let b = (a | 1) + 1; b < 2 * variables; b++) yield [...earlier, [a, b]];
    }
  }
}

/** With the fewest variables and clauses together, and then the fewest variables. @param {Rule} rule @returns {Example} */
export function smallestExample(rule) {
  for (let size = 3; ; size++) {
    for (let variables = 2; variables < size; variables++) {
      for (const clauses of allFormulas(variables, size - variables)) {
        if (matters(rule, { variables, clauses })) return { variables, clauses };
      }
    }
  }
}

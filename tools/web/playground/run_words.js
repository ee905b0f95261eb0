// A step of broken_runs.js as a sentence. It says what happened, whichever rules the run has.
import { falseClauseOf } from "./broken_runs.js";
/** @import { Moment, Pairs } from "./broken_runs.js" */

/** @param {number} literal @returns {string} */
export function literalName(literal) {
  return `${literal % 2 === 1 ? "¬" : ""}x${(literal >> 1) + 1}`;
}

/** @param {[number, number]} clause @returns {string} */
export function clauseName(clause) {
  return `(${clause.map(literalName).join(" ∨ ")})`;
}

/** @param {number[]} literals @returns {string} */
function setName(literals) {
  return `{${literals.map(literalName).join(", ")}}`;
}

/** @param {Moment[]} run @param {number} step @param {Pairs} clauses @returns {string} */
export function sentenceAt(run, step, clauses) {
  const { event, literal, other, index, low, stack, components, values } = run[step];
  const [v, w] = [literal, other].map(literalName);
  const verb = run[step - 1]?.low[literal] === low[literal] ? "stays" : "becomes";
  const lowLink = `The low-link of ${v} ${verb} ${low[literal]}.`;
  switch (event) {
    case "enter":
      return `Visit ${v}. It gets index and low-link ${index[literal]}.`;
    case "edge": {
      const place = stack.includes(other) ? "on the stack" : "in a finished component";
      return `The edge ${v} → ${w} leads to a literal ${place}, with index ${index[other]} and low-link ${low[other]}. ${lowLink}`;
    }
    case "return":
      return `Back at ${v} from its child ${w}, whose low-link is ${low[other]}. ${lowLink}`;
    case "leave":
      return stack.includes(literal)
        ? `${v} has no edges left. Its low-link is below its index, so it stays on the stack.`
        : `${v} has no edges left. Its low-link equals its index, so ${setName(components.at(-1) ?? [])} leaves the stack.`;
    case "components": {
      const lost =
        stack.length > 0 ? ` ${setName(stack)} never left the stack, and got no component.` : "";
      return `The run reports the components ${components.map(setName).join(", ")}.${lost}`;
    }
    default: {
      const order = [...components].reverse().map(setName).join(", ");
      const given = values.map((value, variable) => `x${variable + 1} is ${value}`).join(" and ");
      const broken = falseClauseOf(clauses, run[step]);
      return `The topological order is ${order}. So ${given}, and ${broken ? `${clauseName(broken)} is false` : "every clause holds"}.`;
    }
  }
}

// A student's answer as something to evaluate. Its variables are numbered as in story.js,
// and its helper variables follow those of the story.
import { modelsOf, satisfies } from "./story.js";
/** @import { NamedAnswer } from "./engine.js" */
/** @import { Story } from "./story.js" */

/**
 * @typedef {"not" | "and" | "or" | "implies" | "iff" | "xor"} Operator
 * @typedef {{line: number, terms: (Operator | number)[]}} Expression in postfix order
 * @typedef {{expressions: Expression[], isInClauses: boolean, helpers: string[]}} Attempt
 */

const MOST_HELPERS = 16; // Every choice of their values may be tried.

/** @type {Record<string, (a: boolean, b: boolean) => boolean>} */
const CONNECTIVES = {
  and: (a, b) => a && b,
  or: (a, b) => a || b,
  implies: (a, b) => !a || b,
  iff: (a, b) => a === b,
  xor: (a, b) => a !== b,
};

/** @param {Expression} expression @returns {number[]} */
export function literalsOf({ terms }) {
  return terms.filter((term) => typeof term === "number");
}

/** The empty clause has no terms, and is false. @param {number} values @param {Expression} expression @returns {boolean} */
export function holds(values, { terms }) {
  /** @type {boolean[]} */
  const stack = [];
  for (const term of terms) {
    if (typeof term === "number") stack.push(satisfies(values, [term]));
    else if (term === "not") stack.push(!stack.pop());
    else stack.push(CONNECTIVES[term](.../** @type {[boolean, boolean]} */ (stack.splice(-2))));
  }
  return stack[0] ?? false;
}

/**
 * A variable is known by its name, in any letter case, or as 2 or x2 by its row. Any other is a
 * helper. Throws if there are too many.
 * @param {Story} story @param {NamedAnswer} answer @returns {Attempt}
 */
export function attemptFrom({ variables }, { expressions, isInClauses }) {
  const names = Object.keys(variables);
  /** @type {string[]} */
  const helpers = [];
  /** @type {(name: string) => number} */
  const numberOf = (name) => {
    const isIt = (/** @type {string} */ each, /** @type {number} */ i) =>
      [each.toLowerCase(), `x${i + 1}`, `${i + 1}`].includes(name.toLowerCase());
    const row = names.includes(name) ? names.indexOf(name) : names.findIndex(isIt);
    if (row >= 0) return row + 1;
    if (!helpers.includes(name)) helpers.push(name);
    if (helpers.length > MOST_HELPERS)
      throw new Error(`“${name}” is past the limit of ${MOST_HELPERS} helper variables.`);
    return names.length + helpers.indexOf(name) + 1;
  };
  const numbered = expressions.map(({ line, terms }) => ({
    line,
    terms: terms.map((term) => (typeof term === "string" ? term : term[0] * numberOf(term[1]))),
  }));
  return { expressions: numbered, isInClauses, helpers };
}

/**
 * The assignments of the story's variables that some values of the helpers make a model.
 * @param {Story} story @param {Attempt} attempt @returns {number[]}
 */
export function allowedBy(story, { expressions, helpers }) {
  const count = Object.keys(story.variables).length;
  // Each expression is tested as soon as its last helper has a value.
  const due = Array.from({ length: helpers.length + 1 }, (_, given) =>
    expressions.filter(
      (each) =>
        literalsOf(each).reduce((last, x) => Math.max(last, Math.abs(x)), count) === count + given,
    ),
  );
  /** @type {(values: number, given: number) => boolean} */
  const canBeCompleted = (values, given) =>
    due[given].every((each) => holds(values, each)) &&
    (given === helpers.length ||
      canBeCompleted(values, given + 1) ||
      canBeCompleted(values | (1 << (count + given)), given + 1));
  return modelsOf(story, []).filter((values) => canBeCompleted(values, 0));
}

/**
 * Clauses in the story's names, as the editor reads them. It would take a line of numbers for a header.
 * @param {Story} story @param {Attempt} attempt @returns {string}
 */
export function formulaOf({ variables }, { expressions, helpers }) {
  const names = [...Object.keys(variables), ...helpers].map((name) =>
    /^[a-z]\w*$/i.test(name) ? name : `"${name}"`,
  );
  const clauses = expressions.map((each) =>
    literalsOf(each)
      .map((x) => `${x < 0 ? "!" : ""}${names[Math.abs(x) - 1]}`)
      .join(" | "),
  );
  // A formula has no way to write the empty clause.
  return clauses.map((clause) => `${clause || `${names[0]} & !${names[0]}`}\n`).join("");
}

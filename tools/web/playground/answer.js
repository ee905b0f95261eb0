// A student's answer as something to evaluate. Its variables are numbered as in story.js,
// and its helper variables follow those of the story.
import { modelsOf, satisfies } from "./story.js";
/** @import { NamedAnswer } from "./engine.js" */
/** @import { Story } from "./story.js" */

/**
 * @typedef {"not" | "and" | "or" | "implies" | "iff" | "xor"} Operator
 * @typedef {{line: number, terms: (Operator | number)[]}} Expression in postfix order
 * @typedef {{expressions: Expression[], isInClauses: boolean, helpers: string[], aliases: [string, string][]}} Attempt
 *   `aliases` pairs a name of the answer with the variable that it stands for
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
 * An answer is in numbers if each of its names is like 2 or x2. Otherwise it is in names, where
 * letter case matters only if the answer has the story's own spelling too.
 * @param {string[]} names of the story @param {string[]} used by the answer
 * @returns {number[]} for each used name, the row of its variable from 0, or -1 for a helper
 */
function rowsOf(names, used) {
  const numbers = used.map((name) => Number(/^x?([1-9]\d*)$/i.exec(name)?.[1]));
  if (numbers.every(Boolean))
    return numbers.map((number) => (number > names.length ? -1 : number - 1));
  return used.map((name) =>
    names.includes(name)
      ? names.indexOf(name)
      : names.findIndex((own) => own.toLowerCase() === name.toLowerCase() && !used.includes(own)),
  );
}

/** Throws if there are too many helpers. @param {Story} story @param {NamedAnswer} answer @returns {Attempt} */
export function attemptFrom({ variables }, { expressions, isInClauses }) {
  const names = Object.keys(variables);
  const used = [
    ...new Set(
      expressions.flatMap(({ terms }) =>
        terms.flatMap((term) => (typeof term === "string" ? [] : term[1])),
      ),
    ),
  ];
  const rows = rowsOf(names, used);
  const helpers = used.filter((_, i) => rows[i] < 0);
  if (helpers.length > MOST_HELPERS)
    throw new Error(
      `“${helpers[MOST_HELPERS]}” is past the limit of ${MOST_HELPERS} helper variables.`,
    );
  /** @type {(name: string) => number} */
  const numberOf = (name) =>
    1 + (helpers.includes(name) ? names.length + helpers.indexOf(name) : rows[used.indexOf(name)]);
  const numbered = expressions.map(({ line, terms }) => ({
    line,
    terms: terms.map((term) => (typeof term === "string" ? term : term[0] * numberOf(term[1]))),
  }));
  /** @type {[string, string][]} */
  const aliases = used.flatMap((name, i) =>
    rows[i] < 0 || names.includes(name) ? [] : [[name, names[rows[i]]]],
  );
  return { expressions: numbered, isInClauses, helpers, aliases };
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
 * Clauses in the story's names, as the editor reads them. It would take a line of numbers for a
 * header, and without quotes it would ask whether a and A are one variable.
 * @param {Story} story @param {Attempt} attempt @returns {string}
 */
export function formulaOf({ variables }, { expressions, helpers }) {
  const names = [...Object.keys(variables), ...helpers].map((name, i, all) => {
    const isFirst = all.findIndex((other) => other.toLowerCase() === name.toLowerCase()) === i;
    return isFirst && /^[a-z]\w*$/i.test(name) ? name : `"${name}"`;
  });
  const clauses = expressions.map((each) =>
    literalsOf(each)
      .map((x) => `${x < 0 ? "!" : ""}${names[Math.abs(x) - 1]}`)
      .join(" | "),
  );
  // A formula has no way to write the empty clause.
  return clauses.map((clause) => `${clause || `${names[0]} & !${names[0]}`}\n`).join("");
}

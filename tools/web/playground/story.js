// A story is a small problem in everyday words, with the clauses that say the same. docs/playground.md
// describes its file. An assignment is a number whose bit i is the value of variable i.

/**
 * @typedef {object} Story
 * @property {string} title
 * @property {string} story
 * @property {Record<string, [string, string]>} variables what each means if true, and if false
 * @property {{text: string, clauses: string[]}[]} rules a clause is like "!lamp | power"
 * @property {string} [hint]
 * @property {string[]} [solution] clauses that may have helper variables
 * @property {number} [most_clauses]
 * @typedef {number[]} Clause 3 is the third variable, and -3 its negation
 */

/** @param {Story} story @param {string} text @returns {Clause} */
function clauseFrom({ variables }, text) {
  return text.split("|").map((word) => {
    const [, sign, name] = /^(!?)(.*)$/s.exec(word.trim()) ?? [];
    const number = Object.keys(variables).indexOf(name) + 1;
    if (number === 0) throw new Error(`“${name}” is not one of its variables`);
    return sign ? -number : number;
  });
}

/** @param {Story} story @returns {Clause[][]} by rule */
export function clausesOfRules(story) {
  return story.rules.map(({ clauses }) => clauses.map((text) => clauseFrom(story, text)));
}

/** @param {Clause} clause @param {number} values @returns {boolean} */
export function satisfies(values, clause) {
  return clause.some(
    (literal) => ((values >> (Math.abs(literal) - 1)) & 1) === Number(literal > 0),
  );
}

/** @param {Story} story @param {Clause[]} clauses @returns {number[]} */
export function modelsOf({ variables }, clauses) {
  const all = [...Array(2 ** Object.keys(variables).length).keys()];
  return all.filter((values) => clauses.every((clause) => satisfies(values, clause)));
}

/** "the lamp is off" @param {Story} story @param {number} literal @returns {string} */
export function phraseOf({ variables }, literal) {
  return Object.values(variables)[Math.abs(literal) - 1][literal > 0 ? 0 : 1];
}

/** "a, b and c" @param {Story} story @param {number[]} literals @returns {string} */
export function phrasesOf(story, literals) {
  const phrases = literals.map((literal) => phraseOf(story, literal));
  return [phrases.slice(0, -1).join(", "), phrases.at(-1)].filter(Boolean).join(" and ");
}

/** @param {Story} story @param {number} values @returns {string} */
export function inWords(story, values) {
  return phrasesOf(
    story,
    Object.keys(story.variables).map((_, i) => ((values >> i) & 1 ? i + 1 : -i - 1)),
  );
}

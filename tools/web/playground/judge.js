// Judges a student's clauses by their meaning: they are right if they have the story's models.
import { clausesOfRules, inWords, modelsOf, phrasesOf, satisfies } from "./story.js";
/** @import { Clause, Story } from "./story.js" */

/** @typedef {{line: number, literals: Clause}} WrittenClause */

/** @param {Story} story @param {number} values @returns {{sentence: string, clause: Clause} | null} */
function brokenRule(story, values) {
  for (const [i, clauses] of clausesOfRules(story).entries()) {
    const clause = clauses.find((each) => !satisfies(values, each));
    if (clause) return { sentence: `rule ${i + 1} forbids that: “${story.rules[i].text}”`, clause };
  }
  return null;
}

/** @param {Story} story @param {WrittenClause[]} written @returns {string | null} null if they are right */
export function counterexample(story, written) {
  for (const values of modelsOf(
    story,
    written.map(({ literals }) => literals),
  )) {
    const broken = brokenRule(story, values);
    if (!broken) continue;
    const situation = phrasesOf(
      story,
      broken.clause.map((literal) => -literal),
    );
    return `Your clauses allow that ${situation}, but ${broken.sentence}`;
  }
  for (const values of modelsOf(story, clausesOfRules(story).flat())) {
    const strict = written.find(({ literals }) => !satisfies(values, literals));
    if (strict)
      return `The rules allow that ${inWords(story, values)}, but your line ${strict.line} forbids that.`;
  }
  return null;
}

/**
 * A story can be written in 2-SAT exactly when the majority of any three of its models is a model
 * too (Schaefer, 1978).
 * @param {Story} story @returns {{models: number[], majority: number} | null} null if it can
 */
export function obstacle(story) {
  const all = modelsOf(story, clausesOfRules(story).flat());
  const allowed = new Set(all);
  for (const a of all) {
    for (const b of all) {
      const c = all.find((each) => !allowed.has((a & b) | (a & each) | (b & each)));
      if (c !== undefined) return { models: [a, b, c], majority: (a & b) | (a & c) | (b & c) };
    }
  }
  return null;
}

/** @param {Story} story @returns {string[]} paragraphs; none if it can be written in 2-SAT */
export function whyImpossible(story) {
  const found = obstacle(story);
  if (!found) return [];
  return [
    "No clauses of at most two literals over these variables can say this. The rules allow each of these three cases:",
    ...found.models.map((values, i) => `Case ${i + 1}: ${inWords(story, values)}.`),
    "Now give each variable the value that it has in at least two of the cases. A clause of two literals " +
      "that is true in all three cases has one literal that is true in at least two of them. So it is still true.",
    `Any such clauses therefore allow that ${inWords(story, found.majority)}, but ${brokenRule(story, found.majority)?.sentence}`,
  ];
}

/** The clauses under their rules, ready to be read. @param {Story} story @returns {string} */
export function solutionOf({ rules }) {
  return rules.map(({ clauses }, i) => `# Rule ${i + 1}\n${clauses.join("\n")}\n`).join("");
}

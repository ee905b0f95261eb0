// Judges a student's clauses by their meaning: they are right if they have the story's models.
import { allowedBy, holds, literalsOf } from "./answer.js";
import { clausesOfRules, inWords, modelsOf, phrasesOf, satisfies } from "./story.js";
/** @import { Attempt } from "./answer.js" */
/** @import { Clause, Story } from "./story.js" */

/** @typedef {{heading: string, className: string}} Verdict */
export const RIGHT = { heading: "✓ Right.", className: "right" };
export const WRONG = { heading: "✗ Not yet.", className: "wrong" };
const NOT_IN_CLAUSES = { heading: "Right, but not yet in clauses of two.", className: "almost" };
const TOO_LONG = { heading: "Right, but with too many clauses.", className: "almost" };

/** @param {Story} story @param {number} values @returns {{sentence: string, clause: Clause} | null} */
function brokenRule(story, values) {
  for (const [i, clauses] of clausesOfRules(story).entries()) {
    const clause = clauses.find((each) => !satisfies(values, each));
    if (clause) return { sentence: `rule ${i + 1} forbids that: “${story.rules[i].text}”`, clause };
  }
  return null;
}

/** @param {Story} story @param {Attempt} attempt @returns {string | null} null if it means the same */
export function counterexample(story, attempt) {
  const allowed = allowedBy(story, attempt);
  for (const values of allowed) {
    const broken = brokenRule(story, values);
    if (!broken) continue;
    const situation = phrasesOf(
      story,
      broken.clause.map((literal) => -literal),
    );
    return `Your clauses allow that ${situation}, but ${broken.sentence}`;
  }
  for (const values of modelsOf(story, clausesOfRules(story).flat())) {
    if (allowed.includes(values)) continue;
    const count = Object.keys(story.variables).length;
    const strict = attempt.expressions.find(
      (each) => literalsOf(each).every((x) => Math.abs(x) <= count) && !holds(values, each),
    );
    const culprit = strict
      ? `your line ${strict.line} forbids that`
      : "your clauses forbid that, whatever values the helpers have";
    return `The rules allow that ${inWords(story, values)}, but ${culprit}.`;
  }
  return null;
}

/** @param {Story} story @param {Attempt} attempt @returns {{verdict: Verdict, text: string}} */
export function judge(story, attempt) {
  const wrong = counterexample(story, attempt);
  if (wrong) return { verdict: WRONG, text: wrong };
  if (!attempt.isInClauses) {
    const text =
      "Your formula allows exactly what the rules allow. Now say the same with at most two literals in each clause, or decide that 2-SAT cannot say it.";
    return { verdict: NOT_IN_CLAUSES, text };
  }
  const count = new Set(attempt.expressions.map((each) => `${literalsOf(each).sort()}`)).size;
  if (count > (story.most_clauses ?? count)) {
    const text = `Your ${count} clauses allow exactly what the rules allow. Now say the same with at most ${story.most_clauses}.`;
    return { verdict: TOO_LONG, text };
  }
  return { verdict: RIGHT, text: "Your clauses allow exactly what the rules allow." };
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
    "No clauses of at most two literals can say this, even with helper variables. The rules allow each of these three cases:",
    ...found.models.map((values, i) => `Case ${i + 1}: ${inWords(story, values)}.`),
    "Now give each variable, and each helper, the value that it has in at least two of the cases. A clause of two literals " +
      "that is true in all three cases has one literal that is true in at least two of them. So it is still true.",
    `Any such clauses therefore allow that ${inWords(story, found.majority)}, but ${brokenRule(story, found.majority)?.sentence}`,
  ];
}

/** The clauses under their rules, ready to be read. @param {Story} story @returns {string} */
export function solutionOf({ rules, solution }) {
  if (solution) return `${solution.join("\n")}\n`;
  return rules.map(({ clauses }, i) => `# Rule ${i + 1}\n${clauses.join("\n")}\n`).join("");
}

// The lesson's steps in the words of the party. A literal is a node, as in lesson.js.
import { inWords, phraseOf, phrasesOf } from "./story.js";
/** @import { Lesson, State } from "../lesson/lesson.js" */
/** @import { Story } from "./story.js" */

/** Clause i of the lesson must be rule i of the story. @param {Story} story @param {Lesson} lesson @param {State} state @returns {string} */
export function retold(story, lesson, { step, rows }) {
  /** @type {(literal: number) => number} */
  const numberOf = (literal) => lesson.literals[literal].number;
  /** @type {(literal: number) => string} */
  const phrase = (literal) => phraseOf(story, numberOf(literal));
  /** @type {(edge: [number, number]) => string} */
  const forcing = ([from, to]) => `If ${phrase(from)}, then ${phrase(to)}.`;
  const group = phrasesOf(story, step.literals.map(numberOf));
  const wish = step.clause === undefined ? "" : `“${story.rules[step.clause]?.text}”`;
  const guestList = () =>
    inWords(
      story,
      rows.reduce(
        (bits, { value }, literal) =>
          value === 1 && literal % 2 === 0 ? bits | (1 << (literal / 2)) : bits,
        0,
      ),
    );
  const chain = () =>
    wish
      ? `${forcing(step.edges[0])} That follows from the wish ${wish}`
      : `Suppose that ${group}.`;

  /** @type {Record<string, (() => string) | undefined>} by stage and line */
  const words = {
    "1 start": () =>
      "Each guest is a variable, and each wish is a clause. ¬Ana means that Ana stays home.",
    "1 clause": () => `${wish} ${step.edges.map(forcing).join(" ")}`,
    "1 write": () => "The arrows now say all that the wishes say.",
    "2 start": () => "We look for the groups of choices that stand or fall together.",
    "2 root": () => `What follows if ${group}?`,
    "2 test": () =>
      `That ${group} also forces an earlier choice, so its group is not complete yet.`,
    "2 component": () =>
      step.literals.length > 1
        ? `These choices stand or fall together: ${group}.`
        : `That ${group} is a group by itself: nothing that it forces also forces it.`,
    "2 write": () => "Every choice now belongs to one group that stands or falls together.",
    "3 start": () =>
      "If a guest’s coming and staying home were in one group, no guest list could work.",
    "3 order": () =>
      "No group holds both choices of one guest, so there is a guest list. Each group is accepted or rejected as a whole.",
    "3 false": () => `We reject this group: ${group}.`,
    "3 true": () => `We accept this group: ${group}.`,
    "3 check": () => `The wish ${wish} is met, because ${group}.`,
    "3 write": () => `The guest list: ${guestList()}.`,
    "3 conflict": () =>
      `One group holds both that ${phrase(step.literals[0])} and that ${phrase(step.literals[1])}.`,
    "3 there": chain,
    "3 back": chain,
    "3 none": () => "No guest list meets all the wishes.",
  };
  return words[`${step.stage} ${step.line}`]?.() ?? step.edges.map(forcing).join(" ");
}

/** @param {Story} story @param {Lesson} lesson @returns {Lesson} with each wish beside its clause */
export function withWishes({ rules }, lesson) {
  const clauses = lesson.clauses.map((clause, i) => ({
    ...clause,
    text: `${rules[i].text}\n${clause.text}`,
  }));
  return { ...lesson, clauses };
}

// The verdicts on a student's three files, and their faults on the graph.
import { buttonFor, byId, element } from "./dom.js";
import { edgeKey, endOfStage } from "./lesson.js";
/** @import { Drawing } from "./drawing.js" */
/** @import { Lesson, Marks, Review } from "./lesson.js" */

/** @param {[number, string][]} lines of the student's file, each with its number @returns {HTMLElement} */
function quoteLines(lines) {
  const shown = lines
    .slice(0, 5)
    .map(([number, text]) =>
      element("div", "", element("span", "", `Your line ${number}: `), element("code", "", text)),
    );
  return element("div", "quoted", ...shown, lines.length > 5 ? `and ${lines.length - 5} more` : "");
}

/** A browser would break a line within "->", and leave what looks like a sign. @param {string} text @returns {(Node | string)[]} */
function wholeWords(text) {
  return text.split(/(\S+)/).map((piece, i) => (i % 2 ? element("span", "word", piece) : piece));
}

/** @param {Review | null} review @param {(step: number) => void} goTo @returns {void} */
export function showReview(review, goTo) {
  byId("review-panel").hidden = review === null;
  byId("review-title").textContent = review && `Your files: ${review.score}/100`;
  byId("review").replaceChildren(
    ...(review?.parts ?? []).map(({ ok, headline, message, lines, step }) =>
      element(
        "li",
        "",
        element("strong", ok ? "right" : "wrong", `${ok ? "✓" : "✗"} ${headline}`),
        step === undefined ? "" : buttonFor(`Step ${step} settles it`, () => goTo(step)),
        lines ? quoteLines(lines) : "",
        ok ? "" : element("p", "", ...wholeWords(message)),
      ),
    ),
  );
}

/**
 * The first step in which the right run differs from the files. A file that no step contradicts,
 * such as an empty one, differs at the end of its stage.
 * @param {Lesson} lesson @param {Review | null} review @returns {number | undefined}
 */
export function firstFault(lesson, review) {
  const parts = review?.parts ?? [];
  const wrongStage = parts.findIndex(({ ok }) => !ok) + 1;
  const step = parts.find((part) => part.step !== undefined)?.step;
  return step ?? (wrongStage > 0 ? endOfStage(lesson, wrongStage) : undefined);
}

/**
 * Adds to the marks of the step.
 * @param {Drawing} graph @param {Lesson} lesson @param {Marks | undefined} marks
 * @returns {string} a legend for them
 */
export function markFaults(graph, lesson, marks) {
  const {
    missing = [],
    extra = [],
    misplaced = [],
    falseClauses = [],
    contradiction,
  } = marks ?? {};
  const broken = falseClauses.flatMap((clause) => lesson.clauses[clause].edges);
  const tags = new Map(misplaced);
  for (const [, literal] of broken) tags.set(literal, "yours: 0");
  if (contradiction !== undefined) tags.set(contradiction, "both").set(contradiction + 1, "both");

  for (const edge of missing) graph.edges.get(edgeKey(edge))?.classList.add("missing");
  for (const edge of broken) graph.edges.get(edgeKey(edge))?.classList.add("broken");
  graph.lay(extra.map((edge) => [edge, "extra"]));
  graph.tagNodes(tags);
  byId("clauses")
    .querySelectorAll("button")
    .forEach((button, clause) => button.classList.toggle("wrong", falseClauses.includes(clause)));

  return [
    missing.length > 0 && "Red and dashed: an edge that your file lacks.",
    extra.length > 0 && "Purple and dotted: an edge of yours that should not be there.",
    misplaced.length > 0 && "Red tag: where your file has a literal that it puts in a wrong group.",
    broken.length > 0 &&
      "Red: a clause that your values make false. Its edges lead from true to false.",
    contradiction !== undefined && "Red tags: each implies the other, so no values will do.",
  ]
    .filter(Boolean)
    .join(" ");
}

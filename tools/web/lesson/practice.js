// A practice run: the first answer to each question, and what they add up to.
import { nameOf } from "./answering.js";
import { buttonFor, element } from "./dom.js";
/** @import { Answer, Lesson, Question } from "./lesson.js" */

/** @param {Question} question @param {Answer} given @returns {boolean} */
function isRight({ task, answer }, given) {
  const [wanted, got] = [answer, given].map((items) => items.map(String).sort());
  return task === "pick" && got.length > 0 ? wanted.includes(got[0]) : `${wanted}` === `${got}`;
}

export class Practice {
  /** @param {Lesson} lesson @param {[number, boolean][]} [results] so far */
  constructor(lesson, results) {
    this.lesson = lesson;
    /** @type {Map<number, boolean>} by step, whether the first answer was right */
    this.results = new Map(results);
  }

  /**
   * To go on to a step without having answered is to skip its question.
   * @param {number} position of the step that is now shown @param {Answer} [given]
   * @returns {HTMLElement[]} the remarks on the answer
   */
  record(position, given) {
    const { question, literals, line } = this.lesson.steps[position];
    if (!question) return [];
    const counts = !this.results.has(position);
    const right = given !== undefined && isRight(question, given);
    if (counts) this.results.set(position, right);
    if (given === undefined) return counts ? [element("strong", "", "Skipped. ")] : [];

    const again = counts ? "" : " Only your first try counts.";
    if (!right) {
      const [yours, ours] = [given, question.answer].map((each) => this.spell(question, each));
      return [element("strong", "wrong", `✗ You answered ${yours}; right is ${ours}.${again} `)];
    }
    const otherWay = line === "tree" && given[0] !== literals[0];
    const order = otherWay ? " That would do too; this run takes the edges in clause order." : "";
    return [element("strong", "right", `✓ Right.${order}${again} `)];
  }

  /** @param {Question} question @param {Answer} answer @returns {string} */
  spell({ task }, answer) {
    if (task === "type") return `${answer}`;
    if (answer.length === 0) return task === "pick" ? "that it can be made true" : "none";
    const names = answer.map((item) => nameOf(this.lesson, item));
    if (task === "select") return `{${names.join(", ")}}`;
    return task === "draw" ? names.join(" and ") : names.slice(0, 6).join(" or ");
  }

  /** @returns {string} */
  get score() {
    return `${[...this.results.values()].filter(Boolean).length} of ${this.results.size} right`;
  }

  /** @param {(position: number) => void} revisit @returns {HTMLElement[]} */
  summary(revisit) {
    /** @type {Map<string, {rule: string, asked: number, missed: number[]}>} */
    const topics = new Map();
    let unseen = 0;
    this.lesson.steps.forEach(({ question }, position) => {
      if (!question) return;
      if (!this.results.has(position)) return void unseen++;
      const topic = topics.get(question.topic) ?? { rule: question.rule, asked: 0, missed: [] };
      topics.set(question.topic, topic);
      topic.asked++;
      if (!this.results.get(position)) topic.missed.push(position);
    });
    const weak = [...topics].filter(([, { missed }]) => missed.length > 0);
    const rest = unseen > 0 ? `, and ${unseen} not asked` : "";
    const advice = weak.length > 0 ? "To revisit:" : "Nothing to revisit.";
    const items = weak.map(([name, { rule, asked, missed }]) =>
      element(
        "li",
        "",
        element("strong", "", name),
        ` (${asked - missed.length} of ${asked}). ${rule} `,
        ...missed
          .slice(0, 5)
          .map((position) => buttonFor(`step ${position}`, () => revisit(position))),
      ),
    );
    return [
      element("p", "", element("strong", "", `Practice: ${this.score}${rest}. `), advice),
      element("ul", "", ...items),
    ];
  }
}

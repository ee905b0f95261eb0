// The modelling exercises: the student turns a story into clauses.
import { buttonFor, byId, element } from "../lesson/dom.js";
import { attemptFrom, formulaOf } from "./answer.js";
import { placeAndCause } from "./editor.js";
import { judge, obstacle, RIGHT, solutionOf, whyImpossible, WRONG } from "./judge.js";
import { recall, remember } from "./storage.js";
import { navigate, showView } from "./views.js";
/** @import { Attempt } from "./answer.js" */
/** @import { Engine } from "./engine.js" */
/** @import { Verdict } from "./judge.js" */
/** @import { Story } from "./story.js" */

const attemptField = /** @type {HTMLTextAreaElement} */ (byId("attempt"));

/** @param {string[]} texts @returns {HTMLElement[]} */
function paragraphs(texts) {
  return texts.map((text) => element("p", "", text));
}

/** An exercise keeps its progress if others are put before it. @param {Story} story @returns {string} */
function progressKey({ title, rules }) {
  return `exercise ${title} ${rules.map(({ clauses }) => clauses)}`;
}

/** @typedef {{attempt: string, solved: boolean, helps: number}} Progress */

/** @param {Story} story @returns {Progress} */
function recallProgress(story) {
  return { attempt: "", solved: false, helps: 0, ...recall(progressKey(story), {}) };
}

export class Exercises {
  /** @param {Story[]} stories @param {Engine} engine @param {(formula: string) => void} runLesson */
  constructor(stories, engine, runLesson) {
    this.stories = [...stories, ...recall("dropped", /** @type {Story[]} */ ([]))];
    this.builtIn = stories.length;
    this.engine = engine;
    this.current = recall("exercise", 0);
    this.progress = this.stories.map(recallProgress);
    attemptField.addEventListener("input", () => {
      this.note({ attempt: attemptField.value });
      byId("verdict").replaceChildren();
    });
    byId("check-attempt").addEventListener("click", () => this.check());
    byId("claim-impossible").addEventListener("click", () => this.judgeClaim());
    byId("help").addEventListener("click", () => {
      this.note({ helps: this.progress[this.current].helps + 1 });
      this.showHelp();
    });
    byId("run-attempt").addEventListener("click", async () => {
      const { attempt } = (await this.read()) ?? {};
      if (attempt?.isInClauses) runLesson(formulaOf(this.story, attempt));
      else if (attempt) this.tell(WRONG, ["The lesson needs clauses of at most two literals."]);
    });
  }

  /** @returns {Story} */
  get story() {
    return this.stories[this.current];
  }

  /** @param {Partial<Progress>} change @returns {void} */
  note(change) {
    remember(progressKey(this.story), Object.assign(this.progress[this.current], change));
  }

  /** @param {number} [index] @returns {void} */
  go(index = this.current) {
    navigate({ exercise: `${index + 1}` });
  }

  /** @param {number} index @returns {void} */
  open(index) {
    this.current = this.stories[index] ? index : 0;
    const { title, story, rules, variables } = this.story;
    showView("exercises");
    byId("exercise-file-advice").replaceChildren();
    remember("exercise", this.current);
    byId("exercise-title").textContent = `${this.current + 1}. ${title}`;
    byId("exercise-story").textContent = story;
    byId("exercise-rules").replaceChildren(...rules.map(({ text }) => element("li", "", text)));
    byId("exercise-variables").replaceChildren(
      ...Object.entries(variables).map(([name, [yes, no]]) =>
        element(
          "tr",
          "",
          element("th", "", element("code", "", name)),
          element("td", "", yes),
          element("td", "", no),
        ),
      ),
    );
    attemptField.value = this.progress[this.current].attempt;
    byId("verdict").replaceChildren();
    this.showHelp();
    this.showList();
    byId("exercise-title").focus();
  }

  /** A file replaces the dropped exercise of the same title. @param {File[]} files @returns {Promise<void>} */
  async add(files) {
    const faults = [];
    let index = this.current;
    for (const file of files) {
      const read = await this.engine.exercise(new Uint8Array(await file.arrayBuffer()));
      if (read.error) {
        faults.push(`${file.name} cannot be used: ${placeAndCause(read.error)}`);
        continue;
      }
      index = this.stories.findIndex(
        ({ title }, i) => i >= this.builtIn && title === read.story.title,
      );
      if (index < 0) index = this.stories.length;
      this.stories[index] = read.story;
      this.progress[index] = recallProgress(read.story);
    }
    remember("dropped", this.stories.slice(this.builtIn));
    this.go(index);
    byId("exercise-file-advice").replaceChildren(...paragraphs(faults));
  }

  /** @returns {void} */
  showList() {
    const buttons = this.stories.map(({ title }, i) => {
      const button = buttonFor(`${i + 1}${this.progress[i].solved ? " ✓" : ""}`, () => this.go(i));
      button.title = title;
      button.ariaCurrent = i === this.current ? "step" : null;
      return button;
    });
    byId("exercise-list").replaceChildren(...buttons);
  }

  /** First the hint, and then the solution. @returns {void} */
  showHelp() {
    const { hint } = this.story;
    const helps = this.progress[this.current].helps + (hint ? 0 : 1);
    const solution = obstacle(this.story)
      ? paragraphs(whyImpossible(this.story))
      : [element("pre", "", solutionOf(this.story))];
    byId("help").textContent = helps === 0 ? "Hint" : "Show a solution";
    byId("help").ariaDisabled = `${helps >= 2}`;
    byId("help-text").replaceChildren(
      ...(hint && helps >= 1 ? [element("p", "", element("strong", "", "Hint: "), hint)] : []),
      ...(helps >= 2 ? [element("strong", "", "Solution:"), ...solution] : []),
    );
  }

  /** @returns {Promise<{attempt: Attempt, remarks: string[]} | void>} nothing once it has said why */
  async read() {
    const { story } = this;
    const text = attemptField.value;
    if (text.trim() === "") return this.tell(WRONG, ["Type some clauses first."]);
    const answer = await this.engine.answer(text);
    if (story !== this.story || text !== attemptField.value) return;
    if (answer.error)
      return this.tell(WRONG, [`This cannot be read: ${placeAndCause(answer.error)}`]);
    try {
      const attempt = attemptFrom(story, answer);
      const remarks = answer.warnings.map((warning) => `Warning: ${placeAndCause(warning)}`);
      if (attempt.helpers.length > 0)
        remarks.push(
          `These are not variables of the story, so they are taken for helpers, which may have any value: ${attempt.helpers.join(", ")}. If one is a slip, correct it.`,
        );
      return { attempt, remarks };
    } catch (error) {
      this.tell(WRONG, [`This cannot be read: ${/** @type {Error} */ (error).message}`]);
    }
  }

  /** @returns {Promise<void>} */
  async check() {
    const read = await this.read();
    if (!read) return;
    const { verdict, text } = judge(this.story, read.attempt);
    this.tell(verdict, [text, ...read.remarks]);
  }

  /** @returns {void} */
  judgeClaim() {
    const reasons = whyImpossible(this.story);
    this.tell(
      reasons.length > 0 ? RIGHT : WRONG,
      reasons.length > 0
        ? reasons
        : ["Clauses of at most two literals can say this. The hint may help."],
    );
  }

  /** @param {Verdict} verdict @param {string[]} texts @returns {void} */
  tell(verdict, texts) {
    const right = verdict === RIGHT;
    if (right) this.note({ solved: true });
    const goesOn = right && this.current + 1 < this.stories.length;
    byId("verdict").replaceChildren(
      element("strong", verdict.className, verdict.heading),
      ...paragraphs(texts),
      goesOn ? buttonFor("Next exercise →", () => this.go(this.current + 1)) : "",
    );
    this.showList();
  }
}

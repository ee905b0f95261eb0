// The modelling exercises: the student turns a story into clauses.
import { buttonFor, byId, element, onSingleClick } from "../lesson/dom.js";
import { attemptFrom, formulaOf } from "./answer.js";
import { placeAndCause, showLines } from "./editor.js";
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

/** @returns {Story[]} */
function droppedStories() {
  return recall("dropped", /** @type {Story[]} */ ([]));
}

/** How the names were taken, since a slip in one changes the verdict. @param {Attempt} attempt @returns {string[]} */
function remarksOn({ helpers, aliases }) {
  const meanings = aliases.map(([name, variable]) => `${name} is ${variable}`);
  return [
    meanings.length > 0 ? `In your answer, ${meanings.join(", ")}.` : [],
    helpers.length > 0
      ? `These are not variables of the story, so they are taken for helpers, which may have any value: ${helpers.join(", ")}. If one is a slip, correct it.`
      : [],
  ].flat();
}

/** A formula may be a list in JSON too. @param {File} file @returns {Promise<boolean>} */
export async function isExerciseFile(file) {
  return /\.json$/i.test(file.name) && !/^\s*\[\s*[^\s{]/.test(await file.slice(0, 1000).text());
}

export class Exercises {
  /** @param {Story[]} stories @param {Engine} engine @param {(formula: string) => void} runLesson */
  constructor(stories, engine, runLesson) {
    this.builtIn = stories;
    this.engine = engine;
    this.current = recall("exercise", 0);
    this.story = stories[0]; // the one on the page
    attemptField.addEventListener("input", () => {
      this.note({ attempt: attemptField.value });
      this.showAttempt();
    });
    addEventListener("storage", () => byId("exercises").hidden || this.showProgress());
    byId("check-attempt").addEventListener("click", () => this.check());
    byId("claim-impossible").addEventListener("click", () => this.judgeClaim());
    onSingleClick(byId("help"), () => {
      this.note({ helps: recallProgress(this.story).helps + 1 });
      this.showHelp();
    });
    byId("run-attempt").addEventListener("click", async () => {
      const attempt = await this.read();
      if (attempt?.isInClauses) runLesson(formulaOf(this.story, attempt));
      else if (attempt) this.tell(WRONG, ["The lesson needs clauses of at most two literals."]);
    });
  }

  /** @returns {Story[]} */
  get stories() {
    return [...this.builtIn, ...droppedStories()];
  }

  /** @param {Partial<Progress>} change @returns {void} */
  note(change) {
    remember(progressKey(this.story), { ...recallProgress(this.story), ...change });
  }

  /** @param {number} [index] @returns {void} */
  go(index = this.current) {
    navigate({ exercise: `${index + 1}` });
  }

  /** @param {number} index @returns {void} */
  open(index) {
    this.current = this.stories[index] ? index : 0;
    this.story = this.stories[this.current];
    const { title, story, rules, variables } = this.story;
    showView("exercises");
    byId("exercise-file-advice").replaceChildren();
    remember("exercise", this.current);
    byId("exercise-title").textContent = `${this.current + 1}. ${title}`;
    byId("exercise-story").textContent = story;
    byId("exercise-rules").replaceChildren(...rules.map(({ text }) => element("li", "", text)));
    byId("exercise-variables").replaceChildren(
      ...Object.entries(variables).map(([name, [yes, no]], i) =>
        element(
          "tr",
          "",
          element("td", "", `${i + 1}`),
          element("th", "", element("code", "", name)),
          element("td", "", yes),
          element("td", "", no),
        ),
      ),
    );
    this.showProgress();
    this.showAttempt();
    byId("exercise-title").focus();
  }

  /** Also when another tab has changed it. @returns {void} */
  showProgress() {
    const { attempt } = recallProgress(this.story);
    if (attempt !== attemptField.value) {
      attemptField.value = attempt;
      this.showAttempt();
    }
    this.showHelp();
    this.showList();
  }

  /** It has not been judged yet. @returns {void} */
  showAttempt() {
    showLines(attemptField);
    byId("verdict").replaceChildren();
  }

  /** A file replaces the dropped exercise of the same title. @param {File[]} files @returns {Promise<void>} */
  async add(files) {
    const advice = [];
    let index = this.current;
    for (const file of files) {
      const read = await this.engine.exercise(new Uint8Array(await file.arrayBuffer()));
      if (read.error) {
        advice.push(
          element("p", "wrong", `${file.name} cannot be used: ${placeAndCause(read.error)}`),
        );
        continue;
      }
      for (const warning of read.warnings)
        advice.push(
          element("p", "almost", `Warning about ${file.name}: ${placeAndCause(warning)}`),
        );
      const dropped = droppedStories();
      const same = dropped.findIndex(({ title }) => title === read.story.title);
      const place = same < 0 ? dropped.length : same;
      dropped[place] = read.story;
      remember("dropped", dropped);
      index = this.builtIn.length + place;
    }
    this.go(index);
    byId("exercise-file-advice").replaceChildren(...advice);
  }

  /** @returns {void} */
  showList() {
    const buttons = this.stories.map((story, i) => {
      const tick = recallProgress(story).solved ? " ✓" : "";
      const button = buttonFor(`${i + 1}${tick}`, () => this.go(i));
      button.title = story.title;
      button.ariaCurrent = i === this.current ? "step" : null;
      return button;
    });
    byId("exercise-list").replaceChildren(...buttons);
  }

  /** First the hint, and then the solution. @returns {void} */
  showHelp() {
    const { hint } = this.story;
    const helps = recallProgress(this.story).helps + (hint ? 0 : 1);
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

  /** @returns {Promise<Attempt | void>} nothing once it has said why */
  async read() {
    const { story } = this;
    const text = attemptField.value;
    if (text.trim() === "") return this.tell(WRONG, ["Type some clauses first."]);
    const answer = await this.engine.answer(text);
    if (story !== this.story || text !== attemptField.value) return;
    if (answer.error) {
      showLines(attemptField, [answer.error], "error");
      return this.tell(WRONG, [`This cannot be read: ${placeAndCause(answer.error)}`]);
    }
    try {
      return attemptFrom(story, answer);
    } catch (error) {
      this.tell(WRONG, [`This cannot be read: ${/** @type {Error} */ (error).message}`]);
    }
  }

  /** @returns {Promise<void>} */
  async check() {
    const attempt = await this.read();
    if (!attempt) return;
    const { verdict, text } = judge(this.story, attempt);
    this.tell(verdict, [text, ...remarksOn(attempt)]);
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

// The "Why?" view: a right run beside one that lacks a rule, stopped where the two part.
import { currentEntry } from "../lesson/address.js";
import { buttonFor, byId, element } from "../lesson/dom.js";
import { Drawing } from "../lesson/drawing.js";
import { bestLayout, fittingScale } from "../lesson/geometry.js";
import { edgeKey } from "../lesson/lesson.js";
import { falseClauseOf, partingOf, runStages } from "./broken_runs.js";
import { QUESTIONS } from "./questions.js";
import { clauseName, literalName, sentenceAt } from "./run_words.js";
import { navigate, showView } from "./views.js";
/** @import { Entry } from "../lesson/address.js" */
/** @import { Lesson, State } from "../lesson/lesson.js" */
/** @import { Moment, Rule } from "./broken_runs.js" */
/** @import { Engine } from "./engine.js" */
/** @import { Example } from "./smallest_examples.js" */

const RUN_PANELS = ["right-run", "broken-run"];

/** The lesson that the reader is in, or has left for this view. @returns {Entry | null} */
function lessonToReturnTo() {
  if (!byId("main").hidden) return currentEntry();
  return byId("why").hidden ? null : /** @type {Entry | null} */ (currentEntry().attachment);
}

/** @param {string} why @returns {void} */
export function askWhy(why) {
  navigate({ why }, lessonToReturnTo());
}

/** The buttons for the rule that a step of the lesson applies. @param {Lesson} lesson @param {State} state @returns {HTMLElement[]} */
export function whyButtons({ algorithm }, { step }) {
  if (step.stage === 2 && algorithm !== "tarjan") return [];
  return Object.entries(QUESTIONS)
    .filter(([, { lines }]) => lines.includes(step.line))
    .map(([why, { title }]) => buttonFor(title, () => askWhy(why)));
}

export class Why {
  /** @param {Record<string, Example>} examples by rule @param {Engine} engine */
  constructor(examples, engine) {
    this.examples = examples;
    this.engine = engine;
    this.rule = Object.keys(QUESTIONS)[0];
    /** @type {Moment[][]} the right run and the broken one */
    this.runs = [];
    this.step = 0;
    /** @type {Lesson | null} for its layout of the graph */
    this.lesson = null;
    byId("why-earlier").addEventListener("click", () => this.show(this.step - 1));
    byId("why-later").addEventListener("click", () => this.show(this.step + 1));
    byId("why-parting").addEventListener("click", () => this.show(this.parting));
    addEventListener("resize", () => byId("why").hidden || this.show(this.step));
  }

  /** @returns {number} */
  get parting() {
    return partingOf(this.runs[0], this.runs[1]);
  }

  /** @param {string} name @returns {Promise<void>} */
  async open(name) {
    const rule = Object.hasOwn(QUESTIONS, name) ? name : this.rule;
    const { title, change, answer } = QUESTIONS[rule];
    Object.assign(this, { rule, lesson: null });
    showView("why");
    byId("why-list").replaceChildren(
      ...Object.entries(QUESTIONS).map(([why, { topic }]) =>
        Object.assign(
          buttonFor(topic, () => askWhy(why)),
          { ariaCurrent: why === rule ? "page" : null },
        ),
      ),
    );
    const origin = lessonToReturnTo();
    byId("why-origin").replaceChildren(
      origin
        ? buttonFor(`← Back to step ${origin.keys.step ?? 0} of the lesson`, () =>
            navigate(origin.keys, origin.attachment),
          )
        : "",
    );
    byId("why-title").textContent = title;
    byId("why-answer").textContent = answer;
    byId("why-runs").hidden = true;
    byId("why-title").focus();
    if (!change) return;

    const { variables, clauses } = this.examples[rule];
    const numbers = clauses.map((clause) =>
      clause.map((x) => ((x >> 1) + 1) * (x % 2 === 1 ? -1 : 1)).join(" "),
    );
    const input = [`${variables} ${clauses.length}`, ...numbers].join("\n");
    const reading = await this.engine.explain("why", input);
    if (rule !== this.rule || byId("why").hidden) return;
    if (reading.error)
      return void (byId("why-answer").textContent = `${answer} (${reading.error.cause})`);
    this.lesson = reading.explanation.lesson;
    // Only the rule of stage 3 needs the last step, which gives the values.
    this.runs = [null, /** @type {Rule} */ (rule)].map((without) =>
      runStages(variables, clauses, without).slice(0, rule === "later" ? undefined : -1),
    );
    byId("why-formula").textContent = clauses.map(clauseName).join(" ∧ ");
    byId("broken-run-title").textContent = `Changed: ${change}`;
    byId("why-runs").hidden = false;
    this.show(this.parting);
  }

  /** @param {number} target @returns {void} */
  show(target) {
    if (!this.lesson) return;
    const last = this.runs[0].length - 1;
    this.step = Math.max(0, Math.min(last, target));
    const { step, parting } = this;
    const relation =
      step < parting
        ? "The runs still agree."
        : step === parting
          ? "The runs part here."
          : "The runs have parted.";
    byId("why-position").textContent = `Step ${step + 1} of ${last + 1}. ${relation}`;
    byId("why-earlier").ariaDisabled = `${step === 0}`;
    byId("why-later").ariaDisabled = `${step === last}`;
    const { clauses } = this.examples[this.rule];
    for (const [i, run] of this.runs.entries()) {
      const [sentence, canvas, stack, ending] = /** @type {HTMLElement[]} */ ([
        ...byId(RUN_PANELS[i]).children,
      ]).slice(1);
      sentence.textContent = sentenceAt(run, step, clauses);
      stack.textContent = `Stack: ${run[step].stack.map(literalName).join(", ") || "empty"}`;
      ending.replaceChildren(
        ...(step < last
          ? [element("strong", "", "In the end: "), sentenceAt(run, last, clauses)]
          : []),
      );
      this.draw(this.lesson, canvas, run[step], this.runs[1 - i][step]);
      canvas.firstElementChild?.setAttribute("aria-labelledby", `${RUN_PANELS[i]}-title`);
    }
  }

  /** @param {Lesson} lesson @param {HTMLElement} canvas @param {Moment} moment @param {Moment} beside it @returns {void} */
  draw(lesson, canvas, moment, beside) {
    const { event, literal: at, other, index, low, components, values } = moment;
    const drawing = new Drawing(bestLayout(lesson.graph, canvas), lesson.literals);
    index.forEach((own, literal) => {
      const component = components.findIndex((members) => members.includes(literal));
      const isTrue = values[literal >> 1] === (literal % 2 === 0);
      const numbers = own === 0 ? "" : `${own}/${low[literal]}`;
      drawing.markNode(
        literal,
        {
          current: literal === at,
          visited: own > 0,
          differs: low[literal] !== beside.low[literal],
        },
        event === "values" ? `= ${Number(isTrue)}` : numbers,
        component < 0 ? "" : `hsl(${40 + 137 * component} 70% 84%)`,
      );
    });
    const current = edgeKey(event === "enter" ? [other, at] : [at, other]);
    const [a, b] = (event === "values" &&
      falseClauseOf(this.examples[this.rule].clauses, moment)) || [-1, -1];
    const broken = [edgeKey([a ^ 1, b]), edgeKey([b ^ 1, a])];
    for (const [key, edge] of drawing.edges)
      edge.setAttribute(
        "class",
        `edge ${key === current ? "current" : broken.includes(key) ? "broken" : ""}`,
      );
    drawing.showIn(canvas, Math.min(1.4, fittingScale(drawing.layout, canvas)));
  }
}

// The first screen: a puzzle to touch, from which the implication graph grows. Its story's last rule
// is the wish that makes it impossible.
import { buttonFor, byId, element } from "../lesson/dom.js";
import { Drawing } from "../lesson/drawing.js";
import { bestLayout, fittingScale } from "../lesson/geometry.js";
import { edgeKey, stateAt } from "../lesson/lesson.js";
import { consequences, contradictingChains } from "./forcing.js";
import { SCENES } from "./scenes.js";
import { recall, remember } from "./storage.js";
import { clausesOfRules, inWords, phraseOf, satisfies } from "./story.js";
import { navigate, showView } from "./views.js";
/** @import { Lesson } from "../lesson/lesson.js" */
/** @import { Engine } from "./engine.js" */
/** @import { Link } from "./forcing.js" */
/** @import { Scene } from "./scenes.js" */
/** @import { Story } from "./story.js" */

const SCENE_ORDER = /** @type {Scene[]} */ (Object.keys(SCENES));

export class Opening {
  /**
   * @param {Story} story @param {Engine} engine
   * @param {{lesson: (then: Scene) => void, exercises: () => void}} ways to go on
   */
  constructor(story, engine, ways) {
    this.story = story;
    this.engine = engine;
    this.ways = ways;
    /** @type {Scene} */
    this.scene = recall("scene", SCENE_ORDER[0]);
    this.values = recall("switches", 0);
    /** @type {number | null} the literal that the last flip made true */
    this.choice = null;
    /** @type {Set<string>} the arrows that flips have shown */
    this.found = new Set();
    /** @type {Lesson | null} null in the first scene, which has no picture */
    this.lesson = null;
    this.switches = Object.keys(story.variables).map((_, i) => {
      const button = element("button", "");
      button.addEventListener("click", () => this.flip(i));
      button.setAttribute("role", "switch");
      return button;
    });
    this.switches[0].dataset.mainControl = "";
    byId("switches").replaceChildren(...this.switches);
    addEventListener("resize", () => byId("opening").hidden || this.show());
  }

  /** @param {string} [scene] @returns {Story["rules"]} */
  wishesIn(scene = this.scene) {
    return scene === "impossible" ? this.story.rules : this.story.rules.slice(0, -1);
  }

  /** One wish on each line, so that clause i is wish i. @param {string} [scene] @returns {string} */
  formulaIn(scene = this.scene) {
    return this.wishesIn(scene)
      .map(({ clauses }) => `${clauses[0]}\n`)
      .join("");
  }

  /** @param {string} [scene] @returns {void} */
  go(scene = this.scene) {
    navigate({ scene });
  }

  /** @param {string} name @returns {Promise<void>} */
  async open(name) {
    const scene = SCENE_ORDER.find((each) => each === name) ?? SCENE_ORDER[0];
    this.scene = scene;
    remember("scene", scene);
    this.choice = this.lesson = null;
    showView("opening");
    byId("scene-title").textContent = SCENES[scene].title;
    byId("scene-text").textContent = SCENES[scene].text;
    this.showActions();
    byId("scene-title").focus();
    if (scene !== "puzzle") {
      const reading = await this.engine.explain("party", this.formulaIn());
      if (scene !== this.scene || byId("opening").hidden) return;
      if (reading.error) byId("scene-text").textContent = reading.error.cause;
      else this.lesson = reading.explanation.lesson;
    }
    if (this.lesson && scene === "answer") {
      const digits = this.lesson.files[2].text.trim().split(" ");
      this.values = parseInt(digits.reverse().join(""), 2);
    }
    this.show();
  }

  /** @returns {void} */
  showActions() {
    const { scene, ways } = this;
    const place = SCENE_ORDER.indexOf(scene);
    const next = buttonFor(SCENES[scene].next, () => {
      if (scene === "cycles") ways.lesson("answer");
      else if (scene === "impossible") ways.exercises();
      else this.go(SCENE_ORDER[place + 1]);
    });
    next.className = "primary";
    byId("scene-actions").replaceChildren(
      next,
      scene === "impossible" ? buttonFor("See it step by step", () => ways.lesson(scene)) : "",
      place > 0 ? buttonFor("← Back", () => this.go(SCENE_ORDER[place - 1])) : "",
    );
  }

  /** From the second scene on, the other switches follow if they can. @param {number} variable @returns {void} */
  flip(variable) {
    this.values ^= 1 << variable;
    this.choice = 2 * variable + 1 - ((this.values >> variable) & 1);
    const { links = [], clash = null } = this.lesson ? consequences(this.lesson, this.choice) : {};
    for (const { from, to } of links) {
      this.found.add(edgeKey([from, to]));
      const bit = 1 << (to >> 1);
      if (clash === null) this.values = to % 2 === 0 ? this.values | bit : this.values & ~bit;
    }
    this.show();
  }

  /** @returns {void} */
  show() {
    const { story, lesson, choice, values } = this;
    remember("switches", values);
    this.switches.forEach((button, i) => {
      const isOn = ((values >> i) & 1) === 1;
      button.ariaChecked = `${isOn}`;
      button.textContent = phraseOf(story, isOn ? i + 1 : -i - 1);
    });
    const met = clausesOfRules(story)
      .slice(0, this.wishesIn().length)
      .map(([clause]) => satisfies(values, clause));
    byId("wishes").replaceChildren(
      ...this.wishesIn().map(({ text }, i) =>
        element(
          "li",
          met[i] ? "" : "broken",
          element("span", "", text),
          element("strong", met[i] ? "right" : "wrong", met[i] ? "✓ met" : "✗ broken"),
        ),
      ),
    );
    byId("arrows-panel").hidden = lesson === null;
    const broken = met.filter((isMet) => !isMet).length;
    /** @type {Link[]} */
    let lit = [];
    if (lesson && choice !== null) {
      const { links, clash } = consequences(lesson, choice);
      lit = links;
      byId("outcome").replaceChildren(...this.reasoning(choice, links, clash));
    } else if (lesson && this.scene === "impossible") {
      const chains = contradictingChains(lesson);
      lit = chains.flat();
      byId("outcome").replaceChildren(
        ...chains.flatMap((chain) => this.reasoning(chain[0].from, chain, chain[0].from ^ 1)),
      );
    } else {
      byId("outcome").replaceChildren(
        element(
          "strong",
          broken === 0 ? "right" : "",
          broken === 0
            ? `Everyone is happy: ${inWords(story, values)}.`
            : `${broken} ${broken === 1 ? "wish is" : "wishes are"} broken.`,
        ),
      );
    }
    if (lesson) this.draw(lesson, lit);
  }

  /** @param {number} start @param {Link[]} links @param {number | null} clash @returns {HTMLElement[]} */
  reasoning(start, links, clash) {
    /** @type {(literal: number) => string} */
    const phrase = (literal) => phraseOf(this.story, this.lesson?.literals[literal].number ?? 1);
    const ending =
      clash === null
        ? links.length === 0
          ? "That forces nothing."
          : "Nothing else is forced."
        : `But it cannot be that ${phrase(clash ^ 1)} and also that ${phrase(clash)}. So this choice fails.`;
    return [
      element("p", "", element("strong", "", `Suppose that ${phrase(start)}.`)),
      element(
        "ul",
        "",
        ...links.map(({ from, to, clause }) =>
          element("li", "", `${phrase(from)}, so ${phrase(to)} (wish\u00A0${clause + 1}).`),
        ),
      ),
      element("p", clash === null ? "" : "wrong", ending),
    ];
  }

  /** @param {Lesson} lesson @param {Link[]} lit @returns {void} */
  draw(lesson, lit) {
    const canvas = byId("arrows");
    const drawing = new Drawing(bestLayout(lesson.graph, canvas), lesson.literals);
    drawing.svg.setAttribute("aria-labelledby", "arrows-title");
    const { rows } = stateAt(lesson, lesson.steps.length - 1);
    const isColoured = SCENE_ORDER.indexOf(this.scene) >= SCENE_ORDER.indexOf("cycles");
    rows.forEach(({ component = 0 }, literal) => {
      const isTrue = ((this.values >> (literal >> 1)) & 1) !== literal % 2;
      const colour = isColoured ? lesson.components[component].colour : "";
      drawing.markNode(literal, { current: literal === this.choice }, isTrue ? "✓" : "", colour);
    });
    const litKeys = lit.map(({ from, to }) => edgeKey([from, to]));
    for (const [key, edge] of drawing.edges) {
      const isKnown = this.scene !== "forcing" || this.found.has(key);
      edge.setAttribute(
        "class",
        `edge ${litKeys.includes(key) ? "current" : isKnown ? "" : "absent"}`,
      );
    }
    drawing.showIn(canvas, fittingScale(drawing.layout, canvas));
  }
}

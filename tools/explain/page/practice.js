// The sentence of a step, or in practice mode the question before it.
import { byId, element } from "./dom.js";
/** @import { Question, Step } from "./lesson.js" */

export class Story {
  constructor() {
    this.asking = false;
    this.asked = 0;
    this.right = 0;
  }

  /** @param {Step} step @param {number} [choice] what was answered, if anything @returns {void} */
  tell(step, choice) {
    this.show(false, [step.text], []);
    if (choice === undefined || !step.question) return;
    const { choices, answer } = step.question;
    this.asked++;
    if (choice === answer) this.right++;
    const verdict =
      choice === answer
        ? element("strong", "right", "✓ Right. ")
        : element("strong", "wrong", `✗ Not quite: the answer is “${choices[answer]}”. `);
    byId("sentence").prepend(verdict);
    byId("sentence").append(element("small", "", ` (${this.right} of ${this.asked} right)`));
  }

  /** @param {Question} question @param {(choice: number) => void} answered @returns {void} */
  ask({ prompt, choices }, answered) {
    const buttons = choices.map((text, choice) => {
      const button = element("button", "", text);
      button.addEventListener("click", () => answered(choice));
      return button;
    });
    this.show(true, [element("strong", "", prompt)], buttons);
    buttons[0].focus({ preventScroll: true });
  }

  /** @param {boolean} asking @param {(string | Node)[]} sentence @param {Node[]} buttons @returns {void} */
  show(asking, sentence, buttons) {
    // The keyboard must not lose its place when the choices go.
    if (byId("choices").contains(document.activeElement))
      byId("forward").focus({ preventScroll: true });
    this.asking = asking;
    byId("story").classList.toggle("asking", asking);
    byId("sentence").replaceChildren(...sentence);
    byId("choices").replaceChildren(...buttons);
  }
}

// The opening's lesson on the party. It borrows the player, and shows each panel only once it is
// needed. The full view's formula and files stay as they are.
import { stepInAddress } from "../lesson/address.js";
import { buttonFor, byId } from "../lesson/dom.js";
import { withWishes } from "./retelling.js";
import { data, engine, player } from "./shared.js";
import { showView } from "./views.js";

const skipButton = buttonFor("Skip to the answer", () => player.afterwards?.());
skipButton.id = "skip";
byId("controls").append(skipButton);

/** @param {(() => void) | null} afterwards where the party's lesson leads; null for the full view @returns {void} */
export function showPlayer(afterwards) {
  // Neither lesson may be told in the words of the other.
  if (afterwards !== player.afterwards) player.picture = null;
  player.afterwards = afterwards;
  showView("main", afterwards ? "opening" : "main");
  byId("main").classList.toggle("guided", afterwards !== null);
  skipButton.hidden = afterwards === null;
}

/** @param {string} formula @param {() => void} afterwards @returns {Promise<void>} */
export async function openPartyLesson(formula, afterwards) {
  showPlayer(afterwards);
  byId("forward").focus({ preventScroll: true });
  const reading = await engine.explain("party", formula);
  if (player.afterwards !== afterwards || byId("main").hidden) return;
  if (reading.error || !reading.explanation.lesson)
    return player.load({ note: reading.error?.cause ?? "", lesson: null, review: null });
  const lesson = withWishes(data.puzzle, reading.explanation.lesson);
  const left = player.placeIn(lesson);
  const isFinished = left === lesson.steps.length - 1;
  player.load({ ...reading.explanation, lesson }, stepInAddress() ?? (isFinished ? 0 : left));
  player.bringIntoView();
}

// The playground: its views, and the ways between them.
import { fromAddress, writeAddress } from "../lesson/address.js";
import { byId } from "../lesson/dom.js";
import { Exercises, isExerciseFile } from "./exercises.js";
import { onFiles, pickFiles } from "./files.js";
import { checkFiles, goToFullView, openFullView } from "./full_view.js";
import { Opening } from "./opening.js";
import { openPartyLesson } from "./party_lesson.js";
import { retold } from "./retelling.js";
import { data, engine, player, whileBusy } from "./shared.js";
import { forgetAll, keptOverReload } from "./storage.js";
import { followAddresses, navigate, viewButtons } from "./views.js";
import { askWhy, Why, whyButtons } from "./why.js";

const stories = [...document.querySelectorAll("script.exercises")].flatMap(({ textContent }) =>
  JSON.parse(textContent ?? ""),
);
const exercises = new Exercises(stories, engine, goToFullView);
const opening = new Opening(data.puzzle, engine, {
  lesson: (then) => navigate({ then }),
  exercises: () => exercises.go(),
});
const why = new Why(data.examples, engine);

/** @param {File[]} files @param {number} [place] @returns {Promise<void>} */
async function takeFiles(files, place) {
  const kinds = await Promise.all(files.map((file) => isExerciseFile(file).catch(() => false)));
  if (place === undefined && kinds.every(Boolean)) await exercises.add(files);
  else await checkFiles(files, place);
}

/** @returns {void} */
function openView() {
  player.setPlaying(false);
  player.followSettings();
  if (location.hash === "") writeAddress({ scene: opening.scene });
  const [exercise, scene, rule, then] = ["exercise", "scene", "why", "then"].map(fromAddress);
  if (exercise !== null) exercises.open(Number(exercise) - 1);
  else if (scene !== null) void opening.open(scene);
  else if (rule !== null) void why.open(rule);
  else if (then === null) void openFullView();
  else void whileBusy(() => openPartyLesson(opening.formulaIn(then), () => opening.go(then)));
}

player.onShow = (lesson, state) => {
  const isParty = player.afterwards !== null && !state.asking;
  byId("retelling").textContent = isParty ? retold(data.puzzle, lesson, state) : "";
  byId("questions").replaceChildren(...whyButtons(lesson, state));
};

/** @type {Record<string, () => void>} */
const viewActions = {
  opening: () => opening.go(),
  exercises: () => exercises.go(),
  why: () => askWhy(why.rule),
  main: () => goToFullView(),
};
for (const button of viewButtons)
  button.addEventListener("click", () => viewActions[button.dataset.view ?? ""]());
byId("add-exercise").addEventListener("click", () => pickFiles());
onFiles((files, place) => whileBusy(() => takeFiles(files, place)));
document.querySelector("h1")?.after(byId("views"));
document.body.append(byId("keeping"));
byId("forget").addEventListener("click", () => {
  if (!confirm("Clear all your attempts and progress from this browser?")) return;
  forgetAll();
  location.replace(location.href.split("#")[0]);
});
player.progress = keptOverReload(() => player.progress);
followAddresses(openView);

// The playground: its views, and the ways between them.
import { fromAddress, writeAddress } from "../lesson/address.js";
import { byId } from "../lesson/dom.js";
import { Exercises } from "./exercises.js";
import { isExerciseFile } from "./files.js";
import { checkFiles, goToFullView, openLesson, player } from "./full_view.js";
import { Opening } from "./opening.js";
import { data, engine, whileBusy } from "./shared.js";
import { forgetAll } from "./storage.js";
import { followAddresses, navigate, viewButtons } from "./views.js";
import { Why } from "./why.js";

const stories = [...document.querySelectorAll("script.exercises")].flatMap(({ textContent }) =>
  JSON.parse(textContent ?? ""),
);
const exercises = new Exercises(stories, engine, (formula) => navigate({ formula }));
const opening = new Opening(data.puzzle, engine, {
  lesson: (then) => navigate({ then }),
  exercises: () => exercises.go(),
});
const why = new Why(data.examples, engine);
const filePicker = /** @type {HTMLInputElement} */ (byId("file-picker"));

/** @param {File[]} files @returns {Promise<void>} */
async function takeFiles(files) {
  if (files.length === 0) return;
  const kinds = await Promise.all(files.map((file) => isExerciseFile(file).catch(() => false)));
  return kinds.every(Boolean) ? exercises.add(files) : checkFiles(files);
}

/** @returns {void} */
function openView() {
  player.setPlaying(false);
  if (location.hash === "") writeAddress({ scene: opening.scene });
  const [exercise, scene, rule, then] = ["exercise", "scene", "why", "then"].map(fromAddress);
  if (exercise !== null) exercises.open(Number(exercise) - 1);
  else if (scene !== null) void opening.open(scene);
  else if (rule !== null) void why.open(rule);
  else if (then === null) openLesson();
  else openLesson({ formula: opening.formulaIn(then), afterwards: () => opening.go(then) });
}

/** @type {Record<string, () => void>} */
const viewActions = {
  opening: () => opening.go(),
  exercises: () => exercises.go(),
  why: () => navigate({ why: why.rule }),
  main: goToFullView,
};
for (const button of viewButtons)
  button.addEventListener("click", () => viewActions[button.dataset.view ?? ""]());
for (const id of ["add-files", "add-exercise"])
  byId(id).addEventListener("click", () => filePicker.click());
filePicker.addEventListener("change", () => {
  const files = [...(filePicker.files ?? [])];
  filePicker.value = ""; // The same file may come again, mended.
  void whileBusy(() => takeFiles(files));
});
for (const name of /** @type {const} */ (["dragover", "drop"])) {
  addEventListener(name, (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    const files = [...event.dataTransfer.files];
    if (name === "drop") void whileBusy(() => takeFiles(files));
  });
}
document.querySelector("h1")?.after(byId("views"));
document.body.append(byId("keeping"));
byId("forget").addEventListener("click", () => {
  if (!confirm("Clear all your attempts and progress from this browser?")) return;
  forgetAll();
  location.replace(location.href.split("#")[0]);
});
followAddresses(openView);

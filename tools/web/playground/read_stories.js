// Reads the stories' files for build.js, and refuses one that the page could not use.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { obstacle } from "./judge.js";
import { clausesOfRules } from "./story.js";
/** @import { Story } from "./story.js" */

const MOST_VARIABLES = 8; // The judge tries every triple of models.
const PLAIN_NAME = /^(?!(not|and|or|xor|true|false|x\d+)$)[a-z]\w*$/i;

/** @param {Story} story @returns {void} */
function requireUsable(story) {
  const { title, variables, rules } = story;
  const names = Object.keys(variables);
  const meanings = Object.values(variables).flatMap((pair) => [pair[0], pair[1]]);
  if (
    ![title, story.story, ...meanings, ...rules.map(({ text }) => text)].every(
      (text) => typeof text === "string",
    )
  )
    throw new Error(
      "it needs a title, a story, two meanings for each variable, and a text for each rule",
    );
  if (names.length > MOST_VARIABLES || !names.every((name) => PLAIN_NAME.test(name)))
    throw new Error(`it may have up to ${MOST_VARIABLES} variables, with plain names such as lamp`);
  if (
    clausesOfRules(story)
      .flat()
      .some((clause) => clause.length > 2) &&
    !obstacle(story)
  )
    throw new Error(
      "it can be written in 2-SAT, so each of its clauses must have at most two literals",
    );
}

/** @param {string} path @returns {Story} */
export function readStory(path) {
  try {
    const story = JSON.parse(readFileSync(path, "utf8").replace(/^\uFEFF/, ""));
    requireUsable(story);
    return story;
  } catch (error) {
    throw new Error(`${path}: error: ${/** @type {Error} */ (error).message}`, { cause: error });
  }
}

/**
 * In the order of their files' names. Of two files with one name, the later folder's counts.
 * @param {string[]} folders @returns {Story[]}
 */
export function readStories(...folders) {
  const paths = new Map(
    folders.flatMap((folder) => readdirSync(folder).map((name) => [name, join(folder, name)])),
  );
  const names = [...paths.keys()].filter((name) => name.endsWith(".json"));
  return names.sort().map((name) => readStory(paths.get(name) ?? ""));
}

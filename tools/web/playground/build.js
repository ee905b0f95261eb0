// Writes the playground as one file, without its exercises. usage: node build.js WASM_FOLDER OUTPUT
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import Mustache from "mustache";
import { notices } from "./notices.js";
import { QUESTIONS } from "./questions.js";
import { smallestExample } from "./smallest_examples.js";
/** @import { Rule } from "./broken_runs.js" */

const LARGEST_PAGE = 1_450_000; // The exercises come on top.
const [wasmFolder, output] = process.argv.slice(2);

/** @param {string} path @returns {string} */
function read(path) {
  return readFileSync(path, "utf8");
}

/** @param {string | Buffer} content @returns {string} */
function pack(content) {
  return gzipSync(content, { level: 9 }).toString("base64");
}

const rules = /** @type {Rule[]} */ (Object.keys(QUESTIONS).filter((key) => QUESTIONS[key].change));
const workerScripts = [
  "tools/web/node_modules/@viz-js/viz/dist/viz-global.js",
  join(wasmFolder, "engine.js"),
  "tools/web/playground/worker.js",
];
const page = Mustache.render(read("tools/web/lesson/page.html"), {
  title: "twosat playground",
  runsWasm: true,
  style:
    read("tools/web/lesson/page.css") +
    read("tools/web/playground/playground.css") +
    read("tools/web/playground/stories.css"),
  editor: Mustache.render(read("tools/web/playground/editor.html"), { notices: notices() }),
  data: JSON.stringify({
    script: pack(workerScripts.map(read).join(";\n")),
    wasm: pack(readFileSync(join(wasmFolder, "engine.wasm"))),
    examples: Object.fromEntries(rules.map((rule) => [rule, smallestExample(rule)])),
    puzzle: JSON.parse(read("tools/web/playground/puzzle.json")),
  }).replaceAll("<", "\\u003c"),
  views: read("tools/web/playground/views.html"),
  script: read(join(wasmFolder, "main.js")),
});
if (Buffer.byteLength(page) > LARGEST_PAGE) throw new Error("the playground has outgrown 1.5 MB");
writeFileSync(output, page);

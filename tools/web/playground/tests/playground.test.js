import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import axe from "axe-core";
import { written } from "../../lesson/tests/browser.js";
import { practise } from "../../lesson/tests/practising.js";
import { assertFaultsAreMarked, wrongParts } from "../../lesson/tests/wrong_files.js";
import { audit, drop, pick, SCREENS, settled, type, withPlayground } from "./playground.js";

const edges = (page) => page.locator(".edge:not(.absent)").count();
const wrongFiles = Object.fromEntries(
  wrongParts.map((text, i) => [`input1_part${i + 1}.txt`, text]),
);

test("the graph follows the typing, and an error shows at its place until it is mended", () =>
  withPlayground({}, async (page) => {
    assert.match(await page.textContent("#sentence"), /^The problem, called 2-SAT/);
    await type(page, "rain -> wet");
    assert.equal(await edges(page), 2);
    await page.keyboard.type("\n(fog | | wet)");
    await settled(page);
    assert.match(await page.innerText("#status"), /^error: line 2, column 8: /);
    assert.equal(
      await page.innerHTML("#lines div:has(mark)"),
      '(fog | <mark class="">|</mark> wet)',
    );
    for (const key of [...Array(5).fill("ArrowLeft"), "Backspace"]) await page.keyboard.press(key);
    await settled(page);
    assert.equal(await page.innerText("#status"), "3 variables and 2 clauses");
    assert.equal(await page.locator("mark").count(), 0);
    assert.equal(await edges(page), 4);

    await type(page, "2 2\n1 2\n");
    assert.match(await page.innerText("#status"), /^warning: line 1: /);
    await type(page, "100000000 1\n1 2\n");
    assert.match(await page.innerText("body"), /more memory than the page has|There is no lesson/);
    await type(page, "a");
    assert.equal(await edges(page), 1);
  }));

test("every example and a random formula can be read, with each algorithm", () =>
  withPlayground({}, async (page) => {
    const count = await page.locator("#example-menu option").count();
    for (let index = 1; index <= count; index++) {
      await page.selectOption("#algorithm-menu", { index: index % 3 });
      await (index < count ? page.selectOption("#example-menu", { index }) : page.click("#random"));
      await settled(page);
      assert.match(await page.innerText("#status"), /^\d variables and \d+ clauses$/);
      assert.match(await page.innerText("h1"), [/Tarjan/, /Kosaraju/, /Gabow/][index % 3]);
    }
  }));

test("dropped files wait for their input, and their faults are marked", () =>
  withPlayground({}, async (page) => {
    await page.selectOption("#example-menu", "The weather");
    await drop(page, wrongFiles);
    assert.equal(await page.locator("#review-panel").isVisible(), false);
    assert.match(await page.innerText("#file-advice"), /drop the input that input1’s files/);
    const text = readFileSync("testcases/input1.txt", "utf8");
    await pick(page, written("input1.txt", Buffer.from(`\uFEFF${text}`, "utf16le")));
    assert.equal(await page.inputValue("#formula"), text);
    await assertFaultsAreMarked(page);

    await drop(page, { "input1_part3.txt": "1 1 0 0" });
    assert.equal(await page.innerText("#review-title"), "Your files: 30/100");
    await drop(page, { "a.txt": "a", "b.txt": "b" });
    assert.match(await page.innerText("#file-advice"), /one input at a time/);
    await page.click("#remove-files");
    await settled(page);
    assert.equal(await page.locator("#review-panel:visible, .tag").count(), 0);
  }));

for (const screen of SCREENS) {
  test(`the page asks which stage a file of another name is, in ${screen.colorScheme}`, () =>
    withPlayground(screen, async (page) => {
      await page.evaluate(axe.source);
      const right = (part) => readFileSync(`expected/input1_part${part}.txt`, "utf8");
      const files = { "graph.txt": right(1), "input1_part2 (1).txt": right(2), mine: right(3) };
      await drop(page, files, async () => {
        for (const [i, name] of Object.keys(files).entries()) {
          await page.getByRole("heading", { name }).waitFor();
          await audit(page, "asking");
          await page.getByRole("button", { name: `Part ${i + 1},` }).press("Enter");
        }
      });
      assert.equal(await page.innerText("#review-title"), "Your files: 100/100");
      await drop(page, { "output.txt": "-1" }, () =>
        page.locator("#which-file[open]").press("Escape"),
      );
      assert.equal(await page.innerText("#review-title"), "Your files: 100/100");
      await drop(page, { "mine.txt": "3 1\n1 2\n" });
      assert.equal(await page.innerText("#status"), "3 variables and 1 clause");
    }));
}

test("a practice run ends with what to revisit", () =>
  withPlayground({}, async (page) => {
    await type(page, "(a | b) & (!a | !b) & (a -> c)");
    const { steps } = await page.evaluate(() => window.lastReading.explanation.lesson);
    const slip = steps.findIndex(({ line }) => line === "onstack");
    await practise(page, steps, ({ answer }, position) => (position === slip ? [99] : answer));
    const count = steps.filter(({ question }) => question).length;
    assert.match(
      await page.textContent("#summary"),
      new RegExp(
        `^Practice: ${count - 1} of ${count} right. To revisit:Low-links .* step ${slip}$`,
      ),
    );
    await page.click("#summary button");
    assert.equal(await page.textContent("#sentence"), steps[slip].question.prompt);
  }));

test("a shared link brings back the formula, the algorithm and the step", () =>
  withPlayground({ permissions: ["clipboard-read", "clipboard-write"] }, async (page) => {
    const formula = "# 100% a+b &step=1\n(é ∨ ¬b) & b\n";
    await type(page, formula);
    await page.selectOption("#algorithm-menu", "gabow");
    await settled(page);
    await page.locator("#scrubber").fill("12");
    const sentence = await page.textContent("#sentence");
    await page.click("#copy-link");
    await page.waitForSelector("#file-advice:not(:empty)");
    const { hash } = new URL(await page.evaluate(() => navigator.clipboard.readText()));
    await withPlayground({ hash }, async (other) => {
      await other.reload();
      await settled(other);
      assert.equal(await other.inputValue("#formula"), formula);
      assert.equal(await other.inputValue("#algorithm-menu"), "gabow");
      assert.equal(await other.textContent("#sentence"), sentence);
    });
  }));

test("markup in a name, a link or a file stays text", () => {
  const markup = "<img src=x onerror=alert(1)></script>";
  const link = { formula: `[["${markup}", b]]`, algorithm: markup, step: markup };
  return withPlayground({ hash: `#${new URLSearchParams(link)}` }, async (page) => {
    const staysText = async (selector, text) => {
      assert.ok((await page.textContent(selector)).includes(text), selector);
      assert.equal(await page.locator("img").count(), 0);
    };
    assert.equal(await page.inputValue("#formula"), link.formula);
    await staysText("#lines", markup);
    await type(page, markup);
    await staysText("#lines", markup);
    await drop(page, { "<img>.txt": "1 1\n1 1\n", "<img>_part1.txt": "<img>" });
    await staysText("#review", "<img>_part1.txt:1: error");
    await staysText("#file-name", "<img>_part1.txt");
  });
});

for (const { colorScheme, viewport } of SCREENS) {
  test(`axe-core finds nothing, in ${colorScheme} at ${viewport.width} pixels`, () =>
    withPlayground({ colorScheme, viewport }, async (page) => {
      await page.evaluate(axe.source);
      await audit(page, "at the start");
      await drop(page, wrongFiles);
      for (const step of [8, 30, 45]) {
        await page.locator("#scrubber").fill(`${step}`);
        await audit(page, `with faults, at step ${step}`);
      }
      for (const step of [2, 14]) {
        await page.locator("#scrubber").fill(`${step}`);
        await page.check("#practice");
        await page.click("#forward");
        await audit(page, `asking after step ${step}`);
      }
      await page.keyboard.press("PageDown");
      await page.keyboard.press("End");
      await type(page, "a | | b");
      await audit(page, "with a summary and an error");
      await page.click("#show-notices");
      assert.match(
        await page.innerText("#notices"),
        /Graphviz [\d.]+ \(EPL-2.0\)[^]*Eclipse Public License/,
      );
      await audit(page, "with the licences");
    }));
}

import assert from "node:assert/strict";
import { test } from "node:test";
import axe from "axe-core";
import { practise } from "../../lesson/tests/practising.js";
import { wrongParts } from "../../lesson/tests/wrong_files.js";
import { audit, drop, SCREENS, settled, type, withPlayground } from "./playground.js";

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
      await page.selectOption("#example-menu", "The weather");
      const asking = drop(page, { "mine.txt": "" });
      await page.waitForSelector("#which-file[open]");
      await audit(page, "asking about a file, with a formula to restore");
      await page.keyboard.press("Escape");
      await asking;
      await page.click("#show-notices");
      assert.match(
        await page.innerText("#notices"),
        /Graphviz [\d.]+ \(EPL-2.0\)[^]*Eclipse Public License/,
      );
      await audit(page, "with the licences");
    }));
}

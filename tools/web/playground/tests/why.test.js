import assert from "node:assert/strict";
import { test } from "node:test";
import axe from "axe-core";
import { withPage } from "../../lesson/tests/browser.js";
import { runStages } from "../broken_runs.js";
import { QUESTIONS } from "../questions.js";
import { audit, press, SCREENS, settled, stepOf, type, withPlayground } from "./playground.js";

const sentences = (page) => page.locator("#why-runs [aria-live]").allInnerTexts();

for (const screen of SCREENS) {
  test(`each question stops where its two runs part, in ${screen.colorScheme}`, () =>
    withPage("build/playground.html", { ...screen, hash: "#why=three" }, async (page) => {
      await page.evaluate(axe.source);
      await audit(page, "at the note");
      for (const { topic, change } of Object.values(QUESTIONS)) {
        if (!change) continue;
        await page.getByRole("button", { name: topic }).press("Enter");
        await page.getByText("The runs part here.").waitFor();
        const [right, broken] = await sentences(page);
        assert.notEqual(right, broken, topic);
        await audit(page, topic);
        await page.press("#why-earlier", "Enter");
        assert.equal(new Set(await sentences(page)).size, 1, topic);
      }
    }));
}

test("each rule of the lesson offers its question, and a button returns to the step", () =>
  withPlayground({}, async (page) => {
    const { steps } = await type(page, "(a <-> b) & (c -> a)").then(() =>
      page.evaluate(() => window.lastReading.explanation.lesson),
    );
    for (const { title, lines } of Object.values(QUESTIONS)) {
      if (lines.length === 0) continue;
      const step = steps.findIndex(({ line }) => line === lines[0]);
      await page.locator("#scrubber").fill(`${step}`);
      await page.click("#questions button");
      assert.equal(await page.innerText("#why-title"), title);
      await press(page, `Back to step ${step} of`);
      assert.equal(await page.textContent("#sentence"), steps[step].text);
    }
  }));

test("the way back to the party's lesson outlasts another question and a reload", () =>
  withPlayground({ hash: "#then=answer&step=43" }, async (page) => {
    await page.click("#questions button");
    await press(page, "Clauses of three");
    assert.doesNotMatch(await page.innerText("#why"), /exercise/i);
    await page.reload();
    await press(page, "Back to step 43");
    assert.equal(await stepOf(page), 43);
    assert.match(await page.innerText("#retelling"), /^We reject this group/);
  }));

test("the question on low[w] names no kind of edge that its step does not have", () =>
  withPlayground({}, async (page) => {
    await type(page, "(!b -> !a) & (!c -> !a) & (!a -> !c) & (!c -> !b)");
    const { steps } = await page.evaluate(() => window.lastReading.explanation.lesson);
    const step = steps.findIndex(
      ({ line, edgeKind }) => line === "onstack" && edgeKind === "cross",
    );
    await page.locator("#scrubber").fill(`${step}`);
    assert.match(await page.innerText("#questions"), /low\[w\]/);
    assert.doesNotMatch(await page.innerText("#questions"), /back edge/);
  }));

test("with all its rules, a run has the low-links and the values of the library", () =>
  withPlayground({}, async (page) => {
    await type(page, "4 7\n1 2\n-2 3\n-3 -1\n3 4\n-4 -3\n2 -4\n-1 -2");
    const { clauses, steps } = await page.evaluate(() => window.lastReading.explanation.lesson);
    const pairs = clauses.map(({ edges: [[from, to]] }) => [from ^ 1, to]);
    const last = (column) => (_, literal) =>
      steps
        .flatMap(({ cells }) => cells)
        .findLast((cell) => cell.column === column && cell.literal === literal).value;
    const { low, values } = runStages(4, pairs, null).at(-1);
    assert.deepEqual(low, low.map(last("low")));
    assert.deepEqual(
      values.flatMap((value) => [+value, +!value]),
      low.map(last("value")),
    );
  }));

test("a look at a question does not end a run of the practice", () =>
  withPlayground({ hash: "#step=2" }, async (page) => {
    await page.check("#practice");
    await page.click("#forward");
    await page.click("#forward");
    const score = await page.innerText("#score");
    assert.match(score, /0/);
    await page.getByRole("button", { name: "Why?" }).click();
    await page.goBack();
    await page.waitForSelector("#sentence");
    await settled(page);
    assert.equal(await page.innerText("#score"), score);
  }));

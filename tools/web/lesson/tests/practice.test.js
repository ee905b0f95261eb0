import assert from "node:assert/strict";
import { test } from "node:test";
import { withLesson, written } from "./browser.js";
import { give, node, practise } from "./practising.js";

async function openQuestion(page, position) {
  await page.locator("#scrubber").fill(`${position - 1}`);
  await page.check("#practice");
  await page.click("#forward");
}

for (const [algorithm, input] of [
  ["kosaraju", "input1"],
  ["gabow", "input2"],
]) {
  test(`${algorithm} on ${input} can be practised without a fault`, () =>
    withLesson(`testcases/${input}.txt`, { algorithm }, async (page, { steps }) => {
      await practise(page, steps, ({ answer }) => answer);
      const count = steps.filter(({ question }) => question).length;
      assert.equal(
        await page.textContent("#summary"),
        `Practice: ${count} of ${count} right. Nothing to revisit.`,
      );
    }));
}

// In input1, the literals x1, ¬x1, x2 and ¬x2 are the nodes 0 to 3.
test("edges are drawn by dragging or by keys, can be taken back, and the first answer counts", () =>
  withLesson("testcases/input1.txt", {}, async (page, { steps }) => {
    await openQuestion(page, 3);
    await node(page, 0).dragTo(node(page, 2));
    await page.getByRole("button", { name: "Check" }).click();
    assert.match(
      await page.textContent("#sentence"),
      /^✗ You answered x1 → x2; right is ¬x1 → x2 and ¬x2 → x1\./,
    );
    await page.click("#back");
    await page.click("#forward");
    for (const literal of [3, 0, 0, 1, 1, 2]) await node(page, literal).press("Enter");
    await page.getByRole("button", { name: "x1 → ¬x1" }).click();
    await page.getByRole("button", { name: "Check" }).click();
    assert.match(await page.textContent("#sentence"), /^✓ Right\. Only your first try counts/);
    await page.click("#forward");
    await page.click("#forward");
    assert.equal(await page.textContent("#sentence"), `Skipped. ${steps[4].text}`);
    assert.equal(await page.textContent("#score"), "0 of 2 right");
  }));

test("practice that is ticked at the end starts at the beginning, and going back skips nothing", () =>
  withLesson("testcases/input1.txt", { hash: "#step=999" }, async (page) => {
    await page.check("#practice");
    assert.match(page.url(), /#step=0$/);
    await page.keyboard.press("End");
    await page.locator("#scrubber").fill("4");
    assert.equal(await page.textContent("#score"), "");
  }));

test("any unvisited successor is a right next literal", () =>
  withLesson("testcases/input1.txt", {}, async (page, { steps }) => {
    const position = steps.findIndex(({ line }) => line === "tree");
    await openQuestion(page, position);
    assert.match(await page.textContent("#sentence"), /at ¬x4\./);
    await give(page, steps[position].question, [0]);
    assert.match(await page.textContent("#sentence"), /^✓ Right\. That would do too.*¬x4 → x2/);
  }));

test("an open question shows its subject, and neither its answer nor the last step", () =>
  withLesson("testcases/input1.txt", {}, async (page, { steps }) => {
    await openQuestion(page, 4);
    await page.getByRole("button", { name: "(x2 ∨ ¬x3)" }).hover();
    assert.equal(await page.locator(".edge:not(.absent), .edge.pointed").count(), 2);
    assert.equal(await page.locator(".current, #code .lit").count(), 0);
    assert.deepEqual(await page.locator("#clauses .lit").allTextContents(), ["(x2 ∨ ¬x3)"]);

    await openQuestion(
      page,
      steps.findIndex(({ line }) => line === "onstack"),
    );
    assert.equal(await page.textContent(".node.current"), "x22/2");
    assert.equal(await page.getAttribute(".edge.current", "class"), "edge  current");

    await openQuestion(
      page,
      steps.findIndex(({ line }) => line === "false"),
    );
    assert.equal(await page.textContent("#file"), "? ? ? ?\n");
    assert.equal(await page.locator(".node.true, .node.false").count(), 0);
  }));

test("until it is asked, the page looks the same whether or not a model exists", async () => {
  const looks = [];
  for (const formula of ["1 1\n1 1", "1 2\n1 1\n-1 -1"]) {
    await withLesson(written("f.txt", formula), {}, async (page, { steps }) => {
      await openQuestion(page, steps.findIndex(({ stage }) => stage === 3) + 1);
      const parts = page.locator("#story, #picture .bar, #legend, #code, #state, #file");
      looks.push(await parts.allInnerTexts());
    });
  }
  assert.deepEqual(looks[0], looks[1]);
});

test("Next hands in an answer that was entered but not confirmed", () =>
  withLesson("testcases/input1.txt", {}, async (page, { steps }) => {
    for (const line of ["clause", "onstack", "component"]) {
      const position = steps.findIndex((step) => step.line === line);
      await openQuestion(page, position);
      const { task, answer } = steps[position].question;
      if (task === "type") await page.keyboard.type(`${answer}`);
      else for (const literal of answer.flat()) await node(page, literal).click();
      await page.click("#forward");
      assert.match(await page.textContent("#sentence"), /^✓ Right\./, line);
    }
  }));

test("a double click or a held key skips neither a question nor its verdict", () =>
  withLesson("testcases/input1.txt", { hash: "#step=2" }, async (page, { steps }) => {
    await page.check("#practice");
    await page.dblclick("#forward");
    assert.equal(await page.textContent("#sentence"), steps[3].question.prompt);
    for (const literal of steps[3].question.answer.flat()) await node(page, literal).click();
    await page.dblclick("#forward");
    assert.match(await page.textContent("#sentence"), /^✓ Right/);
    for (let repeats = 0; repeats < 3; repeats++) await page.keyboard.down("ArrowRight");
    assert.equal(await page.textContent("#sentence"), steps[4].question.prompt);
    assert.equal(await page.textContent("#score"), "1 of 1 right");
  }));

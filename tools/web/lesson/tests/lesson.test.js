import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { folder, withLesson, withPage, written } from "./browser.js";

const snapshot = (page) =>
  page.evaluate(() =>
    ["#story", "#side", "#canvas"].map((id) => document.querySelector(id).innerHTML),
  );

for (const algorithm of ["tarjan", "kosaraju", "gabow"]) {
  for (const [input, answer] of [
    ["input1", /^1 1 0 0\n$/],
    ["input2", /^-1\n$/],
  ]) {
    test(`${algorithm} on ${input} steps to the end and back`, () =>
      withLesson(`testcases/${input}.txt`, { algorithm }, async (page, { steps, files }) => {
        const seen = [];
        for (const [i, step] of steps.entries()) {
          assert.equal(await page.textContent("#sentence"), step.text);
          assert.equal(await page.locator("#code .lit").count(), 1, step.line);
          if (steps[i + 1]?.stage !== step.stage)
            assert.equal(await page.textContent("#file"), files[step.stage - 1].text);
          seen.push(await snapshot(page));
          await page.keyboard.press("ArrowRight");
        }
        assert.match(await page.textContent("#file"), answer);
        for (const earlier of seen.reverse()) {
          assert.deepEqual(await snapshot(page), earlier);
          await page.keyboard.press("ArrowLeft");
        }
      }));
  }
}

test("the iterative pseudocode marks a line at every step too", async () => {
  for (const algorithm of ["tarjan", "kosaraju", "gabow"]) {
    await withLesson("testcases/input1.txt", { algorithm }, async (page, { steps }) => {
      await page.click('[data-stage="2"]');
      await page.click("#iterative");
      assert.match(await page.innerText("#code"), /while path is not empty/);
      for (const step of steps.filter(({ stage }) => stage === 2)) {
        assert.equal(await page.locator("#code .lit").count(), 1, step.line);
        await page.keyboard.press("ArrowRight");
      }
    });
  }
});

test("kosaraju marks a literal as it joins, and writes only whole components", () =>
  withLesson("testcases/input2.txt", { algorithm: "kosaraju" }, async (page, { steps }) => {
    const joining = steps.findIndex(({ text }) => text.includes("so it joins"));
    await page.locator("#scrubber").fill(`${joining}`);
    assert.deepEqual(await page.locator("#table .coloured").allTextContents(), ["C1", "C1"]);
    assert.equal(await page.textContent("#file"), "");
  }));

test("kosaraju's list of finished literals never shrinks, and shows which are collected", () =>
  withLesson("testcases/input1.txt", { algorithm: "kosaraju" }, async (page, { steps }) => {
    await page.locator("#scrubber").fill(`${steps.findIndex(({ line }) => line === "second")}`);
    const list = page.locator("#state dd").last();
    const finished = await list.locator("span").allTextContents();
    assert.equal(finished.length, 8);
    await page.locator("#scrubber").fill(`${steps.findLastIndex(({ stage }) => stage === 2)}`);
    assert.deepEqual(await list.locator(".collected").allTextContents(), finished);
  }));

test("the address keeps the step, and the controls move it", () =>
  withLesson("testcases/input1.txt", { hash: "#step=9" }, async (page, { steps }) => {
    assert.equal(await page.textContent("#sentence"), steps[9].text);
    await page.click("#back");
    assert.match(page.url(), /#step=8$/);
    await page.getByRole("button", { name: "3 Assignment" }).click();
    assert.equal(await page.textContent("#file-name"), "input1_part3.txt");
    await page.selectOption("#speed", "150");
    await page.click("#play");
    await page.waitForURL(new RegExp(`#step=${steps.length - 1}$`));
    assert.equal(await page.textContent("#play"), "Play");
    assert.equal(await page.textContent("#picture-title"), "Condensation");
  }));

test("a clicker steps, and Space presses the focused button, or else plays", () =>
  withLesson("testcases/input1.txt", {}, async (page) => {
    await page.selectOption("#speed", "5000");
    await page.getByRole("button", { name: "1 Graph" }).click();
    for (const key of ["PageDown", "PageDown", "PageDown", "PageUp"])
      await page.keyboard.press(key);
    assert.match(page.url(), /#step=2$/);
    await page.press("#forward", "Space");
    await page.press("#back", "Space");
    assert.equal(await page.textContent("#play"), "Play");
    await page.focus("#canvas");
    for (const label of ["Pause", "Play"]) {
      await page.keyboard.press("Space");
      assert.equal(await page.textContent("#play"), label);
    }
    assert.match(page.url(), /#step=3$/);
  }));

test("the graph-only view gives the picture the window, and a reload keeps it", () =>
  withLesson("testcases/input8.txt", { hash: "#step=30" }, async (page, { steps }) => {
    const width = async () => (await page.locator("#canvas svg").boundingBox()).width;
    const before = await width();
    await page.keyboard.press("g");
    await page.reload();
    assert.ok((await width()) > 1.3 * before);
    assert.equal(await page.locator("#code, #file, #clauses").filter({ visible: true }).count(), 0);
    assert.match(await page.innerText("#side"), /Stack/);
    assert.equal(await page.textContent("#sentence"), steps[30].text);
    await page.click("#graph-only");
    assert.equal(await width(), before);
  }));

test("a clause and its edges light each other", () =>
  withLesson("testcases/input1.txt", { hash: "#step=8" }, async (page) => {
    await page.getByRole("button", { name: "(x1 ∨ x2)" }).hover();
    const lit = await page
      .locator(".edge.pointed")
      .evaluateAll((edges) => edges.map((edge) => edge.dataset.edge));
    assert.deepEqual(lit.sort(), ["1>2", "3>0"]);
    await page.locator('[data-edge="4>2"] polygon').hover();
    assert.deepEqual(await page.locator("#clauses .pointed").allTextContents(), ["(x2 ∨ ¬x3)"]);
  }));

test("on a phone nothing overlaps, overflows or is out of sight", () =>
  withLesson(
    "testcases/input10.txt",
    { viewport: { width: 360, height: 740 }, colorScheme: "dark" },
    async (page, { graph, condensation, steps }) => {
      const gap = (box, x, y) =>
        Math.max(Math.abs(box.x - x) - box.width / 2, Math.abs(box.y - y) - box.height / 2);
      for (const { nodes, arrows } of [...graph, ...condensation]) {
        nodes.forEach((a, i) =>
          nodes
            .slice(0, i)
            .forEach((b) =>
              assert.ok(
                gap({ ...a, width: a.width + b.width, height: a.height + b.height }, b.x, b.y) > 0,
              ),
            ),
        );
        for (const { from, to, points } of arrows)
          assert.ok(gap(nodes[from], ...points[0]) < 4 && gap(nodes[to], ...points.at(-1)) < 4);
      }
      for (let step = 1; step < steps.length; step += 17) {
        await page.locator("#scrubber").fill(`${step}`);
        const inSight = await page.evaluate(() => {
          const canvas = document.querySelector("#canvas").getBoundingClientRect();
          const node = document.querySelector(".node.current")?.getBoundingClientRect() ?? canvas;
          return (
            node.top >= canvas.top &&
            node.bottom <= canvas.bottom &&
            node.left >= canvas.left &&
            node.right <= canvas.right &&
            document.documentElement.scrollWidth <= innerWidth
          );
        });
        assert.ok(inSight, `step ${step}`);
      }
      assert.ok(await page.locator("html.dark").count());
    },
  ));

const longNames = `alice_teaches_monday | bob_teaches_monday
  !alice_teaches_monday | !carol_teaches_tuesday
  bob_teaches_monday -> carol_teaches_tuesday
  carol_teaches_tuesday -> dave_teaches_wednesday
  dave_teaches_wednesday -> bob_teaches_monday
  !erin_teaches_thursday | alice_teaches_monday`;

test("long names hide no column, clause or literal, and badges can be read", () =>
  withLesson(written("long.txt", longNames), {}, async (page, { steps }) => {
    for (const line of ["clause", "onstack", "component", "check"]) {
      await page.locator("#scrubber").fill(`${steps.findLastIndex((step) => step.line === line)}`);
      const { clipped, badge } = await page.evaluate(() => ({
        clipped: [...document.querySelectorAll("#clauses, #table-panel .scroll, #canvas")]
          .filter((box) => box.scrollWidth > box.clientWidth)
          .map((box) => box.id),
        badge: 14 * document.querySelector(".badge").getScreenCTM().a,
      }));
      assert.deepEqual(clipped, [], line);
      assert.ok(badge >= 11, `${badge}`);
    }
  }));

test("a sign stays left of its right-to-left name, and the names stay in order", async () => {
  const input = written("hebrew.txt", "(!גשם | !مطر)");
  await withLesson(input, { hash: "#step=3" }, async (page) => {
    const lefts = await page.evaluate(() => {
      const text = document.querySelector("#sentence").firstChild;
      const start = text.data.indexOf("(");
      return [...text.data.slice(start, text.data.indexOf(")")).matchAll(/[¬∨גم]/g)].map((sign) => {
        const range = new Range();
        range.setStart(text, start + sign.index);
        range.setEnd(text, start + sign.index + 1);
        return range.getBoundingClientRect().left;
      });
    });
    assert.equal(lefts.length, 5);
    assert.deepEqual(
      lefts,
      lefts.toSorted((a, b) => a - b),
    );
  });
});

// The reader refuses such a name, but a program can give one to the library.
test("a name that holds markup stays text", async () => {
  await withLesson(written("name.txt", "alice -> b"), {}, () => {});
  const html = readFileSync(join(folder, "lesson.html"), "utf8");
  const file = written("markup.html", html.replaceAll("alice", "\\u003cimg src=x>"));
  await withPage(file, { hash: "#step=9" }, async (page) => {
    for (const part of ["#canvas", "#clauses", "#table"])
      assert.match(await page.textContent(part), /<img src=x>/);
    assert.equal(await page.locator("img").count(), 0);
  });
});

test("odd file names and degenerate formulas still make a page", async () => {
  for (const text of [
    "p cnf 0 0",
    "p cnf 1 1\n0",
    "1 2\n1 -1\n1",
    readFileSync("tests/cases/list.txt"),
  ]) {
    const input = written("<img src=x>{{script}}.txt", text);
    await withLesson(input, {}, async (page, { steps }) => {
      for (const step of steps) {
        assert.equal(await page.textContent("#sentence"), step.text);
        await page.keyboard.press("ArrowRight");
      }
      assert.equal(await page.textContent("#file-name"), "<img src=x>{{script}}_part3.txt");
      assert.equal(await page.locator("img").count(), 0);
    });
  }
});

test("the right arrow goes to the next step even if a menu has the focus", () =>
  withLesson("testcases/input1.txt", {}, async (page) => {
    await page.press("#speed", "ArrowRight");
    assert.match(page.url(), /#step=1$/);
    assert.equal(await page.inputValue("#speed"), "2200");
  }));

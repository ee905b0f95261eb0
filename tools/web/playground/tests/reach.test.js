// What matters is in sight on a phone, and near by keyboard.
import assert from "node:assert/strict";
import { test } from "node:test";
import { withPage } from "../../lesson/tests/browser.js";
import { press, SCREENS, withPlayground } from "./playground.js";

const PHONE = { viewport: { width: 390, height: 720 } };

// Those that are cut off, or lie under the narration or outside the window.
const outOfView = (page, selector) =>
  page.locator(selector).evaluateAll((all) =>
    all
      .filter((each) => {
        const { left, right, top, bottom } = each.getBoundingClientRect();
        const box = each.closest("#canvas, #arrows, #story, #switches");
        return [
          [left + 3, top + 3],
          [right - 3, bottom - 3],
        ].some(([x, y]) => !box.contains(document.elementFromPoint(x, y)));
      })
      .map(({ textContent }) => textContent),
  );

for (const [device, options, then] of [
  ["a phone", PHONE, "cycles"],
  ["a phone", PHONE, "impossible"],
  ["a small desktop", { viewport: { width: 1100, height: 720 } }, "cycles"],
]) {
  test(`on ${device}, the lesson after “${then}” keeps its graph and words in view, and Next still`, () =>
    withPage("build/playground.html", { ...options, hash: `#scene=${then}` }, async (page) => {
      await press(page, "step by step");
      const next = await page.locator("#forward").boundingBox();
      const last = Number(await page.getAttribute("#scrubber", "max"));
      assert.ok(last > 40);
      for (let step = 0; step <= last; step++) {
        assert.equal(await page.textContent("#position"), `step ${step} of ${last}`);
        assert.deepEqual(
          await outOfView(page, "#canvas .body, #retelling, #sentence"),
          [],
          `step ${step}`,
        );
        await page.mouse.click(next.x + 5, next.y + 5);
      }
    }));
}

test("on a phone, the switches and all their arrows are in view together", () =>
  withPage("build/playground.html", PHONE, async (page) => {
    await press(page, "What does one choice force?");
    await page.waitForSelector("#arrows svg");
    await page.getByRole("switch", { name: "Ben" }).click();
    assert.deepEqual(await outOfView(page, "#switches button, #arrows .body"), []);
  }));

test("on a phone, the narration stays in sight while the graph moves", () =>
  withPlayground(SCREENS[1], async (page) => {
    await page.evaluate(() => document.querySelector("#canvas").scrollIntoView({ block: "end" }));
    for (let step = 0; step < 30; step++) {
      await page.keyboard.press("ArrowRight");
      const [sentence, canvas] = await Promise.all(
        ["#sentence", "#canvas"].map((id) => page.locator(id).boundingBox()),
      );
      assert.ok(sentence.y >= 0 && sentence.y + sentence.height <= canvas.y + 1, `step ${step}`);
    }
    await page.evaluate(() => scrollTo(0, document.body.scrollHeight));
    assert.ok((await page.locator("#sentence").boundingBox()).y >= 0);
  }));

const hasFocus = (page, selector) =>
  page.evaluate((wanted) => document.activeElement.matches(wanted), selector);

test("each view's main control is at most one Tab away, and a button skips to it", async () => {
  for (const [hash, control, presses] of [
    ["", "[role=switch]", 1],
    ["#exercise=3", "#attempt", 1],
    ["#step=0", "#forward", 0],
  ]) {
    await withPage("build/playground.html", { hash }, async (page) => {
      for (let left = presses; left > 0; left--) await page.keyboard.press("Tab");
      assert.ok(await hasFocus(page, control), hash);
      await page.locator("button").first().press("Enter");
      assert.ok(await hasFocus(page, control), hash);
    });
  }
});

test("a question takes the keyboard to the graph, and Escape takes it to Check", () =>
  withPlayground({ hash: "#step=2" }, async (page) => {
    await page.check("#practice");
    await page.press("#forward", "Enter");
    assert.ok(await hasFocus(page, "[data-node]"));
    await page.keyboard.press("Escape");
    assert.ok(await hasFocus(page, "#answer button"));
  }));

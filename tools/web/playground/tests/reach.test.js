// What matters is in sight on a phone, and near by keyboard.
import assert from "node:assert/strict";
import { test } from "node:test";
import { withPage } from "../../lesson/tests/browser.js";
import { SCREENS, withPlayground } from "./playground.js";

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
      for (let press = 0; press < presses; press++) await page.keyboard.press("Tab");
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

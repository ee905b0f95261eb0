// What matters is in sight on a phone, and near by keyboard.
import assert from "node:assert/strict";
import { test } from "node:test";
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

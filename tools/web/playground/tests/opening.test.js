import assert from "node:assert/strict";
import { test } from "node:test";
import axe from "axe-core";
import { withPage } from "../../lesson/tests/browser.js";
import { audit, drop, SCREENS, settled } from "./playground.js";

const withOpening = (options, check) => withPage("build/playground.html", options, check);

// With the Tab key alone.
async function activate(page, text) {
  for (let presses = 0; presses < 40; presses++) {
    await page.keyboard.press("Tab");
    const focused = await page.evaluate(
      () => document.activeElement.closest("button")?.textContent,
    );
    if (focused?.includes(text)) return page.keyboard.press("Enter");
  }
  assert.fail(`Tab does not reach “${text}”`);
}

for (const screen of SCREENS) {
  test(`the opening leads by keys from the puzzle to the exercises, in ${screen.colorScheme}`, () =>
    withOpening(screen, async (page) => {
      await page.evaluate(axe.source);
      const arrows = () => page.locator("#arrows .edge:not(.absent)").count();
      const next = async (text) => {
        await audit(page, `before “${text}”`);
        const drawing = await page.$("#arrows svg");
        await activate(page, text);
        await page.waitForFunction((old) => document.querySelector("#arrows svg") !== old, drawing);
      };
      assert.equal(await page.innerText("#outcome"), "1 wish is broken.");
      assert.equal(await page.locator("section:visible").count(), 1);
      await activate(page, "Ana");
      assert.deepEqual(await page.locator("#wishes .broken span").allInnerTexts(), [
        "Ana comes only if Ben comes.",
      ]);

      await next("What does one choice force?");
      assert.equal(await arrows(), 0);
      await activate(page, "Ben");
      assert.match(await page.innerText("#outcome"), /Cleo comes, so Dev stays home \(wish\s4\)/);
      assert.equal(await page.locator("#wishes .broken").count(), 0);
      assert.equal(await arrows(), 3);
      await activate(page, "Dev");
      assert.match(await page.innerText("#outcome"), /So this choice fails/);
      await next("Show all the arrows");
      assert.equal(await arrows(), 10);
      await next("Look for cycles");
      const fills = await page
        .locator("#arrows .body")
        .evaluateAll((all) => all.map(({ style }) => style.fill));
      assert.equal(new Set(fills).size, 4);
      assert.equal(new Set([fills[0], fills[2], fills[4]]).size, 1);

      await activate(page, "Solve it");
      await settled(page);
      assert.equal(await page.locator("#main section:visible").count(), 2);
      await audit(page, "in the lesson");
      await page.keyboard.press("End");
      assert.equal(
        await page.innerText("#sentence"),
        "The answer: Ana, Ben and Cleo are true, and Dev is false.",
      );
      await page.keyboard.press("ArrowRight");
      await page
        .getByText("Everyone is happy: Ana comes, Ben comes, Cleo comes and Dev stays home.")
        .waitFor();
      await next("Add one more wish");
      assert.match(
        await page.innerText("#outcome"),
        /Suppose that Ana comes[^]*wish\s6[^]*Suppose that Ana stays home/,
      );
      await audit(page, "at the contradiction");
      await activate(page, "Try the exercises");
      assert.equal(await page.innerText("#exercise-title"), "1. If");
    }));
}

test("one click, a dropped file or a released link goes straight to the full view", async () => {
  for (const [hash, act] of [
    ["", (page) => page.getByRole("button", { name: "Full view" }).click()],
    ["", (page) => drop(page, { "input1.txt": "a | b" })],
    ["#formula=a+%7C+b&algorithm=gabow&step=3", () => {}],
  ]) {
    await withOpening({ hash }, async (page) => {
      await act(page);
      await settled(page);
      assert.equal(
        await page.locator("#formula, #code, #canvas svg").filter({ visible: true }).count(),
        3,
      );
    });
  }
});

test("the lesson tells every step in the party's words, up to the guest list", async () => {
  for (const [then, last] of [
    ["answer", "The guest list: Ana comes, Ben comes, Cleo comes and Dev stays home."],
    ["impossible", "No guest list meets all the wishes."],
  ]) {
    await withOpening({ hash: `#then=${then}` }, async (page) => {
      await settled(page);
      const told = [await page.innerText("#retelling")];
      for (let step = Number(await page.getAttribute("#scrubber", "max")); step > 0; step--) {
        await page.keyboard.press("ArrowRight");
        told.push(await page.innerText("#retelling"));
      }
      assert.ok(told.every((text) => /\w/.test(text) && !text.includes("undefined")));
      assert.ok(
        told.some((text) => /stand or fall together: (?=.*Ana comes)(?=.*Cleo comes)/.test(text)),
      );
      assert.equal(told.at(-1), last);
      assert.match(
        await page.innerText("#clauses"),
        /^Ana comes only if Ben comes\.\s\(¬Ana ∨ Ben\)/,
      );
      await page.getByRole("button", { name: "Full view" }).click();
      await settled(page);
      assert.equal(await page.textContent("#retelling"), "");
    });
  }
});

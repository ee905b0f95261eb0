// What survives the Back button and a reload.
import assert from "node:assert/strict";
import { test } from "node:test";
import { withPage } from "../../lesson/tests/browser.js";
import { settled, type } from "./playground.js";

const withOpening = (check) => withPage("build/playground.html", {}, check);
const press = (page, name) => page.getByRole("button", { name }).click();

test("Back and Forward go through the views, and a step is no view", () =>
  withOpening(async (page) => {
    await press(page, "What does one choice force?");
    await press(page, "Full view");
    await type(page, "a | b");
    await page.click("#forward");
    const sentence = await page.textContent("#sentence");
    await press(page, "Exercises");
    await page.fill("#attempt", "lamp");
    await page.click("#run-attempt");
    await page.getByText("1 variable and 1 clause").waitFor();

    const seen = ["Can you make everyone happy?", "One choice forces others", sentence, "1. If"];
    const sees = (text) => page.getByText(text, { exact: true }).waitFor();
    for (const text of seen.toReversed()) {
      await page.goBack();
      await sees(text);
    }
    for (const text of seen.slice(1)) {
      await page.goForward();
      await sees(text);
    }
    await settled(page);
  }));

async function workAndReload(page) {
  await press(page, "What does one choice force?");
  await page.getByRole("switch", { name: "Ana" }).click();
  await press(page, "Full view");
  await type(page, "mine | yours");
  await press(page, "Exercises");
  await page.fill("#attempt", "lamp -> power & switch");
  await page.click("#help");
  await page.click("#check-attempt");
  await page.getByText("✓ Right.").waitFor();
  await page.reload();
}

test("a reload keeps the attempts and the progress, until they are cleared", () =>
  withOpening(async (page) => {
    await page.evaluate(() => localStorage.setItem("another page", "1"));
    await workAndReload(page);
    assert.equal(await page.inputValue("#attempt"), "lamp -> power & switch");
    assert.equal(await page.innerText("#exercise-list [aria-current]"), "1 ✓");
    assert.match(await page.innerText("#help-text"), /^Hint/);
    assert.equal(await page.inputValue("#formula"), "mine | yours");
    await press(page, "Puzzle");
    await page.getByRole("switch", { name: "Ana comes" }).waitFor();
    assert.equal(await page.innerText("#scene-title"), "One choice forces others");

    page.once("dialog", (dialog) => dialog.accept());
    await page.click("#forget");
    await page.getByText("Can you make everyone happy?").waitFor();
    await press(page, "Exercises");
    assert.equal(await page.inputValue("#attempt"), "");
    assert.equal(await page.evaluate(() => localStorage.getItem("another page")), "1");
  }));

test("without local storage the page works, and says that it keeps nothing", () =>
  withOpening(async (page) => {
    await page.addInitScript(() =>
      Object.defineProperty(window, "localStorage", {
        get() {
          throw new DOMException("denied", "SecurityError");
        },
      }),
    );
    await page.reload();
    await workAndReload(page);
    assert.equal(await page.inputValue("#attempt"), "");
    assert.match(await page.innerText("#kept"), /does not let the page keep/);
  }));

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

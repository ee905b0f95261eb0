// Nothing that a student has typed or reached is lost without a way back.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { withPage } from "../../lesson/tests/browser.js";
import { drop, pick, press, settled, stepOf, type, withPlayground } from "./playground.js";
import { stories } from "./stories.js";

const withOpening = (check) => withPage("build/playground.html", {}, check);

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
    await page.fill("#attempt", "lamp");
    await press(page, "Puzzle");
    await press(page, "Exercises");
    assert.equal(await page.inputValue("#attempt"), "lamp");
    assert.match(await page.innerText("#kept"), /does not let the page keep/);
  }));

test("two tabs keep each other's answers, ticks and dropped exercises", () =>
  withPage("build/playground.html", { hash: "#exercise=1" }, async (first) => {
    const second = await first.context().newPage();
    await second.goto(first.url());
    await first.fill("#attempt", "lamp -> power & switch");
    await first.click("#check-attempt");
    await second.getByRole("button", { name: "1 ✓" }).waitFor();
    assert.equal(await second.inputValue("#attempt"), "lamp -> power & switch");
    await second.click("#help");
    await drop(first, { "a.json": JSON.stringify({ ...stories[0], title: "A" }) });
    await second.getByRole("button", { name: "12" }).waitFor();
    await drop(second, { "b.json": JSON.stringify({ ...stories[0], title: "B" }) });
    await first.goto(first.url().replace(/#.*/, "#exercise=1"));
    await first.reload();
    assert.equal(await first.inputValue("#attempt"), "lamp -> power & switch");
    assert.match(await first.innerText("#exercise-list"), /^1 ✓[^]*12\s+13$/);
  }));

test("a typed formula and its step come back, whatever replaced them", () =>
  withPlayground({}, async (page) => {
    const mine = "(a <-> b) & (c -> a)";
    await type(page, mine);
    await page.locator("#scrubber").fill("20");
    const assertIsBack = async (how) => {
      await settled(page);
      assert.deepEqual([await page.inputValue("#formula"), await stepOf(page)], [mine, 20], how);
      assert.equal(await page.isVisible("#restore"), false, how);
    };
    for (const replace of [
      () => page.selectOption("#example-menu", "The weather"),
      () => page.click("#random"),
      () => drop(page, { "input2.txt": "p | q" }),
    ]) {
      for (const undo of [
        () => page.goBack(),
        () => page.keyboard.press("Control+z"),
        () => press(page, "Restore my formula"),
      ]) {
        await replace();
        await settled(page);
        assert.notEqual(await page.inputValue("#formula"), mine);
        await undo();
        await assertIsBack(`${replace} ${undo}`);
      }
    }
    await page.evaluate(() => (location.hash = "then=answer&step=5"));
    await page.getByText("step 5 of 53").waitFor();
    await press(page, "Full view");
    await assertIsBack("after the party");

    await page.focus("#formula");
    for (const typo of ["x", "|"]) {
      await page.keyboard.press("Control+End");
      await page.keyboard.press("ArrowLeft");
      await page.keyboard.press(typo);
      await settled(page);
      await page.keyboard.press("Backspace");
      await assertIsBack(`after ${typo}`);
    }
    await page.locator("#scrubber").press("End");
    await type(page, "a & !a");
    assert.equal(await page.getAttribute("#main", "data-at"), "1 write");
  }));

test("neither a typo nor a reload ends a run of the practice, but a new visit does", () =>
  withPlayground({}, async (page) => {
    await type(page, "a | b");
    await page.check("#practice");
    for (let presses = 0; presses < 4; presses++) await page.keyboard.press("PageDown");
    for (const formula of ["a | b |", "a | bx", "a | b"]) await type(page, formula);
    assert.deepEqual([await page.innerText("#score"), await stepOf(page)], ["0 of 1 right", 3]);
    await press(page, "Exercises");
    await page.reload();
    await press(page, "Full view");
    assert.deepEqual([await page.innerText("#score"), await stepOf(page)], ["0 of 1 right", 3]);
    await page.goto(page.url().replace(/#.*/, ""));
    assert.equal(await page.isChecked("#practice"), false);
  }));

test("a link and a reload keep the step and the settings, also after long dragging", () =>
  withPlayground({ permissions: ["clipboard-read", "clipboard-write"] }, async (page) => {
    const formula = "# 100% a+b &step=1\n(é ∨ ¬b) & b\n";
    await type(page, formula);
    await page.selectOption("#algorithm-menu", "gabow");
    await settled(page);
    await page.locator("#scrubber").fill("12");
    await press(page, "Iterative");
    await press(page, "Graph only");
    await press(page, "Exercises");
    await press(page, "Full view");
    const hash = await page.evaluate(async () => {
      const slider = document.getElementById("scrubber");
      for (const step of [...Array(300).keys()].map((i) => i % 2).concat(12)) {
        slider.value = step;
        slider.dispatchEvent(new Event("input"));
      }
      document.getElementById("copy-link").click();
      await new Promise((resolve) => setTimeout(resolve, 50));
      return new URL(await navigator.clipboard.readText()).hash;
    });
    const assertIsTheSame = async (other) => {
      await other.reload();
      await settled(other);
      assert.deepEqual([await other.inputValue("#formula"), await stepOf(other)], [formula, 12]);
      assert.equal(await other.inputValue("#algorithm-menu"), "gabow");
      assert.equal(await other.getAttribute("#graph-only", "aria-pressed"), "true");
      assert.match(await other.textContent("#code"), /while path is not empty/);
    };
    await withPlayground({ hash }, assertIsTheSame);
    await page.waitForURL(/step=12/);
    await assertIsTheSame(page);
  }));

test("the links, the saved work and an exercise file of the releases still open", () =>
  withOpening(async (page) => {
    const stored = JSON.parse(readFileSync("tests/released/fourth/playground.json", "utf8"));
    await page.evaluate((items) => Object.assign(localStorage, items), stored.localStorage);
    await page.goto(page.url().replace(/#.*/, ""));
    assert.equal(await page.innerText("#scene-title"), "A cycle moves as one");
    await page.waitForSelector("#arrows svg");
    assert.equal(await page.getByRole("switch", { checked: true }).count(), 3);
    assert.match(await page.inputValue("#formula"), /^rain -> wet/);
    for (const { hash, shows } of stored.links) {
      await page.goto(page.url().replace(/#.*/, hash));
      await page.getByText(shows, { exact: true }).waitFor();
    }
    assert.equal(await page.inputValue("#attempt"), "unfinished |");
    await pick(page, "tests/released/third/exercise.json");
    assert.equal(await page.innerText("#exercise-file-advice"), "");
    for (const name of ["12 ✓", "1 ✓"]) {
      await page.getByRole("button", { name, exact: true }).click();
      await page.click("#check-attempt");
      assert.match(await (await page.waitForSelector("#verdict:not(:empty)")).innerText(), /^✓/);
    }
  }));

import assert from "node:assert/strict";
import { test } from "node:test";
import { folder, withLesson, written } from "./browser.js";
import { assertFaultsAreMarked, wrongParts } from "./wrong_files.js";

test("explain --dir marks the faults of each file, and goes to the step that settles them", () => {
  wrongParts.forEach((text, i) => written(`input1_part${i + 1}.txt`, text));
  return withLesson("testcases/input1.txt", { flags: ["--dir", folder] }, async (page) => {
    await assertFaultsAreMarked(page);
    await page.check("#practice");
    assert.equal(await page.locator(".tag, .broken").count(), 0);
    assert.match(await page.innerText("#review-panel"), /^Your files: 0.100\s+Untick Practice/);
  });
});

test("a formula that is too large to draw still gets its verdicts", () =>
  withLesson("testcases/input13.txt", { flags: ["--dir", "expected"] }, async (page) => {
    assert.equal(await page.innerText("#review-title"), "Your files: 100/100");
    assert.match(await page.innerText("#note"), /^There is no lesson: the formula has 3000/);
    assert.equal(await page.locator("#picture").isVisible(), false);
  }));

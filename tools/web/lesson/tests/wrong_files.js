// Three wrong files for testcases/input1.txt, and how a page must show them. The literals x1, ¬x1,
// x2, ... are the nodes 0, 1, 2, ...
import assert from "node:assert/strict";

export const wrongParts = [
  "-4 2 1\n-2 1 -3 4\n-1 2 4\n2 -4\n4 -2\n1 3\n",
  "3\n-1\n4\n-2\n-3\n2 -4\n1\n",
  "1 0 1 1\n",
];

export async function assertFaultsAreMarked(page) {
  const all = (selector, key) =>
    page.locator(selector).evaluateAll((found, name) => found.map((e) => e.dataset[name]), key);
  const settle = (part) =>
    page
      .locator("#review li")
      .nth(part - 1)
      .getByRole("button")
      .click();

  assert.equal(await page.innerText("#review-title"), "Your files: 0/100");
  assert.match(await page.textContent("#sentence"), /^The clause \(x2 ∨ ¬x3\)/);
  assert.deepEqual(await all(".edge.missing", "edge"), ["4>2"]);
  assert.deepEqual(await all(".edge.extra", "edge"), ["0>4"]);
  assert.deepEqual(await page.locator(".quoted div").allTextContents(), [
    "Your line 6: 1 3",
    "Your line 3: 4",
    "Your line 4: -2",
    "Your line 1: 1 0 1 1",
  ]);

  await settle(2);
  assert.match(await page.textContent("#sentence"), /component C4 = \{x4, ¬x2\}/);
  assert.deepEqual(await all(".tag", "tag"), ["6", "3"]);
  assert.deepEqual(await page.locator(".tag").allTextContents(), ["line 3", "line 4"]);

  await settle(3);
  assert.match(await page.textContent("#sentence"), /^C6 = \{x3\} comes before/);
  assert.deepEqual(await page.locator("#clauses .wrong").allTextContents(), ["(x2 ∨ ¬x3)"]);
  assert.deepEqual(await all(".edge.broken", "edge"), ["3>5", "4>2"]);
}

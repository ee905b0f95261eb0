import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { test } from "node:test";
import { folder, twosat, withPage, written } from "./browser.js";

function withWorksheet(input, check) {
  const file = join(folder, "sheet.html");
  execFileSync(twosat, ["explain", input, "--worksheet", file]);
  return withPage(file, {}, check);
}

test("the exercise is blank, and the key has the tutorial's answers", () =>
  withWorksheet("testcases/input1.txt", async (page) => {
    assert.equal((await page.locator("#exercise td").allTextContents()).join(""), "");
    assert.equal(await page.locator("#exercise path").count(), 0);
    assert.equal(await page.locator("#key svg > path").count(), 10);
    const rows = await page.locator("#key tbody tr").allInnerTexts();
    assert.deepEqual(
      [rows[0], rows[4], rows[5]],
      ["¬x4\t1\t1\tC2\t1", "x1\t3\t3\tC1\t1", "x2\t2\t1\tC2\t1"],
    );
  }));

test("the largest worksheet prints as two pages, on A4 and on letter paper", () => {
  const formula = execFileSync(twosat, "generate unsat --variables 12 --clauses 30".split(" "));
  return withWorksheet(written("<b>.txt", formula), async (page) => {
    for (const format of ["A4", "Letter"])
      assert.match((await page.pdf({ format })).toString("latin1"), /\/Count 2\n/, format);
    assert.match(await page.innerText("#key"), /share a component: (x\d+) → .* → ¬\1 and ¬\1 → /);
    assert.equal(await page.locator("b").count(), 0);
  });
});

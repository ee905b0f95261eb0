// The grader's report and feedback, for a class of 300.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { before, test } from "node:test";
import { folder, twosat, withPage, written } from "../../lesson/tests/browser.js";

const SCREENS = [
  { width: 1366, height: 768 },
  { width: 360, height: 720 },
];
const ADA = "Ada <b>#1?";
const pageOf = (name) => join(folder, "out", name);

function put(name, content) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  written(name, content);
}

// Two students have solvers, nine have only a report, and the adjustments add the rest.
before(() => {
  const script = `"$0" starter kit --language python --solution; cd kit/testcases
    ls | grep -vx input1.txt | xargs rm; mkdir hidden
    for n in $(seq 12); do cp input1.txt hidden/a-case-with-a-rather-long-name-$n.txt; done
    printf 'marks = style:20\\nlate_penalty = 10\\n' >> ../course.txt`;
  execFileSync("sh", ["-c", script, resolve(twosat)], { cwd: folder });
  const model = readFileSync(join(folder, "kit/sat_solver.py"), "utf8");
  const solvers = {
    [ADA]: model.replace("range(1, self.n + 1)", "range(0, self.n + 1)"),
    "Zoë Li": `# My own work.\n\n${model.replace("self.graph[-b]", "self.graph[b]")}`,
  };
  for (const [name, source] of Object.entries(solvers)) put(`class/${name}/sat_solver.py`, source);
  for (let i = 1; i <= 9; i++) put(`class/Ng${i}/report.pdf`, "");
  const rows = [
    "submission,id,style,score,days_late,bonus,note",
    `${ADA},,20,,2,,See https://example.org/${"abcdefghij".repeat(15)}`,
    `Zoë Li,,,99.5,,5,`,
  ];
  for (let i = 11; i < 300; i++) rows.push(`Wolfeschlegelsteinhausenbergerdorff,${i},,${i / 4}`);
  put("out/adjustments.csv", rows.join("\n"));
  const command = `PATH=/usr/bin:$PATH "$0" grade class/* --kit kit --out out --similarity`;
  const run = spawnSync("sh", ["-c", command, resolve(twosat)], { cwd: folder, encoding: "utf8" });
  assert.match(run.stdout, /Graded 291 of 300/, run.stderr);
});

const shownRows = (page) =>
  page
    .locator("#class tbody tr:visible")
    .evaluateAll((rows) => rows.map((row) => [...row.cells].map((cell) => cell.textContent)));

test("the table has everyone, and can be sorted and searched", () =>
  withPage(pageOf("report.html"), {}, async (page) => {
    const sortedBy = async (name) => {
      await page.getByRole("button", { name }).click();
      return shownRows(page);
    };
    const rising = (await sortedBy("Score")).map((row) => row[1]);
    const scores = rising.slice(0, 291).map(Number);
    assert.deepEqual(
      scores,
      scores.toSorted((a, b) => a - b),
    );
    assert.deepEqual(rising.slice(291), Array(9).fill(""));
    const [best] = await sortedBy("Score");
    assert.deepEqual(
      [best[0], best[1], best.at(-1)],
      ["Zoë Li", "104.5", "scored by hand, bonus 5"],
    );
    // Stages 1 and 2 earn 70, which is 56 of 80. With 20 for style, 80% of 76 is left.
    assert.deepEqual((await sortedBy("Days late"))[0].slice(0, 5), [ADA, "60.8", "70", "2", "20"]);

    await page.getByLabel("Search").fill("li ZOE");
    assert.deepEqual(
      (await shownRows(page)).map(([name]) => name),
      ["Zoë Li"],
    );
    await page.getByLabel("Search").fill("waiting");
    assert.equal(await page.textContent("output"), "9 of 300");
  }));

test("the rest of a long list of students can be opened", () =>
  withPage(pageOf("report.html"), {}, async (page) => {
    const links = page.locator("#mistakes .entry").first().locator("a:visible");
    assert.equal(await links.count(), 6);
    await page.locator("#mistakes").getByText("and 3 more").click();
    assert.equal(await links.count(), 9);
    assert.match(await page.textContent("#mistakes"), /uncaught KeyError/);
  }));

test("similar passages stand side by side, with names and true line numbers", async () => {
  for (const viewport of SCREENS) {
    await withPage(pageOf("report.html"), { viewport }, async (page) => {
      const pair = page.locator("#similar details", { hasText: `${ADA} and Zoë Li` });
      await pair.locator("summary").click();
      const sides = await pair.locator(".passage").first().locator("figure").all();
      const [left, right] = await Promise.all(sides.map((side) => side.boundingBox()));
      assert.ok(left.y === right.y && left.x + left.width <= right.x);
      for (const [i, name] of [ADA, "Zoë Li"].entries()) {
        const [number, text] = await sides[i].locator("tr").first().locator("*").allTextContents();
        const lines = readFileSync(join(folder, "class", name, "sat_solver.py"), "utf8").split(
          "\n",
        );
        assert.equal(text, lines[number - 1]);
        assert.equal(
          await sides[i].locator("figcaption").textContent(),
          `${name}, sat_solver.py:${number}`,
        );
      }
    });
  }
});

test("a student's page has the code beside the scores, the line that was found, and neighbours", () =>
  withPage(pageOf("report.html"), {}, async (page) => {
    await page.locator("#class").getByRole("link", { name: ADA }).click();
    await page.getByRole("link", { name: /sat_solver.py:\d+/ }).click();
    const [score, line] = await Promise.all(
      [".score", ".found"].map((part) => page.locator(part).boundingBox()),
    );
    assert.ok(score.x + score.width <= line.x && score.y > 0 && line.y > 0 && line.y < 700);
    assert.match(await page.textContent(".found"), /^\d+ +if any\(completed.*uncaught KeyError$/);
    await page.click("[rel=next]");
    assert.equal(await page.textContent("h1"), "Ng1");
    await page.click("[rel=prev]");
    assert.equal(await page.textContent("h1"), ADA);
  }));

test("the formula of the feedback keeps its last line feed, and the kit's command runs it", () =>
  withPage(pageOf(`${ADA}/feedback.html`), {}, async (page) => {
    const { formula } = JSON.parse(readFileSync(pageOf(`${ADA}/results.json`))).extra_data
      .findings[0];
    const copied = async (block) => {
      await page.locator(".copy pre").nth(block).click();
      await page.keyboard.press("Control+C");
      await page.evaluate(() => document.body.append(document.createElement("textarea")));
      await page.locator("textarea").last().press("Control+V");
      return page.locator("textarea").last().inputValue();
    };
    assert.equal(await copied(0), formula);
    const [download] = await Promise.all([page.waitForEvent("download"), page.click("[download]")]);
    await download.saveAs(join(folder, "kit", download.suggestedFilename()));
    assert.equal(readFileSync(join(folder, "kit/formula.txt"), "utf8"), formula);
    assert.match(
      execFileSync("sh", ["-c", await copied(1)], { cwd: join(folder, "kit"), encoding: "utf8" }),
      /score: 100/,
    );
    assert.doesNotMatch(await page.textContent("body"), /twosat/);
  }));

test("no page is wider than the screen, no short name is broken, and axe finds nothing", async () => {
  const axe = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");
  for (const name of ["report.html", `report-pages/${ADA}.html`, `${ADA}/feedback.html`]) {
    for (const viewport of SCREENS) {
      await withPage(pageOf(name), { viewport }, async (page) => {
        const found = await page.evaluate(() => {
          for (const details of document.querySelectorAll("details")) details.open = true;
          const short = [...document.querySelectorAll(".name")].filter(
            (one) => one.textContent.length < 11,
          );
          return {
            width: document.documentElement.scrollWidth,
            broken: short.filter((one) => one.offsetHeight > 30).map((one) => one.textContent),
          };
        });
        assert.deepEqual(found, { width: viewport.width, broken: [] }, name);
        if (viewport !== SCREENS[0]) return;
        // It takes long over hundreds of rows, which are all alike.
        await page.evaluate(() =>
          document.querySelectorAll("tr:nth-child(n+15)").forEach((row) => row.remove()),
        );
        await page.evaluate(axe);
        const { violations } = await page.evaluate(() =>
          window.axe.run({ runOnly: ["wcag2a", "wcag2aa"] }),
        );
        assert.deepEqual(
          violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
          [],
          name,
        );
      });
    }
  }
});

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import axe from "axe-core";
import { folder, twosat, withPage, written } from "../../lesson/tests/browser.js";
import { obstacle } from "../judge.js";
import { stories } from "./stories.js";
import { audit, drop, SCREENS, settled } from "./playground.js";

const withExercise = (options, check) =>
  withPage("build/playground.html", { hash: "#exercise=1", ...options }, check);

async function verdictOn(page, attempt) {
  await page.fill("#attempt", attempt);
  await page.press("#check-attempt", "Enter");
  return (await page.waitForSelector("#verdict:not(:empty)")).innerText();
}

test("each exercise accepts its solution, and the same in another form", () =>
  withExercise({}, async (page) => {
    for (const [i, story] of stories.entries()) {
      await page.locator("#exercise-list button").nth(i).click();
      await page.click("#claim-impossible");
      assert.match(await page.innerText("#verdict"), obstacle(story) ? /^✓[^]*Case 3/ : /^✗/);
      await page.click("#help");
      assert.equal(await page.innerText("#help-text"), `Hint: ${story.hint}`);
      await page.click("#help");
      if (obstacle(story)) continue;
      assert.match(
        await verdictOn(page, await page.innerText("#help-text pre")),
        /^✓/,
        story.title,
      );
      const implications = (story.solution ?? story.rules.flatMap(({ clauses }) => clauses)).map(
        (clause) => clause.toUpperCase().replace(/(.*) \| (.*)/, "not $2 -> $1"),
      );
      assert.match(await verdictOn(page, implications.reverse().join("\n")), /^✓/, story.title);
    }
  }));

test("an attempt may be in any dialect, gets its fault named, and can be run as a lesson", () =>
  withExercise({}, async (page) => {
    for (const [attempt, verdict] of [
      ["p cnf 3 2\n-2 3 0 -2 1 0", /^✓/],
      ["lamp -> (power & switch)", /^✓/],
      ["lmap | power", /^✗[^]*taken for helpers.*: lmap\./],
      ["lamp | | power", /line 1, column 8/],
      ["lamp -> power", /allow that the lamp is on and the switch is off, but rule 2 forbids/],
      [
        "lamp -> power\nlamp <-> switch",
        /rules allow that the switch is on, the lamp is off.*line 2 forbids/,
      ],
    ])
      assert.match(await verdictOn(page, attempt), verdict);
    await page.click("#run-attempt");
    await settled(page);
    assert.equal(await page.innerText("#status"), "3 variables and 3 clauses");
    await page.getByRole("button", { name: "Exercises" }).click();
    assert.match(await page.inputValue("#attempt"), /<->/);
  }));

test("an answer has no header, and any formula is judged by its meaning", () =>
  withExercise({ hash: "#exercise=9" }, async (page) => {
    const almost = /^Right, but not yet in clauses of two/;
    for (const [attempt, verdict] of [
      ["(ida & jon) | (ida & kim) | (jon & kim)", almost],
      ["!(!ida & !jon) & (ida xor jon -> kim) & (kim <-> kim)", almost],
      ["1 2\n1 3\n2 3\n1 2 3", almost],
      ...[
        "ida | jon | kim",
        "[[ida, jon, kim]]",
        "ida jon kim",
        "[[1, 2, 3]]",
        "p cnf 3 1\n1 2 3 0",
      ].map((clause) => [clause, /^✗[^]*Your clauses allow that/]),
      ["p cnf 3 1\n1 2\n3 0", /line 2: end this clause with 0/],
      ["ida & jon | ida & kim | jon & !kim", /^✗/],
      ["ida | jon | kim\nida |", /line 2/],
      ["3 2\n1 two", /line 2: 'two'/],
    ])
      assert.match(await verdictOn(page, attempt), verdict, attempt);
    assert.equal(await page.innerText("#exercise-list [aria-current]"), "9");
    for (const attempt of ["3 2\n1 2\n1 3", "c note\n1 2 0 1 3 0\n2,3"])
      assert.match(await verdictOn(page, attempt), /^✓/, attempt);
  }));

test("at most one of eight needs helpers, and any encoding will do", () =>
  withExercise({ hash: "#exercise=11" }, async (page) => {
    const { rules, solution } = stories[10];
    const binary = [..."abcdefgh"].flatMap((light, i) =>
      [0, 1, 2].map((bit) => `${light} -> ${(i >> bit) % 2 ? "" : "!"}bit${bit}`),
    );
    for (const [clauses, verdict] of [
      [rules[0].clauses, /^Right, but with too many clauses[^]*Your 28 clauses/],
      [solution.slice(1), /^✗[^]*Your clauses allow that light A is on and light \w is on/],
      [[...binary, "bit0"], /^✗[^]*light A is on.*whatever values the helpers have/],
      [binary, /^✓/],
    ])
      assert.match(await verdictOn(page, clauses.join("\n")), verdict);
  }));

test("in names, every name that is not the story's is a helper, and is listed", () =>
  withExercise({ hash: "#exercise=11" }, async (page) => {
    for (const helpers of ["x1 x2 x3 x4 x5 x6 x7", "A B C D E F G"].map((all) => all.split(" "))) {
      const ladder = stories[10].solution
        .join("\n")
        .replace(/upto_(.)/g, (_, light) => helpers["abcdefg".indexOf(light)]);
      assert.match(
        await verdictOn(page, ladder),
        new RegExp(`^✓[^]*helpers.*: ${helpers.join(", ")}\\.`),
      );
    }
    await page.click("#run-attempt");
    await page.getByText("15 variables and 20 clauses").waitFor();

    await page.goto(page.url().replace(/#.*/, "#exercise=1"));
    for (const [attempt, verdict] of [
      ["Lamp -> power & switch", /^✓ Right.\s+.*\s+In your answer, Lamp is lamp.\s+Next/],
      ["Lamp -> power\nlamp -> switch", /^✗[^]*helpers.*: Lamp\./],
      ["x2 -> x3 & x1", /^✓[^]*x2 is lamp, x3 is power, x1 is switch/],
      ["2 -> power", /mixes numbers with names/],
    ])
      assert.match(await verdictOn(page, attempt), verdict);
  }));

test("the rows and the lines that a verdict names have numbers", () =>
  withExercise({}, async (page) => {
    assert.match(await page.innerText("#exercise-variables"), /^1\sswitch.*\s+2\slamp/);
    await verdictOn(page, "lamp\npower | |");
    const lines = page.locator("#exercises .lines div");
    const numbers = await lines.evaluateAll((all) =>
      all.map((line) => getComputedStyle(line, "::before").content),
    );
    assert.deepEqual(numbers, ["counter(line)", "counter(line)"]);
    assert.equal(await lines.nth(1).locator("mark").textContent(), "|");
  }));

test("the lesson runs only on clauses that can be read, and the tabs never go", () =>
  withExercise({ hash: "#exercise=9" }, async (page) => {
    for (const [attempt, verdict] of [
      ["ida | | jon", /cannot be read/],
      ["1 2 3", /needs clauses/],
    ]) {
      await page.fill("#attempt", attempt);
      await page.click("#run-attempt");
      assert.match(await (await page.waitForSelector("#verdict:not(:empty)")).innerText(), verdict);
    }
    await page.fill("#attempt", "3 2\n1 -4");
    await page.click("#run-attempt");
    await settled(page);
    assert.equal(await page.inputValue("#formula"), 'kim | jon\nida | !"4"\n');
    assert.equal(await page.innerText("#status"), "4 variables and 2 clauses");
    await page.evaluate(() => (location.hash = "formula=|"));
    await page.reload();
    await page.waitForSelector(".no-lesson");
    await page.getByRole("button", { name: "Exercises" }).click();
  }));

test("an instructor's own exercise goes into the kit, and stays text", () => {
  const text = "</script><img src=x onerror=alert(1)>{{style}}";
  const story = {
    title: text,
    story: text,
    variables: { a: [text, text] },
    rules: [{ text, clauses: ["a"] }],
    hint: text,
  };
  mkdirSync(join(folder, "own"));
  written("own/00.json", JSON.stringify(story));
  execFileSync(twosat, ["starter", join(folder, "kit"), "--exercises", join(folder, "own")]);
  const hash = `#exercise=${stories.length + 1}`;
  return withPage(join(folder, "kit/playground.html"), { hash }, async (page) => {
    await page.click("#help");
    assert.ok((await verdictOn(page, "!a")).includes(text));
    assert.equal((await page.innerText("#exercises")).split(text).length, 9);
    assert.equal(await page.locator("img").count(), 0);
  });
});

test("a dropped exercise is added and kept, and a bad one gets its place and cause", () =>
  withExercise({}, async (page) => {
    const own = { ...stories[0], title: "<img src=x>" };
    const bad = JSON.stringify(own, null, 1).replace("!lamp | power", "!lamp | <b>");
    await drop(page, { "<i>.json": bad });
    const line = bad.split("\n").findIndex((text) => text.includes("<b>")) + 1;
    assert.match(
      await page.innerText("#exercise-file-advice"),
      new RegExp(`^<i>.json cannot be used: line ${line}: '<b>' is not one of the variables`),
    );
    for (const story of ["Draft", "Final"])
      await drop(page, { "own.json": JSON.stringify({ ...own, story }) });
    await page.reload();
    assert.equal(await page.innerText("#exercise-title"), `${stories.length + 1}. <img src=x>`);
    assert.equal(await page.innerText("#exercise-story"), "Final");
    assert.match(await verdictOn(page, "lamp -> power & switch"), /^✓/);
    const odd = { ...own, hnit: "", rules: [...own.rules, { text: "", clauses: [] }] };
    await drop(page, { "odd.json": JSON.stringify(odd) });
    assert.match(
      await page.innerText("#exercise-file-advice"),
      /'hnit' is ignored[^]*rule 3 has no clauses/,
    );
    await drop(page, { "list.json": "[[1, -2]]" }, { answers: { list: "The input" } });
    assert.equal(await page.innerText("#status"), "2 variables and 1 clause");
  }));

for (const screen of SCREENS) {
  test(`axe-core finds nothing in an exercise, in ${screen.colorScheme}`, () =>
    withExercise({ ...screen, hash: "#exercise=8" }, async (page) => {
      await page.evaluate(axe.source);
      await verdictOn(page, "maths_a");
      await page.dblclick("#help");
      assert.doesNotMatch(await page.innerText("#help-text"), /Solution/);
      await page.click("#help");
      await audit(page, "with a counterexample and the solution");
    }));
}

// The four places for a student's files, and the way to them from check.py and `twosat debug`.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { withPage, written } from "../../lesson/tests/browser.js";
import { assertFaultsAreMarked, wrongParts } from "../../lesson/tests/wrong_files.js";
import { faultyKit, pageFrom } from "./faulty_kit.js";
import { drop, goBack, pick, press, settled, type, withPlayground } from "./playground.js";

const input = readFileSync("testcases/input1.txt", "utf8");
const rightParts = [1, 2, 3].map((part) => readFileSync(`expected/input1_part${part}.txt`, "utf8"));
const named = (stem, parts = rightParts) =>
  Object.fromEntries(parts.map((text, i) => [`${stem}_part${i + 1}.txt`, text]));

async function assertShows(page, names, score) {
  assert.deepEqual(await page.locator("#places .held:visible").allTextContents(), names);
  const titles = await page.locator("#review-title:visible").allTextContents();
  assert.deepEqual(titles, score === undefined ? [] : [`Your files: ${score}/100`]);
}

test("the verdict is of the files that are shown, whatever their names", () =>
  withPlayground({}, async (page) => {
    const [one, two, three] = Object.keys(named("input1"));
    await drop(page, { "input1.txt": input, ...named("input1") });
    await assertShows(page, ["input1.txt", one, two, three], 100);
    await drop(page, { "input1_v2_part1.txt": "1 oops" });
    await assertShows(page, ["input1.txt", "input1_v2_part1.txt", two, three], 70);
    assert.match(await page.innerText("#review"), /input1_v2_part1.txt:1: error/);
    await drop(page, { "input1_graph.txt": rightParts[0] }, { answers: { _graph: "Part 1" } });
    await assertShows(page, ["input1.txt", "input1_graph.txt", two, three], 100);
    await drop(page, { "input1.txt": input, ...named("output") });
    await assertShows(page, ["input1.txt", ...Object.keys(named("output"))], 100);
    await drop(
      page,
      { "input1 (1).txt": input, ...named("input1") },
      { answers: { "(1)": "The input" } },
    );
    await assertShows(page, ["input1 (1).txt", one, two, three], 100);
    await press(page, `Remove ${two}`);
    await assertShows(page, ["input1 (1).txt", one, three], 60);
    await drop(page, { "input1.txt": "1 | | 2" });
    await assertShows(page, ["input1.txt", one, three]);
    await press(page, "Remove all");
    await assertShows(page, []);
  }));

test("a file goes to the place that it is put on, and two never share one", () =>
  withPlayground({}, async (page) => {
    const choosing = page.waitForEvent("filechooser");
    await press(page, "Check my files");
    await choosing;
    await drop(page, { "input1_part1.txt": rightParts[2] }, { on: '[data-place="3"]' });
    await assertShows(page, ["input1_part1.txt"], 30);
    const chooser = page.waitForEvent("filechooser");
    await press(page, "Part 2: choose");
    await (await chooser).setFiles(written("mine", rightParts[1]));
    await settled(page);
    await assertShows(page, ["mine", "input1_part1.txt"], 70);

    const rivals = { "a_part1.txt": "1", "b_part1.txt": rightParts[0] };
    await drop(page, rivals, { answers: { a_part1: "Part 1", b_part1: "Part 1" } });
    assert.match(
      await page.innerText("#file-advice"),
      /^Nothing was taken.*a_part1.txt and b_part1/,
    );
    await drop(page, { ...named("a"), ...named("b") });
    assert.match(await page.innerText("#file-advice"), /^None of the 6 files/);
    await drop(page, rivals, { answers: { a_part1: "Leave it out", b_part1: "Part 1" } });
    await assertShows(page, ["b_part1.txt", "mine", "input1_part1.txt"], 100);
  }));

test("files are judged against the formula above until their input comes, and Back restores both", () =>
  withPlayground({}, async (page) => {
    const parts = Object.keys(named("input1"));
    await type(page, "mine | yours");
    await drop(page, named("input1", wrongParts));
    assert.match(await page.innerText("#file-advice"), /judged against the formula above/);
    await pick(page, written("input1.txt", Buffer.from(`\uFEFF${input}`, "utf16le")));
    assert.equal(await page.inputValue("#formula"), input);
    await assertFaultsAreMarked(page);
    await press(page, "Random");
    await assertShows(page, []);
    await goBack(page);
    await assertShows(page, ["input1.txt", ...parts], 0);
    await goBack(page);
    await assertShows(page, parts, 0);
    assert.equal(await page.inputValue("#formula"), "mine | yours");
  }));

test("there is a verdict in practice, and with the graph alone", () =>
  withPlayground({ hash: "#step=0&view=graph" }, async (page) => {
    await drop(page, named("input1"));
    await assertShows(page, Object.keys(named("input1")), 100);
    await page.check("#practice");
    await drop(page, named("wrong", wrongParts));
    await assertShows(page, Object.keys(named("wrong")), 0);
    assert.match(await page.innerText("#review-panel"), /Untick Practice[^]*3 -> 2/);
  }));

test("check.py and twosat debug write a page that opens with the fault marked", async () => {
  const kit = faultyKit();
  for (const command of ["check.py", "debug"]) {
    const file = pageFrom(kit, command);
    assert.ok(readFileSync(file).length < 2000);
    await withPage(file, {}, async (page) => {
      await page.waitForURL(/kit%20%231\/playground.html#/);
      for (const visit of ["first", "reloaded"]) {
        await page.waitForSelector(".tag");
        assert.deepEqual(
          await page.locator(".node.current").getAttribute("data-node"),
          await page.getAttribute(".tag", "data-tag"),
          visit,
        );
        assert.equal(await page.locator("#places .held").count(), 4);
        assert.match(await page.innerText("#review"), /^✓ part 1[^]*✗ part 2[^]*is on no line/);
        assert.doesNotMatch(page.url(), /part1/);
        await page.reload();
      }
    });
  }
});

test("a link's files are judged by their bytes, and stay text", () => {
  const hash = "#name=%3Cimg%3E&formula=1%201%0A1%201%0A&part2=%3Cimg%3E&part3=%FF%FE1%00";
  return withPlayground({ hash }, async (page) => {
    await assertShows(page, ["<img>.txt", "<img>_part2.txt", "<img>_part3.txt"], 30);
    assert.equal(await page.locator("img").count(), 0);
  });
});

// Each of its two components of three literals is split over two lines.
const splitCycles = {
  hash: `#name=cycle&formula=${encodeURI("4 3\n1 -2\n2 4\n-4 -1\n")}&part2=${encodeURI("-3\n-2\n-1 4\n3\n-4\n1 2\n")}&step=19`,
};

test("the tags of a fault leave the arrowheads in sight", () =>
  withPlayground(splitCycles, async (page) => {
    await page.waitForSelector(".tag");
    const boxes = (selector) =>
      page.locator(selector).evaluateAll((all) => all.map((e) => e.getBoundingClientRect()));
    const [tags, heads] = [await boxes(".tag"), await boxes(".edge polygon")];
    assert.deepEqual([tags.length, heads.length], [6, 6]);
    for (const { left, right, top, bottom } of heads) {
      const [x, y] = [(left + right) / 2, (top + bottom) / 2];
      assert.ok(
        !tags.some((tag) => tag.left < x && x < tag.right && tag.top < y && y < tag.bottom),
      );
    }
  }));

test("no line of a verdict ends within an arrow", () =>
  withPlayground(splitCycles, async (page) => {
    const message = page.locator("#review p", { hasText: "->" });
    for (let width = 60; width < 260; width += 7) {
      const linesOfArrows = await message.evaluate((p, pixels) => {
        p.style.width = `${pixels}px`;
        const texts = document.createTreeWalker(p, NodeFilter.SHOW_TEXT);
        const [range, lines] = [new Range(), []];
        while (texts.nextNode()) {
          for (const { index } of texts.currentNode.data.matchAll(/->/g)) {
            range.setStart(texts.currentNode, index);
            range.setEnd(texts.currentNode, index + 2);
            lines.push(range.getClientRects().length);
          }
        }
        return lines;
      }, width);
      assert.deepEqual(linesOfArrows, [1, 1, 1, 1, 1, 1], `at ${width} pixels`);
    }
  }));

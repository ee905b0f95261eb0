import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { test } from "node:test";
import { folder, twosat, written } from "../../lesson/tests/browser.js";
import { pick, withPlayground } from "./playground.js";

const run = (...words) => spawnSync(twosat, words, { encoding: "utf8", maxBuffer: 1 << 26 }).stdout;

async function assertSameVerdicts(page, input, directory) {
  const { score, parts } = JSON.parse(run("check", input, "--dir", directory, "--json"));
  assert.equal(await page.textContent("#review-title"), `Your files: ${score}/100`);
  assert.deepEqual(
    await page.locator("#review p").allTextContents(),
    parts.filter(({ ok }) => !ok).map(({ message }) => message),
  );
  return score;
}

// The file with one of its numbers changed or left out.
function spoilt(text, seed) {
  const numbers = [...text.matchAll(/-?\d+/g)];
  const { index, 0: number } = numbers[(7 * seed) % numbers.length];
  return (
    text.slice(0, index) +
    ["", "0", "1", `${-number}`][seed % 4] +
    text.slice(index + number.length)
  );
}

test("100 seeded formulas get the command line's steps, marks and verdicts", () =>
  withPlayground({}, async (page) => {
    const scores = new Set();
    for (let seed = 1; seed <= 100; seed++) {
      const kind = ["random", "planted", "unsat", "random", "cycle"][seed % 5];
      const format = seed % 2 ? "dimacs" : "assignment";
      const algorithm = ["tarjan", "kosaraju", "gabow"][seed % 3];
      const size = `${2 + (seed % 7)}`;
      const input = written(
        "f.txt",
        run("generate", kind, "--variables", size, "--seed", seed, "--format", format),
      );
      execFileSync(resolve(twosat, "../project3"), [input], { cwd: folder, stdio: "ignore" });
      const parts = [1, 2, 3].map((part) => {
        const text = readFileSync(join(folder, `f_part${part}.txt`), "utf8");
        return written(`f_part${part}.txt`, (seed >> part) & 1 ? spoilt(text, seed + part) : text);
      });
      await page.selectOption("#algorithm-menu", algorithm);
      await pick(page, [input, ...parts]);

      const html = run("explain", input, "--algorithm", algorithm, "--dir", folder, "--html", "-");
      const expected = JSON.parse(/id="data"[^>]*>([^<]*)/.exec(html)[1]);
      const got = await page.evaluate(() => window.lastReading.explanation);
      // The two builds of Graphviz differ.
      for (const { lesson } of [expected, got]) lesson.graph = lesson.condensation = "a layout";
      assert.deepEqual(got, expected, `seed ${seed}`);
      scores.add(await assertSameVerdicts(page, input, folder));
    }
    assert.equal(scores.size, 6);
  }));

test("the kit's largest cases get the command line's verdicts", () =>
  withPlayground({}, async (page) => {
    const kit = join(folder, "kit");
    run("starter", kit);
    assert.ok(
      readFileSync(join(kit, "playground.html")).equals(readFileSync("build/playground.html")),
    );
    for (const [stem, score] of [
      ["input15", 100],
      ["input16", 60],
    ]) {
      const input = join(kit, "testcases", `${stem}.txt`);
      execFileSync("xz", ["--decompress", `${input}.xz`]);
      execFileSync(resolve(twosat, "../project3"), [input], { cwd: join(kit, "expected") });
      const parts = [1, 2, 3].map((part) => join(kit, "expected", `${stem}_part${part}.txt`));
      if (score < 100)
        written(`kit/expected/${stem}_part2.txt`, spoilt(readFileSync(parts[1], "utf8"), 3));
      await pick(page, [input, ...parts]);
      assert.equal(await assertSameVerdicts(page, input, join(kit, "expected")), score);
    }
  }));

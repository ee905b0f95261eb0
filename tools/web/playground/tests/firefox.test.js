// The main jobs in a second browser. Playwright needs a Firefox of its own making, so Puppeteer
// drives the system's.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { resolve } from "node:path";
import { after, before, test } from "node:test";
import { pathToFileURL } from "node:url";
import { launch } from "puppeteer-core";
import { faultyKit, pageFrom } from "./faulty_kit.js";

let browser;

before(async () => {
  const executablePath = execFileSync(
    "sh",
    ["-c", "command -v firefox-esr || command -v firefox"],
    { encoding: "utf8" },
  ).trim();
  browser = await launch({
    browser: "firefox",
    executablePath,
    defaultViewport: { width: 1366, height: 768 },
  });
});
after(() => browser.close());

async function open(hash, file = "build/playground.html") {
  const page = await browser.newPage();
  await page.goto(pathToFileURL(file) + hash);
  return page;
}

const shows = (page, selector, text) =>
  page.waitForFunction(
    (where, wanted) => {
      const found = document.querySelector(where);
      return (found?.value || found?.textContent)?.includes(wanted);
    },
    { polling: 50 },
    selector,
    text,
  );

test("the opening, an exercise and its lesson work in Firefox, and a second tab has the answer", async () => {
  const page = await open("");
  await page.click("#scene-actions .primary");
  await page.waitForSelector("#arrows svg");
  await page.click("#switches button:nth-child(2)");
  assert.equal((await page.$$("#arrows .edge.current")).length, 3);

  await page.click("[data-view=exercises]");
  await page.type("#attempt", "lamp -> (switch & power)");
  await page.click("#check-attempt");
  await page.waitForSelector("#verdict .right");

  await page.click("#run-attempt");
  await page.waitForSelector("#canvas svg");
  await page.focus("#speed");
  await page.keyboard.press("ArrowRight");
  assert.match(await page.$eval("#position", ({ textContent }) => textContent), /^step 1 /);
  assert.equal(await page.$eval("#speed", ({ value }) => value), "2200");

  const second = await open("#exercise=1");
  await shows(second, "#attempt", "lamp -> (switch & power)");
  await shows(second, "#exercise-list", "1 ✓");
});

test("a typed formula, its step and its settings come back in Firefox", async () => {
  const page = await open("#formula=&step=0");
  await page.type("#formula", "a -> b");
  await shows(page, "#status", "2 variables");
  await page.click('[data-stage="2"]');
  await page.click("#iterative");
  const step = await page.$eval("#position", ({ textContent }) => textContent);
  for (const undo of [() => page.evaluate(() => history.back()), () => page.click("#restore")]) {
    await page.select("#example-menu", "The weather");
    await shows(page, "#clauses", "picnic");
    await undo();
    await shows(page, "#position", step);
  }
  await page.click("[data-view=why]");
  await page.reload();
  await page.click("#why-origin button");
  await shows(page, "#position", step);
  await shows(page, "#code", "while path is not empty");
  assert.equal(await page.$eval("#formula", ({ value }) => value), "a -> b");
});

test("check.py's page and chosen files get their verdicts in Firefox", async () => {
  const page = await open("", pageFrom(faultyKit(), "check.py"));
  await page.waitForSelector(".tag");
  await page.reload();
  await shows(page, "#review", "is on no line");
  const paths = ["testcases/input1.txt", ...[1, 2, 3].map((n) => `expected/input1_part${n}.txt`)];
  await (await page.$("#file-picker")).uploadFile(...paths.map((path) => resolve(path)));
  await shows(page, "#review-title", "100/100");
  assert.equal((await page.$$(".tag")).length, 0);
});

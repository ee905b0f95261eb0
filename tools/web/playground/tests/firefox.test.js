// A short walk through the page in a second browser. Playwright needs a Firefox of its own making,
// so Puppeteer drives the system's.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { launch } from "puppeteer-core";

test("the opening, the lesson and an exercise work in Firefox", async () => {
  const executablePath = execFileSync(
    "sh",
    ["-c", "command -v firefox-esr || command -v firefox"],
    { encoding: "utf8" },
  ).trim();
  const browser = await launch({
    browser: "firefox",
    executablePath,
    defaultViewport: { width: 1366, height: 768 },
  });
  try {
    const page = await browser.newPage();
    await page.goto(`${pathToFileURL("build/playground.html")}`);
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
  } finally {
    await browser.close();
  }
});

// Opens our pages in Chromium, from disk and with no network.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before } from "node:test";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

export const folder = mkdtempSync(join(tmpdir(), "twosat-"));
export const twosat = join(process.env.TWOSAT_BIN ?? ".", "twosat");
let browser;

before(async () => {
  const executablePath =
    process.env.CHROMIUM ??
    execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim();
  browser = await chromium.launch({ executablePath, args: ["--disable-background-networking"] });
});

after(async () => {
  await browser.close();
  rmSync(folder, { recursive: true });
});

// The path of a new file in the scratch folder.
export function written(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

// Runs `check` on the page, which must log nothing and load nothing.
export async function withPage(file, { hash = "", ...options }, check) {
  const viewport = { width: 1366, height: 768 };
  const context = await browser.newContext({ viewport, offline: true, ...options });
  const page = await context.newPage();
  const problems = [];
  page.on("console", (message) => problems.push(message.text()));
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("request", (request) => {
    if (!request.isNavigationRequest() && !/^(blob|data):/.test(request.url()))
      problems.push(request.url());
  });
  try {
    await page.goto(pathToFileURL(file) + hash);
    await check(page);
  } finally {
    await context.close();
  }
  assert.deepEqual(problems, []);
}

// `check` also gets the page's data.
export function withLesson(input, { algorithm = "tarjan", flags = [], ...options }, check) {
  const file = join(folder, "lesson.html");
  execFileSync(twosat, ["explain", input, "--algorithm", algorithm, "--html", file, ...flags]);
  return withPage(file, options, async (page) =>
    check(page, JSON.parse(await page.textContent("#data")).lesson),
  );
}

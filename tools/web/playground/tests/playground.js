// Opens build/playground.html and works it.
import assert from "node:assert/strict";
import { withPage } from "../../lesson/tests/browser.js";

export const settled = (page) => page.waitForSelector('body[aria-busy="false"]');

// The engine's last answer stays in `lastReading`, for tests to compare.
export function withPlayground(options, check) {
  return withPage("build/playground.html", { hash: "#step=0", ...options }, async (page) => {
    await settled(page);
    await page.evaluate(() => {
      const Channel = MessageChannel;
      window.MessageChannel = function () {
        const channel = new Channel();
        channel.port1.addEventListener("message", ({ data }) => (window.lastReading = data));
        return channel;
      };
    });
    await check(page);
  });
}

// With axe-core's source already in the page.
export async function audit(page, state) {
  const { violations } = await page.evaluate(() => window.axe.run());
  const found = violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.target)}`);
  assert.deepEqual(found, [], state);
  assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), state);
}

export const SCREENS = [
  { colorScheme: "light", viewport: { width: 1366, height: 768 } },
  { colorScheme: "dark", viewport: { width: 390, height: 844 } },
];

export async function press(page, name) {
  await page.getByRole("button", { name }).click();
  await page.waitForSelector('body:not([aria-busy="true"])');
}

export async function goBack(page) {
  await page.goBack();
  await settled(page);
}

export const stepOf = async (page) => Number(await page.inputValue("#scrubber"));

export async function type(page, formula) {
  await page.fill("#formula", formula);
  await settled(page);
}

// `files` maps names to texts. `answers` are the buttons to press when the page asks about a file.
export async function drop(page, files, { answers = {}, on = "#story" } = {}) {
  const dataTransfer = await page.evaluateHandle((texts) => {
    const transfer = new DataTransfer();
    for (const [name, text] of Object.entries(texts)) transfer.items.add(new File([text], name));
    return transfer;
  }, files);
  await page.dispatchEvent(on, "drop", { dataTransfer });
  for (const [name, answer] of Object.entries(answers)) {
    await page.getByRole("heading", { name }).waitFor();
    await page.locator("#which-file").getByRole("button", { name: answer }).press("Enter");
  }
  await settled(page);
}

export async function pick(page, paths) {
  await page.setInputFiles("#file-picker", paths);
  await settled(page);
}

// Opens build/playground.html and works it.
import { withPage } from "../../explain/page/tests/browser.js";

export const settled = (page) => page.waitForSelector('body[aria-busy="false"]');

// The engine's last answer stays in `lastReading`, for tests to compare.
export function withPlayground(options, check) {
  return withPage("build/playground.html", options, async (page) => {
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

export async function type(page, formula) {
  await page.fill("#formula", formula);
  await settled(page);
}

// `files` maps names to texts.
export async function drop(page, files) {
  const dataTransfer = await page.evaluateHandle((texts) => {
    const transfer = new DataTransfer();
    for (const [name, text] of Object.entries(texts)) transfer.items.add(new File([text], name));
    return transfer;
  }, files);
  await page.dispatchEvent("#story", "drop", { dataTransfer });
  await settled(page);
}

export async function pick(page, paths) {
  await page.setInputFiles("#file-picker", paths);
  await settled(page);
}

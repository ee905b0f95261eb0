// Answers questions on the page as a student does.

export const node = (page, literal) => page.locator(`[data-node="${literal}"]`);

export async function give(page, { task }, answer) {
  if (task === "type") {
    await page.keyboard.type(`${answer}\n`);
  } else if (answer.length === 0) {
    await page.getByRole("button", { name: /None completes|can be made true/ }).click();
  } else {
    for (const literal of task === "pick" ? [answer[0]] : answer.flat())
      await node(page, literal).click();
    if (task !== "pick") await page.getByRole("button", { name: "Check", exact: true }).click();
  }
}

// From step 0 to the end. `answerTo` gets each question and its step.
export async function practise(page, steps, answerTo) {
  await page.check("#practice");
  for (const [position, { question }] of [...steps.entries()].slice(1)) {
    await page.keyboard.press("PageDown");
    if (question) await give(page, question, await answerTo(question, position));
  }
}

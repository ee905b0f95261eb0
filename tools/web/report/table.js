// Sorts and searches the table of students in the grader's report.
const section = /** @type {HTMLElement} */ (document.getElementById("class"));
const body = /** @type {HTMLTableSectionElement} */ (section.querySelector("tbody"));
const search = /** @type {HTMLInputElement} */ (section.querySelector("input"));
const count = /** @type {HTMLOutputElement} */ (section.querySelector("output"));
const headings = [...section.querySelectorAll("thead th")];
const rows = [...body.rows];
const collator = new Intl.Collator(undefined, { numeric: true });

/**
 * Letter case and accents do not count in a search.
 * @param {string} text
 */
function plain(text) {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}

function showMatches() {
  const words = plain(search.value).split(/\s+/);
  for (const row of rows) {
    const texts = [row.dataset.submission, ...[...row.cells].map((cell) => cell.textContent)];
    const text = plain(texts.join(" "));
    row.hidden = !words.every((word) => text.includes(word));
  }
  count.value = `${rows.filter((row) => !row.hidden).length} of ${rows.length}`;
}

/**
 * Empty cells come last in both directions.
 * @param {Element} heading
 * @param {number} column
 */
function sortBy(heading, column) {
  const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  for (const other of headings) other.removeAttribute("aria-sort");
  heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
  rows.sort((one, other) => {
    const [a, b] = [one, other].map((row) => row.cells[column].textContent ?? "");
    if (!a || !b) return Number(!a) - Number(!b);
    const isNumber = heading.classList.contains("number");
    return sign * (isNumber ? parseFloat(a) - parseFloat(b) : collator.compare(a, b));
  });
  body.append(...rows);
}

headings.forEach((heading, column) => {
  heading.querySelector("button")?.addEventListener("click", () => sortBy(heading, column));
});
search.addEventListener("input", showMatches);
showMatches();

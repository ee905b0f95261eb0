// The panels beside the picture.
import { byId, element, reveal } from "./dom.js";
import { fileSoFar } from "./lesson.js";
import { listingFor } from "./pseudocode.js";
/** @import { Column, Lesson, State } from "./lesson.js" */

/** Text that may wrap between the pieces. @param {string[]} pieces @returns {(string | Node)[]} */
function breakable(pieces) {
  return pieces.flatMap((piece) => [piece, element("wbr", "")]);
}

/** @param {Lesson} lesson @param {State} state @returns {void} */
function showCode(lesson, { step }) {
  for (const id of ["recursive", "iterative"]) byId(id).hidden = step.stage !== 2;
  const iterative = byId("iterative").ariaPressed === "true";
  const lines = listingFor(lesson.algorithm, step.stage, iterative).map(([text, ...keys]) => {
    const line = element("li", keys.includes(step.line) ? "lit" : "", text);
    // A line that wraps hangs below its own indentation.
    line.style.paddingLeft = `${text.search(/\S/) + 2.5}ch`;
    return line;
  });
  byId("code").replaceChildren(...lines);
}

/** @param {Lesson} lesson @param {State} state @returns {void} */
function showSearch(lesson, { step, rows, outcome }) {
  /** @type {(literals: number[], roots?: number[]) => HTMLElement[]} */
  const chips = (literals, roots = []) =>
    literals.map((literal) =>
      element("span", roots.includes(literal) ? "root" : "", lesson.literals[literal].name),
    );
  /** @type {[string, HTMLElement[]][]} */
  const lists = [];
  if (step.stage === 2) {
    lists.push(["Path", chips(step.path)]);
    const stack = chips(step.stack, step.roots);
    // Only Kosaraju's list keeps a literal that has its component.
    step.stack.forEach((literal, i) =>
      stack[i].classList.toggle("collected", rows[literal].component !== undefined),
    );
    lists.push([lesson.algorithm === "kosaraju" ? "Finished" : "Stack", stack]);
    if (lesson.algorithm === "gabow") lists.push(["Roots", chips(step.roots)]);
  } else if (outcome === "satisfiable") {
    const current = step.literals.map((literal) => rows[literal].component);
    const order = lesson.components.map(({ name }, i) =>
      element("span", current.includes(i) ? "lit" : "", name),
    );
    lists.push(["Topological order", order.reverse()]);
  }
  byId("state-panel").hidden = lists.length === 0;
  byId("state").replaceChildren(
    ...lists.flatMap(([title, items]) => [
      element("dt", "", title),
      element("dd", "", ...(items.length ? items : ["empty"])),
    ]),
  );
  for (const list of byId("state").querySelectorAll("dd")) {
    list.tabIndex = 0;
    reveal(list, [...list.querySelectorAll(step.stage === 2 ? ":not(.collected)" : ".lit")].at(-1));
  }
}

/** @param {Lesson} lesson @param {State} state @returns {void} */
function showTable(lesson, { step, rows }) {
  /** @type {Record<string, Column[]>} */
  const searchColumns = { tarjan: ["index", "low"], gabow: ["index"], kosaraju: ["finish"] };
  /** @type {Column[]} */
  const columns =
    step.stage === 2 ? [...searchColumns[lesson.algorithm], "component"] : ["component", "value"];
  const titles = {
    index: "index",
    low: "low-link",
    finish: "finished",
    component: "comp.",
    value: "value",
  };
  const named = lesson.literals.some(({ name, number }) => number > 0 && name !== `x${number}`);
  if (step.stage === 1) columns.length = 0;

  const body = lesson.literals
    .map((literal, position) => ({ ...literal, position }))
    .sort((a, b) => a.number - b.number)
    .map(({ lines, number, position }) => {
      const cells = columns.map((column) => {
        const value = rows[position][column];
        if (column !== "component" || value === undefined)
          return element("td", "", `${value ?? "·"}`);
        const cell = element("td", "coloured", lesson.components[value].name);
        cell.style.background = lesson.components[value].colour;
        return cell;
      });
      if (named) cells.unshift(element("td", "", `${number}`));
      return element(
        "tr",
        step.literals.includes(position) ? "lit" : "",
        element("th", "", ...breakable(lines)),
        ...cells,
      );
    });
  const head = ["literal", ...(named ? ["no."] : []), ...columns.map((column) => titles[column])];
  const table = byId("table");
  table.replaceChildren(
    element("thead", "", element("tr", "", ...head.map((title) => element("th", "", title)))),
    element("tbody", "", ...body),
  );
  byId("table-panel").hidden = head.length === 1;
  reveal(table.parentElement, table.querySelector(".lit"));
}

/** @param {Lesson} lesson @param {State} state @returns {void} */
function showFile(lesson, state) {
  const file = byId("file");
  byId("file-name").replaceChildren(
    ...breakable(lesson.files[state.step.stage - 1].name.split(/(?=_part)/)),
  );
  file.classList.toggle("values", state.step.stage === 3);
  file.replaceChildren(
    ...fileSoFar(lesson, state).map(([line, changed]) =>
      element("span", changed ? "lit" : "", `${line}\n`),
    ),
  );
  reveal(file, file.querySelector(".lit"));
}

/** @param {State} state @returns {void} */
function markClauses({ step, clausesAdded }) {
  const list = byId("clauses");
  list.querySelectorAll("button").forEach((button, clause) => {
    button.classList.toggle("lit", clause === step.clause);
    button.classList.toggle("waiting", clause >= clausesAdded);
  });
  reveal(list, list.querySelector(".lit"));
}

/** @param {Lesson} lesson @param {State} state @returns {void} */
export function showPanels(lesson, state) {
  showCode(lesson, state);
  showSearch(lesson, state);
  showTable(lesson, state);
  showFile(lesson, state);
  markClauses(state);
}

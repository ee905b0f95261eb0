// The formula's text, with numbered lines and each complaint marked at its place. The numbers and
// the marks belong to an invisible copy of the text that lies behind the field.
import { byId, element, reveal } from "../lesson/dom.js";
/** @import { Diagnostic } from "./engine.js" */

// A copy of more lines than this would make typing slow.
const MOST_LINES = 3000;

export const formulaField = /** @type {HTMLTextAreaElement} */ (byId("formula"));

/** @param {Diagnostic} diagnostic @returns {number | null} counted in characters, from 1 */
function columnOf({ cause }) {
  const column = /^column (\d+): /.exec(cause);
  return column && Number(column[1]);
}

/** @param {Diagnostic} diagnostic @returns {string} */
export function placeAndCause(diagnostic) {
  const { line, cause } = diagnostic;
  return line === 0 ? cause : `line ${line}${columnOf(diagnostic) === null ? ":" : ","} ${cause}`;
}

/** @param {string} line @param {Diagnostic | undefined} diagnostic @returns {(string | Node)[]} */
function marked(line, diagnostic) {
  if (!diagnostic) return [line];
  const column = columnOf(diagnostic);
  const before = column === null ? "" : [...line].slice(0, column - 1).join("");
  const rest = line.slice(before.length);
  const fault = column === null ? rest : (/^[\p{L}\p{N}_]+|^./u.exec(rest)?.[0] ?? "");
  return [before, element("mark", "", fault || " "), rest.slice(fault.length)];
}

/** @param {Diagnostic[]} diagnostics @returns {void} */
export function showLines(diagnostics) {
  const lines = formulaField.value.split("\n", MOST_LINES + 1);
  const copied = lines.length > MOST_LINES ? [] : lines;
  byId("editor").classList.toggle("plain", copied.length === 0);
  byId("lines").replaceChildren(
    ...copied.map((text, i) =>
      element(
        "div",
        "",
        ...marked(
          text,
          diagnostics.find(({ line }) => line === i + 1),
        ),
      ),
    ),
  );
}

/** @param {string} status @param {Diagnostic[]} diagnostics @param {"error" | "warning"} kind @returns {void} */
export function showDiagnostics(status, diagnostics, kind) {
  showLines(diagnostics);
  byId("editor").dataset.kind = kind;
  formulaField.ariaInvalid = `${kind === "error"}`;
  byId("status").replaceChildren(
    ...diagnostics.map((diagnostic) =>
      element("p", kind, element("strong", "", `${kind}: `), placeAndCause(diagnostic)),
    ),
    element("p", "", status),
  );
  if (document.activeElement !== formulaField)
    reveal(byId("editor"), byId("lines").querySelector("mark"));
}

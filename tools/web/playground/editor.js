// A field for clauses, with numbered lines and each complaint marked at its place. The numbers and
// the marks belong to an invisible copy of the text that lies behind the field.
import { element, reveal } from "../lesson/dom.js";
/** @import { Diagnostic } from "./engine.js" */

// A copy of more lines than this would make typing slow.
const MOST_LINES = 3000;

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

/**
 * Call it whenever the field's text has changed.
 * @param {HTMLTextAreaElement} field @param {Diagnostic[]} [diagnostics]
 * @param {"error" | "warning"} [kind] @returns {void}
 */
export function showLines(field, diagnostics = [], kind = "warning") {
  const [editor, copy] = /** @type {HTMLElement[]} */ ([
    field.parentElement,
    field.previousElementSibling,
  ]);
  const lines = field.value.split("\n", MOST_LINES + 1);
  const copied = lines.length > MOST_LINES ? [] : lines;
  editor.classList.toggle("plain", copied.length === 0);
  editor.dataset.kind = kind;
  field.ariaInvalid = `${kind === "error"}`;
  copy.replaceChildren(
    ...copied.map((text, i) => {
      const diagnostic = diagnostics.find(({ line }) => line === i + 1);
      return element("div", "", ...marked(text, diagnostic));
    }),
  );
  if (document.activeElement !== field) reveal(editor, copy.querySelector("mark"));
}

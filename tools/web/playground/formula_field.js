// The full view's formula. When the page puts another in place of one that the student typed, a
// button and Ctrl+Z bring that back.
import { byId, element } from "../lesson/dom.js";
import { placeAndCause, showLines } from "./editor.js";
import { EXAMPLES } from "./examples.js";
import { recall, remember } from "./storage.js";
/** @import { Diagnostic } from "./engine.js" */

export const formulaField = /** @type {HTMLTextAreaElement} */ (byId("formula"));

/** @type {string | null} what the page last put in the field; null if the student's own is there */
let supplied = recall("formula", "") === "" ? EXAMPLES[0].text : null;
/** Whether the student has typed since then. */
let isEdited = supplied === null;
let displaced = "";

/** @param {string} text @returns {void} */
export function setFormula(text) {
  const before = formulaField.value;
  formulaField.value = text;
  if (formulaField.value === before) return;
  const isOwn = text === displaced && text !== "";
  if (isOwn) remember("formula", text);
  if (isEdited && before !== "") displaced = before;
  else if (isOwn) displaced = "";
  isEdited = isOwn;
  supplied = isOwn ? null : formulaField.value;
  byId("restore").hidden = displaced === "";
  showLines(formulaField);
}

/** @param {string} status @param {Diagnostic[]} diagnostics @param {"error" | "warning"} kind @returns {void} */
export function showDiagnostics(status, diagnostics, kind) {
  showLines(formulaField, diagnostics, kind);
  byId("status").replaceChildren(
    ...diagnostics.map((diagnostic) =>
      element("p", kind, element("strong", "", `${kind}: `), placeAndCause(diagnostic)),
    ),
    element("p", "", status),
  );
}

/** @param {(formula: string) => void} restore @returns {void} */
export function onRestore(restore) {
  byId("restore").addEventListener("click", () => restore(displaced));
  document.addEventListener("keydown", (event) => {
    const isUndo = (event.ctrlKey || event.metaKey) && !event.shiftKey && /^z$/i.test(event.key);
    // Until the field is as the page left it, the browser has typing to undo.
    if (!isUndo || !byId("restore").offsetParent || formulaField.value !== supplied) return;
    event.preventDefault();
    restore(displaced);
  });
}

formulaField.addEventListener("input", () => {
  isEdited = true;
  remember("formula", formulaField.value);
  showLines(formulaField);
});
formulaField.value = supplied ?? recall("formula", "");
showLines(formulaField);

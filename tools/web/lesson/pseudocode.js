// Each line is its text and then the keys of the steps that light it.

/** @typedef {string[][]} Listing */

/** @type {Listing} */
const graphCode = [
  ["make a vertex for each literal", "start"],
  ["for each clause (a ∨ b):"],
  ["  add the edges ¬a → b and ¬b → a", "clause"],
  ["write each literal with its successors", "write"],
];

/** @type {Record<string, Listing>} */
const searchCode = {
  tarjan: [
    ["for each unvisited v: visit(v); then write", "start", "write"],
    ["visit(v): index[v] = low[v] = next; push v", "root"],
    ["  for each edge v → w:"],
    ["    if w is unvisited: visit(w)", "tree"],
    ["      then low[v] = min(low[v], low[w])", "return"],
    ["    if w is on the stack: low[v] = min(low[v], index[w])", "onstack"],
    ["    if w is in a component: do nothing", "finished"],
    ["  if low[v] = index[v]:", "test"],
    ["    pop down to v: a component", "component"],
  ],
  gabow: [
    ["for each unvisited v: visit(v); then write", "start", "write"],
    ["visit(v): index[v] = next; push v on stack and roots", "root"],
    ["  for each edge v → w:"],
    ["    if w is unvisited: visit(w)", "tree"],
    ["    if w is on the stack: pop roots with index > index[w]", "onstack"],
    ["    if w is in a component: do nothing", "finished"],
    ["  if v is the top root:", "test"],
    ["    pop it, and the stack down to v: a component", "component"],
  ],
  kosaraju: [
    ["search twice; then write", "start", "write"],
    ["1. for each unvisited v: visit(v)", "root"],
    ["   visit(v): for each edge v → w: visit(w) if unvisited", "tree"],
    ["     append v to the finished list", "finish"],
    ["2. for each v, from the last finished to the first:", "second"],
    ["     if v has no component: collect(v)", "collect"],
    ["       all that was collected is a component", "component"],
    ["   collect(v): for each edge u → v: collect(u) if new", "backwards"],
    ["     go back", "leave"],
  ],
};

/** @type {Listing} */
const assignmentCode = [
  ["for each variable x:", "start"],
  ["  if x and ¬x share a component:", "conflict"],
  ["    x leads to ¬x, so x cannot be true", "there"],
  ["    ¬x leads to x, so x cannot be false", "back"],
  ["    write -1 and stop", "none"],
  ["for each component C, in topological order:", "order"],
  ["  if its negations come later: C is false", "false"],
  ["  otherwise: C is true", "true"],
  ["check each clause, and write the values", "check", "write"],
];

/** @param {string} algorithm @param {number} stage @returns {Listing} */
export function listingFor(algorithm, stage) {
  return [graphCode, searchCode[algorithm], assignmentCode][stage - 1];
}

// Each line is its text and then the keys of the steps that light it.

/** @typedef {string[][]} Listing */

/** @type {Listing} */
const graphCode = [
  ["make a vertex for each literal", "start"],
  ["for each clause (a ∨ b):"],
  ["  add the edges ¬a → b and ¬b → a", "clause"],
  ["write each literal with its successors", "write"],
];

/** @type {Listing} */
const tarjanEnter = [
  ["procedure enter(v):"],
  ["  counter += 1; index[v] = low[v] = counter"],
  ["  push v on stack; onStack[v] = true"],
];

/** @type {Listing} */
const gabowEnter = [
  ["procedure enter(v):"],
  ["  counter += 1; index[v] = counter"],
  ["  push v on stack and on roots; onStack[v] = true"],
];

/**
 * Each algorithm has a recursive and an iterative form, which take the same steps.
 * @type {Record<string, {recursive: Listing, iterative: Listing}>}
 */
const searchCode = {
  tarjan: {
    recursive: [
      ["counter = 0; every index is 0; stack is empty", "start"],
      ["for each literal r: if index[r] = 0: visit(r)", "root"],
      ["write the components, the last one first", "write"],
      ["procedure visit(v):"],
      ["  enter(v)"],
      ["  for each successor w of v:"],
      ["    if index[w] = 0: visit(w)", "tree"],
      ["      low[v] = min(low[v], low[w])", "return"],
      ["    else if onStack[w]: low[v] = min(low[v], index[w])", "onstack"],
      ["    else: do nothing", "finished"],
      ["  if low[v] = index[v]:", "test"],
      ["    pop stack down to v, clearing onStack: a component", "component"],
      ...tarjanEnter,
    ],
    iterative: [
      ["counter = 0; every index and next is 0; stack is empty", "start"],
      ["for each literal r: if index[r] = 0:"],
      ["  enter(r); path = [r]", "root"],
      ["  while path is not empty: v = top of path"],
      ["    if next[v] < number of successors of v:"],
      ["      w = successors[v][next[v]]; next[v] += 1"],
      ["      if index[w] = 0: enter(w); push w on path", "tree"],
      ["      else if onStack[w]: low[v] = min(low[v], index[w])", "onstack"],
      ["      else: do nothing", "finished"],
      ["    else: pop v from path"],
      ["      if low[v] = index[v]:", "test"],
      ["        pop stack down to v, clearing onStack: a component", "component"],
      ["      if path has a top u: low[u] = min(low[u], low[v])", "return"],
      ["write the components, the last one first", "write"],
      ...tarjanEnter,
    ],
  },
  gabow: {
    recursive: [
      ["counter = 0; every index is 0; stack and roots are empty", "start"],
      ["for each literal r: if index[r] = 0: visit(r)", "root"],
      ["write the components, the last one first", "write"],
      ["procedure visit(v):"],
      ["  enter(v)"],
      ["  for each successor w of v:"],
      ["    if index[w] = 0: visit(w)", "tree"],
      ["    else if onStack[w]: pop roots with index > index[w]", "onstack"],
      ["    else: do nothing", "finished"],
      ["  if v is the top of roots: pop it", "test"],
      ["    pop stack down to v, clearing onStack: a component", "component"],
      ...gabowEnter,
    ],
    iterative: [
      ["counter = 0; every index and next is 0; stack and roots are empty", "start"],
      ["for each literal r: if index[r] = 0:"],
      ["  enter(r); path = [r]", "root"],
      ["  while path is not empty: v = top of path"],
      ["    if next[v] < number of successors of v:"],
      ["      w = successors[v][next[v]]; next[v] += 1"],
      ["      if index[w] = 0: enter(w); push w on path", "tree"],
      ["      else if onStack[w]: pop roots with index > index[w]", "onstack"],
      ["      else: do nothing", "finished"],
      ["    else: pop v from path"],
      ["      if v is the top of roots: pop it", "test"],
      ["        pop stack down to v, clearing onStack: a component", "component"],
      ["write the components, the last one first", "write"],
      ...gabowEnter,
    ],
  },
  kosaraju: {
    recursive: [
      ["no literal is visited or collected; finished is empty", "start"],
      ["for each literal r: if r is not visited: visit(r)", "root"],
      ["for each r in finished, from the last to the first:", "second"],
      ["  if r is not collected: collect(r)", "collect"],
      ["    what that collected is a component", "component"],
      ["write the components, the first one first", "write"],
      ["procedure visit(v):"],
      ["  mark v visited"],
      ["  for each edge v → w: if w is not visited: visit(w)", "tree"],
      ["  append v to finished", "finish"],
      ["procedure collect(v):"],
      ["  mark v collected"],
      ["  for each edge u → v: if u is not collected: collect(u)", "backwards"],
      ["  return", "leave"],
    ],
    iterative: [
      ["no literal is visited or collected; finished is empty", "start"],
      ["for each literal r: if r is not visited:"],
      ["  mark r visited; path = [r]", "root"],
      ["  while path is not empty: v = top of path"],
      ["    if v has an edge v → w that it has not tried:"],
      ["      if w is not visited: mark it; push w on path", "tree"],
      ["    else: pop v from path; append v to finished", "finish"],
      ["for each r in finished, from the last to the first:", "second"],
      ["  if r is not collected: mark it; path = [r]", "collect"],
      ["    while path is not empty: v = top of path"],
      ["      if v has an edge u → v that it has not tried:"],
      ["        if u is not collected: mark it; push u on path", "backwards"],
      ["      else: pop v from path", "leave"],
      ["    what that collected is a component", "component"],
      ["write the components, the first one first", "write"],
    ],
  },
};

/** @type {Listing} */
const assignmentCode = [
  ["for each variable x:", "start"],
  ["  if x and ¬x share a component:", "conflict"],
  ["    x leads to ¬x, so x cannot be true", "there"],
  ["    ¬x leads to x, so x cannot be false", "back"],
  ["    write -1 and stop", "none"],
  ["for each component C, in the order of part 2:", "order"],
  ["  if its negations come later: C is false", "false"],
  ["  otherwise: C is true", "true"],
  ["check each clause, and write the values", "check", "write"],
];

/** @param {string} algorithm @param {number} stage @param {boolean} iterative @returns {Listing} */
export function listingFor(algorithm, stage, iterative) {
  const search = searchCode[algorithm][iterative ? "iterative" : "recursive"];
  return [graphCode, search, assignmentCode][stage - 1];
}

// The runs behind "Why?", against the definitions.
import assert from "node:assert/strict";
import { test } from "node:test";
import { partingOf, runStages } from "../broken_runs.js";
import { smallestExample } from "../smallest_examples.js";

function areTheComponents({ variables, clauses }, { components }) {
  const literals = [...Array(2 * variables).keys()];
  const reached = literals.map((start) => {
    const found = new Set([start]);
    for (const from of found) {
      for (const [a, b] of clauses) {
        if (from === (a ^ 1)) found.add(b);
        if (from === (b ^ 1)) found.add(a);
      }
    }
    return found;
  });
  const areTogether = (a, b) => components.some((all) => all.includes(a) && all.includes(b));
  return literals.every((a) =>
    literals.every((b) => areTogether(a, b) === (reached[a].has(b) && reached[b].has(a))),
  );
}

const isModel = ({ clauses }, { values }) =>
  clauses.every((clause) => clause.some((literal) => values[literal >> 1] === (literal % 2 === 0)));
const run = ({ variables, clauses }, without) => runStages(variables, clauses, without);

test("each example is solved with its rule, and really fails without it", () => {
  for (const rule of ["stack", "parent", "roots", "later"]) {
    const example = smallestExample(rule);
    const [right, broken] = [null, rule].map((without) => run(example, without).at(-1));
    assert.ok(areTheComponents(example, right) && isModel(example, right), rule);
    assert.equal((rule === "later" ? isModel : areTheComponents)(example, broken), false, rule);
  }
});

test("low[w] for index[w] changes low-links, but never the components", () => {
  const example = smallestExample("index");
  const [right, changed] = [null, "index"].map((without) => run(example, without));
  assert.equal(right[partingOf(right, changed)].event, "edge");
  assert.notDeepEqual(right.at(-1).low, changed.at(-1).low);

  let seed = 1;
  const below = (bound) => (seed = (seed * 48271) % 2147483647) % bound;
  for (let round = 0; round < 2000; round++) {
    const clauses = Array.from({ length: below(14) }, () => [below(12), below(12)]);
    for (const without of [null, "index"])
      assert.ok(
        areTheComponents({ variables: 6, clauses }, run({ variables: 6, clauses }, without).at(-1)),
      );
  }
});

// The exercises' files and their judge, without a browser.
import assert from "node:assert/strict";
import { test } from "node:test";
import { allowedBy } from "../answer.js";
import { counterexample, obstacle } from "../judge.js";
import { stories } from "./stories.js";

// Apart from story.js: a clause such as "!a | b" is JavaScript too.
function worldsOf({ variables, rules }) {
  const names = Object.keys(variables);
  return [...Array(2 ** names.length).keys()].map((bits) => {
    const values = names.map((_, i) => (bits >> i) % 2 === 1);
    const holds = (clause) =>
      Boolean(eval(clause.replace(/\w+/g, (name) => values[names.indexOf(name)])));
    const phrases = Object.values(variables).map((pair, i) => pair[values[i] ? 0 : 1]);
    return { values, phrases, kept: rules.map(({ clauses }) => clauses.every(holds)) };
  });
}
const allows = (literals, { values }) => literals.some((x) => values[Math.abs(x) - 1] === x > 0);
const attemptOf = (written, helpers = []) => ({
  helpers,
  expressions: written.map(({ line, literals }) => ({ line, terms: [...literals, "or"] })),
});
const isModel = ({ kept }) => kept.every(Boolean);

function allClauses({ variables }) {
  const literals = Object.keys(variables).flatMap((_, i) => [i + 1, -i - 1]);
  return literals.flatMap((a) => literals.map((b) => [a, b]));
}

test("all the clauses that follow from a story are accepted, unless it has an obstacle", () => {
  const impossible = stories.filter((story) => {
    const models = worldsOf(story).filter(isModel);
    const implied = allClauses(story).filter((clause) =>
      models.every((world) => allows(clause, world)),
    );
    const wrong = counterexample(
      story,
      attemptOf(implied.map((literals) => ({ line: 1, literals }))),
    );
    assert.equal(wrong === null, obstacle(story) === null, story.title);
    return wrong !== null;
  });
  assert.ok(impossible.length > 0);
});

test("each counterexample is true", () => {
  let seed = 1;
  const kinds = new Set();
  for (const story of stories) {
    const worlds = worldsOf(story);
    const clauses = allClauses(story);
    for (let round = 0; round < 200; round++) {
      const written = [...Array(round % 9).keys()].map((i) => {
        seed = (seed * 48271) % 2147483647;
        return { line: i + 1, literals: clauses[seed % clauses.length] };
      });
      const allowed = (world) => written.every(({ literals }) => allows(literals, world));
      const message = counterexample(story, attemptOf(written));
      assert.equal(
        message === null,
        worlds.every((world) => allowed(world) === isModel(world)),
      );
      if (message === null) continue;
      const [, who, situation, number] =
        /^(Your|The) \w+ allow that (.*?), but \D+(\d+) forbids/.exec(message);
      const meant = worlds.filter(({ phrases }) =>
        situation.split(/, | and /).every((phrase) => phrases.includes(phrase)),
      );
      const isForbidden = (world) =>
        who === "Your" ? !world.kept[number - 1] : !allows(written[number - 1].literals, world);
      assert.ok(
        meant.some(who === "Your" ? allowed : isModel) && meant.every(isForbidden),
        message,
      );
      kinds.add(who);
    }
  }
  assert.equal(kinds.size, 2);
});

test("with helpers, an attempt allows what some values of the helpers allow", () => {
  const [story] = stories;
  const clauses = allClauses({ variables: Array(6).fill() });
  let seed = 1;
  for (let round = 0; round < 500; round++) {
    const written = [...Array(round % 9).keys()].map((line) => {
      seed = (seed * 48271) % 2147483647;
      return { line, literals: clauses[seed % clauses.length] };
    });
    const models = [...Array(64).keys()].filter((bits) => {
      const values = [0, 1, 2, 3, 4, 5].map((i) => (bits >> i) % 2 === 1);
      return written.every(({ literals }) => allows(literals, { values }));
    });
    assert.deepEqual(
      new Set(allowedBy(story, attemptOf(written, ["p", "q", "r"]))),
      new Set(models.map((bits) => bits % 8)),
    );
  }
});

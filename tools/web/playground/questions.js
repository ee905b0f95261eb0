// The words of the "Why?" view. `lines` are the keys in pseudocode.js at which a question is offered.

/** @typedef {{topic: string, title: string, change?: string, answer: string, lines: string[]}} WhyQuestion */

/** @type {Record<string, WhyQuestion>} by the rule that a run leaves out; the last has no run */
export const QUESTIONS = {
  stack: {
    topic: "The stack",
    title: "Why do only successors on the stack count?",
    change: "every visited successor counts",
    answer:
      "A low-link below the index claims that the literal has a way back into a component that is still open. A literal off the stack is in a finished component, from which no path leads back. If its index counts, the literal waits for an earlier one that is not in its component.",
    lines: ["finished"],
  },
  parent: {
    topic: "Passing up",
    title: "Why is a child’s low-link passed up?",
    change: "the parent keeps its low-link",
    answer:
      "The parent has an edge to its child, so it can go wherever the child can. On a long cycle, only the last literal sees the edge that closes the cycle. If it does not pass that on, its parent seems to have no way back, and the cycle is cut apart.",
    lines: ["return"],
  },
  roots: {
    topic: "Equal low-links",
    title: "Why are literals with equal low-links not simply the components?",
    change: "group by low-link at the end",
    answer:
      "A low-link follows only one edge back, and the way to the first literal of a component may need several. So one component can hold different low-links. Only its first literal has a low-link equal to its index, and the stack knows which literals belong with it.",
    lines: ["component"],
  },
  later: {
    topic: "The later one",
    title: "Why is the later component made true, and not the earlier?",
    change: "the earlier component is true",
    answer:
      "A clause is false exactly when one of its edges leads from a true literal to a false one. Edges point from earlier components to later ones. So it is safe to put the false literals early and the true ones late. The other way round, a true literal can imply a false one.",
    lines: ["false", "true"],
  },
  index: {
    topic: "low[w] for index[w]",
    title: "May low[w] stand for index[w] when w is on the stack?",
    change: "use low[w] for a literal on the stack",
    answer:
      "For components, yes. Both numbers belong to literals on the stack that the edge leads to, directly or through w, so the same literals end with a low-link equal to their index. Some other low-links come out smaller, and no longer fit their definition. The similar search for the cut vertices of an undirected graph does need index[w].",
    lines: ["onstack"],
  },
  three: {
    topic: "Clauses of three",
    title: "Why does the idea fail for clauses of three?",
    answer:
      "In (a ∨ b), one false literal forces the other, and that is an edge. In (a ∨ b ∨ c), a false a forces nothing: it leaves a choice between b and c. It takes two false literals to force the third, and an edge cannot start at two literals. So a solver must guess, and a wrong guess may show only much later. With clauses of three, the problem is NP-complete: nobody knows a method that is always fast.",
    lines: [],
  },
};

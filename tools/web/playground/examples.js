// Each shows a dialect, and something that the lesson can teach. No title tells whether it has a model.

/** @type {{title: string, stem: string, text: string}[]} */
export const EXAMPLES = [
  { title: "The handout’s", stem: "input1", text: "4 5\n1 2\n2 -3\n-2 -4\n2 4\n1 4\n" },
  {
    title: "The weather",
    stem: "weather",
    text: "rain -> wet\nwet -> !picnic\npicnic | cinema\ncinema -> rain\nrain\n",
  },
  {
    title: "Colouring a triangle",
    stem: "triangle",
    text: "# Neighbours differ.\na xor b\nb xor c\nc xor a\n",
  },
  {
    title: "Cycles in cycles",
    stem: "cycles",
    text: "a → b\nb → c\nc → b\nc → d\nd → a\nd → ¬e\n",
  },
  {
    title: "DIMACS",
    stem: "dimacs",
    text: "p cnf 3 5\n1 2 0\n-1 3 0\n-2 3 0\n-3 -1 0\n1 -2 0\n",
  },
  { title: "A list", stem: "list", text: "[[a, n(b)],\n [b, c],\n [n(a), n(c)]]\n" },
];

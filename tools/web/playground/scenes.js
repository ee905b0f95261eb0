// The words of the opening, one idea in each scene. The lesson comes between "cycles" and "answer".

export const SCENES = {
  puzzle: {
    title: "Can you make everyone happy?",
    text: "You are giving a party, and your friends have some wishes. Flip the switches to choose who comes, until every wish is met.",
    next: "What does one choice force? →",
  },
  forcing: {
    title: "One choice forces others",
    text: "With four guests you can try everything, but forty guests give a trillion lists. So reason instead. Flip one switch, and follow the arrows to see what the wishes then force.",
    next: "Show all the arrows →",
  },
  graph: {
    title: "All the arrows: the implication graph",
    text: "Each wish forbids one combination of two choices, so it gives two arrows. “Ana comes only if Ben comes” gives Ana → Ben, and also ¬Ben → ¬Ana. Such a wish is called a clause, and a puzzle made of them is called 2-SAT.",
    next: "Look for cycles →",
  },
  cycles: {
    title: "A cycle moves as one",
    text: "Ana → Ben → Cleo → Ana is a cycle, so these three come together or not at all. Choices that all force each other are called a component, and here they share a colour. Finding the components is the key to solving the puzzle quickly.",
    next: "Solve it, step by step →",
  },
  answer: {
    title: "The answer",
    text: "The three stages found this guest list without trying any other: they drew the graph, found its components, and went through those in order.",
    next: "Add one more wish →",
  },
  impossible: {
    title: "One wish too many",
    text: "With the last wish, a choice and its opposite lie on one cycle, so each forces the other. That proves that no guest list works. It is the only way in which such a puzzle can be impossible.",
    next: "Try the exercises →",
  },
};

/** @typedef {keyof typeof SCENES} Scene */

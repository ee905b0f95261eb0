"""Fresh formulas. The same ones come on every run."""

from __future__ import annotations

import random

from .formula import Formula


def random_formulas(count: int, most_variables: int) -> list[Formula]:
    """Some have no assignment, and some have unit clauses, repeats or unused variables."""
    dice = random.Random(most_variables)
    formulas = []
    for _ in range(count):
        variables = dice.randint(2, most_variables)
        literals = list(Formula(variables, []).literals())
        lengths = dice.choice([[2], [2, 2, 2, 2, 1]])
        clauses = range(dice.randint(variables // 2, 5 * variables // 2))
        formulas.append(
            Formula(variables, [dice.choices(literals, k=dice.choice(lengths)) for _ in clauses])
        )
    return formulas


def shuffled(formula: Formula, seed: int) -> Formula:
    """The same formula, with other numbers and signs for its variables, and in another order."""
    dice = random.Random(seed)
    new = [dice.choice((x, -x)) for x in range(1, formula.variables + 1)]
    dice.shuffle(new)
    clauses = [[new[a - 1] if a > 0 else -new[-a - 1] for a in old] for old in formula.clauses]
    dice.shuffle(clauses)
    return Formula(formula.variables, clauses)

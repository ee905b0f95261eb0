from typing import NamedTuple


class Literal(NamedTuple):
    variable: int
    positive: bool

    @classmethod
    def parse(cls, word):
        return cls(abs(int(word)), not word.startswith("-"))

    def __invert__(self):
        return Literal(self.variable, not self.positive)

    def __str__(self):
        return f"{'' if self.positive else '-'}{self.variable}"

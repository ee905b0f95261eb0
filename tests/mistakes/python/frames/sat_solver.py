from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import TextIO


@dataclass
class Frame:
    literal: int
    successors: Iterator[int]


class SatSolver:
    def __init__(self, input_path: str) -> None:
        with open(input_path, encoding="utf-8") as source:
            self.variables, count = map(int, source.readline().split())
            self.clauses = [tuple(map(int, source.readline().split())) for _ in range(count)]
        self.edges: dict[int, set[int]] = defaultdict(set)
        self.component_of: dict[int, int] = {}

    @property
    def literals(self) -> list[int]:
        return [sign * x for x in range(1, self.variables + 1) for sign in (1, -1)]

    def build_implication_graph(self, out: TextIO) -> None:
        for clause in self.clauses:
            first, second = clause[0], clause[-1]
            self.edges[-first].add(second)
            self.edges[-second].add(first)
        for literal in self.literals:
            print(literal, *self.edges[literal], file=out)

    def find_components(self, out: TextIO) -> None:
        entered: dict[int, int] = {}
        lowest: dict[int, int] = {}
        waiting: list[int] = []
        completed = 0

        def enter(literal: int) -> Frame:
            entered[literal] = lowest[literal] = len(entered)
            waiting.append(literal)
            return Frame(literal, iter(self.edges[literal]))

        for start in self.literals:
            if start in entered:
                continue
            frames = [enter(start)]
            while frames:
                here = frames[-1].literal
                for there in frames[-1].successors:
                    if there not in entered:
                        frames.append(enter(there))
                        break
                    if there not in self.component_of:
                        lowest[here] = min(lowest[here], entered[there])
                else:
                    frames.pop()
                    if frames:
                        caller = frames[-1].literal
                        lowest[caller] = min(lowest[caller], lowest[here])
                    if lowest[here] == entered[here]:
                        members = []
                        while waiting and entered[waiting[-1]] >= entered[here]:
                            members.append(waiting.pop())
                        self.component_of.update(dict.fromkeys(members, completed))
                        completed += 1
                        print(*members, file=out)

    def find_assignment(self, out: TextIO) -> None:
        places = [
            (self.component_of[x], self.component_of[-x]) for x in range(1, self.variables + 1)
        ]
        if any(positive == negative for positive, negative in places):
            print(-1, file=out)
        else:
            print(*(int(positive < negative) for positive, negative in places), file=out)

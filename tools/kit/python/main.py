"""Runs the three stages of SatSolver on one input file. Do not change this file."""

import os
import sys
from pathlib import Path

# Before Python 3.12, a comprehension is a call too. The small cases leave room for that.
CALLS_PER_MIB = 1600


def fix_the_stack() -> None:
    """What a call costs differs between versions of Python, so the stack is counted in calls. Then
    a solver goes equally deep everywhere. Its attempts to get more stack have no effect."""
    sys.setrecursionlimit(CALLS_PER_MIB * int(os.environ.get("STACK_MIB", "8")))
    sys.setrecursionlimit = lambda *arguments: None
    if sys.platform != "win32":
        import resource

        resource.setrlimit = lambda *arguments: None


def main() -> None:
    if len(sys.argv) != 2:
        print("usage: python3 main.py testcases/inputX.txt", file=sys.stderr)
        sys.exit(2)
    fix_the_stack()
    from sat_solver import SatSolver

    solver = SatSolver(sys.argv[1])
    stages = [solver.build_implication_graph, solver.find_components, solver.find_assignment]
    for number, stage in enumerate(stages, 1):
        # "input1_part2.txt" for stage 2 of "testcases/input1.txt".
        name = f"{Path(sys.argv[1]).stem}_part{number}.txt"
        with open(name, "w", encoding="utf-8") as out:
            stage(out)


if __name__ == "__main__":
    main()

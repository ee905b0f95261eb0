"""Runs the three stages of SatSolver on one input file. Do not change this file."""

import sys
from pathlib import Path

from sat_solver import SatSolver


def main() -> None:
    if len(sys.argv) != 2:
        print("usage: python3 main.py testcases/inputX.txt", file=sys.stderr)
        sys.exit(2)
    solver = SatSolver(sys.argv[1])
    stages = [solver.build_implication_graph, solver.find_components, solver.find_assignment]
    for number, stage in enumerate(stages, 1):
        # "input1_part2.txt" for stage 2 of "testcases/input1.txt".
        name = f"{Path(sys.argv[1]).stem}_part{number}.txt"
        with open(name, "w", encoding="utf-8") as out:
            stage(out)


if __name__ == "__main__":
    main()

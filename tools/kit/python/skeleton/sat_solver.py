"""Your solver. main.py calls the constructor and then each stage once, in this order. Keep these
four methods, and add whatever else you need. README.md describes the formats."""

from typing import TextIO


class SatSolver:
    def __init__(self, input_path: str) -> None:
        """Reads the formula."""
        # Your code: read N, M and the clauses.

    def build_implication_graph(self, out: TextIO) -> None:
        """Stage 1: writes the implication graph, as with print(..., file=out)."""
        # Your code.

    def find_components(self, out: TextIO) -> None:
        """Stage 2: writes its strongly connected components."""
        # Your code.

    def find_assignment(self, out: TextIO) -> None:
        """Stage 3: writes a satisfying assignment, or -1."""
        # Your code.

"""Prints which stages check.py finds right, for the formulas 0.txt, 1.txt, ... of this folder."""

import sys
from pathlib import Path

from twosat_check.cases import read_formula
from twosat_check.judge import faults_in

for number in range(int(sys.argv[1])):
    file = Path(f"{number}.txt")
    faults = faults_in(read_formula(file.read_bytes(), file), Path(), file.stem)
    print("".join("-" if stage in faults else str(stage) for stage in (1, 2, 3)))

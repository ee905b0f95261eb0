"""The search for the line, as twosat debug and twosat grade --locate run it. It prints JSON.

usage: python3 -m twosat_check.for_twosat FOLDER MAIN OWN_FILE...

The files are in FOLDER. The failing formulas are failures/0.txt, failures/1.txt and so on.
"""

import json
import sys
from pathlib import Path

from .cases import read_formula
from .search import search, subject_for

if __name__ == "__main__":
    folder, main, *names = sys.argv[1:]
    top = Path(folder).resolve()
    files = sorted(Path("failures").iterdir(), key=lambda file: int(file.stem))
    failures = [read_formula(file.read_bytes(), file) for file in files]
    subject = subject_for(top / main, {name: top / name for name in names}, Path.cwd())
    # A grader keeps its processors busy with other students.
    subject.seconds *= 2
    result = search(subject, failures, 2, lambda tried, changes: None)
    print(json.dumps(vars(result) | {"outcome": result.outcome.name}))

"""The small page that opens the kit's playground on a formula and the files written for it."""

from __future__ import annotations

import html
from pathlib import Path
from urllib.parse import quote, urlencode

from .faults import Case
from .kit import KIT, PARTS

PAGE = "failing/smallest.html"
PLAYGROUND = "playground.html"
MOST_VARIABLES, MOST_CLAUSES = 60, 200  # that the playground draws


def write_page(case: Case) -> bool:
    """Returns whether the case can be shown."""
    formula, run = case.formula, case.run
    is_small = formula.variables <= MOST_VARIABLES and len(formula.clauses) <= MOST_CLAUSES
    has_all_files = run.small_files.keys() == run.file_sizes.keys()
    if not (is_small and has_all_files and (KIT / PLAYGROUND).is_file()):
        return False
    fields: dict[str, str | bytes] = {"name": Path(case.name).stem, "formula": formula.text()}
    fields |= {f"part{stage}": data for stage, data in run.small_files.items()}
    link = html.escape(f"../{PLAYGROUND}#{urlencode(fields, quote_via=quote)}")
    (KIT / PAGE).parent.mkdir(exist_ok=True)
    (KIT / PAGE).write_text((PARTS / "fault.html").read_text().replace("{{link}}", link))
    return True


def remove_page() -> None:
    """It shows the files of a program that may have changed since."""
    (KIT / PAGE).unlink(missing_ok=True)

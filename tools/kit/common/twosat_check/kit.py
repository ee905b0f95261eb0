"""Where the kit's files are, and the two kinds of error."""

from pathlib import Path

PARTS = Path(__file__).resolve().parent
KIT = PARTS.parent
OUTPUT = KIT / "output"
STAGES = (1, 2, 3)
MIB = 1 << 20


class FaultError(Exception):
    """Why the solver loses points."""


class KitError(Exception):
    """Why there can be no score: something is wrong with the kit or with this computer."""

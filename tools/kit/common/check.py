#!/usr/bin/env python3
"""Builds your solver, runs it on the test cases, and scores it as the grader will. Then it explains
each fault, and looks for its line. The files that your solver wrote stay in output/. It checks
answers by their definitions and does not find them, so there is no solution to be had from it."""

import importlib
import os
import sys

if __name__ == "__main__":
    if sys.hexversion < 0x03090000:
        sys.stderr.write("error: check.py needs Python 3.9 or later\n")
        sys.exit(2)
    # The kit comes last, so that a file of yours such as queue.py hides nothing from this script.
    kit = os.path.dirname(os.path.realpath(__file__))
    sys.path = [folder for folder in sys.path if os.path.realpath(folder) != kit] + [kit]
    if not os.path.isdir(os.path.join(kit, "twosat_check")):
        sys.stderr.write("error: the folder twosat_check is missing; copy it from the kit\n")
        sys.exit(2)
    sys.exit(importlib.import_module("twosat_check.main").main(__doc__))

"""The parts of check.py. You need not read them, and the grader ignores this folder.

kit, course, handout, cases    the kit's files and rules
formula, text, judge           what a right answer is
program, build_*               from your sources to a program
system, runner                 running it under the limits
faults, timing                 what went wrong
samples, shrink                on how small a formula
places, sanitizers, *search    in which line
picture                        how it looks on the graph
diagnose, explain              which experiments are made
report, main                   what is printed
for_twosat                     the search, as the grader calls it
"""

"""Changes a copy of a Python program in one small place at a time, and runs it. The changes are of
general kinds, and none knows what the program is for. search.py says how the server is used."""

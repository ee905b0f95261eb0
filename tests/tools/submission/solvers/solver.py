"""2-SAT by the transitive closure: slow, but short and plainly right."""

import pathlib
import sys

path = pathlib.Path(sys.argv[1])
header, *lines = path.read_text().splitlines()
n = int(header.split()[0])
literals = [v for v in range(-n, n + 1) if v != 0]
successors = {v: [] for v in literals}
for words in filter(None, map(str.split, lines)):
    a, b = int(words[0]), int(words[-1])
    successors[-a].append(b)
    successors[-b].append(a)


def reached_from(start):
    reached, open_literals = {start}, [start]
    while open_literals:
        new = set(successors[open_literals.pop()]) - reached
        reached |= new
        open_literals += new
    return reached


def write(part, rows):
    text = "".join(" ".join(map(str, row)) + "\n" for row in rows)
    pathlib.Path(f"{path.stem}_part{part}.txt").write_text(text)


write(1, ([v, *successors[v]] for v in literals))
reach = {v: reached_from(v) for v in literals}
component = {v: tuple(sorted(w for w in reach[v] if v in reach[w])) for v in literals}
write(2, sorted(set(component.values())))
# A component that reaches fewer literals comes later in topological order.
rank = {v: (len(reach[v]), component[v]) for v in literals}
if any(component[x] == component[-x] for x in range(1, n + 1)):
    write(3, [[-1]])
else:
    write(3, [[int(rank[x] < rank[-x]) for x in range(1, n + 1)]])

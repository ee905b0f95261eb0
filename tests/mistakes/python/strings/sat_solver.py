# I keep the literals as text, so nothing has to be converted
from collections import deque


def negate(name):
    if name.startswith("-"):
        return name[1:]
    return "-" + name


class SatSolver:
    def __init__(self, input_path):
        file = open(input_path)
        lines = file.readlines()
        file.close()
        number_of_variables = int(lines[0].split()[0])
        self.variables = []
        for i in range(number_of_variables):
            self.variables.append(str(i + 1))
        self.names = self.variables + [negate(name) for name in self.variables]
        self.clauses = []
        for line in lines[1:]:
            words = line.split()
            if len(words) == 1:
                words.append(words[0])
            if len(words) == 2:
                self.clauses.append(words)

    def build_implication_graph(self, out):
        self.graph = {name: [] for name in self.names}
        self.reverse_graph = {name: [] for name in self.names}
        for first, second in self.clauses:
            self.graph[negate(first)].append(second)
            self.graph[negate(second)].append(first)
            self.reverse_graph[second].append(negate(first))
            self.reverse_graph[first].append(negate(second))
        for name in self.names:
            out.write(name + " " + " ".join(self.graph[name]) + "\n")

    def fill_order(self, name):
        self.visited.add(name)
        for neighbour in self.graph[name]:
            if neighbour not in self.visited:
                self.fill_order(neighbour)
        self.order.append(name)

    def collect(self, name):
        component = []
        queue = deque([name])
        self.visited.add(name)
        while queue:
            current = queue.popleft()
            component.append(current)
            for neighbour in self.reverse_graph[current]:
                if neighbour not in self.visited:
                    self.visited.add(neighbour)
                    queue.append(neighbour)
        return component

    def find_components(self, out):
        self.visited = set()
        self.order = []
        for name in self.names:
            if name not in self.visited:
                self.fill_order(name)
        self.visited = set()
        self.components = []
        while self.order:
            name = self.order.pop()
            if name not in self.visited:
                self.components.append(self.collect(name))
        for component in self.components:
            out.write(" ".join(component) + "\n")

    def find_assignment(self, out):
        where = {}
        for i in range(len(self.components)):
            for name in self.components[i]:
                where[name] = i
        result = []
        for name in self.variables:
            if where[name] == where[negate(name)]:
                out.write("-1\n")
                return
            result.append("1" if where[name] > where[negate(name)] else "0")
        out.write(" ".join(result) + "\n")

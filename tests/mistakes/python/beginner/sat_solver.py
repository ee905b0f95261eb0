time = 0
my_stack = []
all_components = []


# 1 -> 0, -1 -> 1, 2 -> 2, -2 -> 3 and so on
def to_index(literal):
    if literal > 0:
        return 2 * (literal - 1)
    else:
        return 2 * (-literal - 1) + 1


def to_literal(index):
    number = index // 2 + 1
    if index % 2 == 1:
        number = -number
    return number


def visit(node, graph, disc, low, in_stack):
    global time
    disc[node] = time
    low[node] = time
    time = time + 1
    my_stack.append(node)
    in_stack[node] = True
    i = 0
    while i < len(graph[node]):
        neighbor = graph[node][i]
        if disc[neighbor] == -1:
            visit(neighbor, graph, disc, low, in_stack)
            if low[neighbor] < low[node]:
                low[node] = low[neighbor]
        elif in_stack[neighbor]:
            if disc[neighbor] < low[node]:
                low[node] = disc[neighbor]
        i = i + 1
    if low[node] == disc[node]:
        component = []
        done = False
        while not done:
            top = my_stack.pop()
            in_stack[top] = False
            component.append(top)
            if top == node:
                done = True
        all_components.append(component)


class SatSolver:
    def __init__(self, input_path):
        file = open(input_path)
        first_line = file.readline().split()
        self.num_vars = int(first_line[0])
        self.num_clauses = int(first_line[1])
        self.graph = []
        for _ in range(2 * self.num_vars):
            self.graph.append([])
        for _ in range(self.num_clauses):
            parts = file.readline().split()
            left = int(parts[0])
            right = left
            if len(parts) > 1:
                right = int(parts[1])
            self.graph[to_index(-left)].append(to_index(right))
            self.graph[to_index(-right)].append(to_index(left))
        file.close()

    def build_implication_graph(self, out):
        for i in range(len(self.graph)):
            out.write(str(to_literal(i)))
            for j in range(len(self.graph[i])):
                out.write(" " + str(to_literal(self.graph[i][j])))
            out.write("\n")

    def find_components(self, out):
        total = len(self.graph)
        disc = [-1] * total
        low = [-1] * total
        in_stack = [False] * total
        for i in range(total):
            if disc[i] == -1:
                visit(i, self.graph, disc, low, in_stack)
        for component in all_components:
            for node in component:
                out.write(str(to_literal(node)) + " ")
            out.write("\n")

    def find_assignment(self, out):
        which = [0] * len(self.graph)
        for i in range(len(all_components)):
            for node in all_components[i]:
                which[node] = i
        satisfiable = True
        for var in range(1, self.num_vars + 1):
            if which[to_index(var)] == which[to_index(-var)]:
                satisfiable = False
        if not satisfiable:
            out.write("-1\n")
        else:
            for var in range(1, self.num_vars + 1):
                if which[to_index(var)] < which[to_index(-var)]:
                    out.write("1 ")
                else:
                    out.write("0 ")
            out.write("\n")

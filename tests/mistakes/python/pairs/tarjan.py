from enum import Enum, auto
from itertools import count


class State(Enum):
    NEW = auto()
    OPEN = auto()
    DONE = auto()


class Tarjan:
    def __init__(self, graph):
        self.graph = graph
        self.state = dict.fromkeys(graph, State.NEW)
        self.clock = count()
        self.stack = []
        self.number = {}

    def components(self):
        for vertex in self.graph:
            if self.state[vertex] is State.NEW:
                yield from self.explore(vertex)

    def explore(self, vertex):
        """Yields the components that it completes, and returns the vertex's low-link."""
        self.number[vertex] = low = next(self.clock)
        height = len(self.stack)
        self.stack.append(vertex)
        self.state[vertex] = State.OPEN
        for successor in self.graph[vertex]:
            if self.state[successor] is State.NEW:
                reached = yield from self.explore(successor)
                low = min(low, reached)
            elif self.state[successor] is State.OPEN:
                low = min(low, self.number[successor])
        if low == self.number[vertex]:
            component = self.stack[height:]
            del self.stack[height:]
            for member in component:
                self.state[member] = State.DONE
            yield component
        return low

from collections import defaultdict
from dataclasses import dataclass, field


@dataclass
class Digraph:
    vertices: list
    edges: dict = field(default_factory=lambda: defaultdict(set))

    def connect(self, source, target):
        self.edges[source].add(target)

    def transposed(self):
        result = Digraph(self.vertices)
        for source in self.vertices:
            for target in self.edges[source]:
                result.connect(target, source)
        return result

    def postorder(self, start, seen):
        """The vertices that are newly reached, each after all of its successors."""
        finished = []
        todo = [(start, False)]
        while todo:
            current, expanded = todo.pop()
            if expanded:
                finished.append(current)
            elif current not in seen:
                seen.add(current)
                todo.append((current, True))
                todo.extend((other, False) for other in self.edges[current])
        return finished

    def strong_components(self):
        seen = set()
        order = []
        for start in self.vertices:
            order += self.postorder(start, seen)
        mirror = self.transposed()
        seen.clear()
        groups = [mirror.postorder(start, seen) for start in order[::-1]]
        return [group for group in groups if group]

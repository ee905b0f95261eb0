package sat;

import java.util.ArrayList;
import java.util.List;

class Vertex {
  final int literal;
  final List<Vertex> successors = new ArrayList<>();
  int nextEdge = 0;
  int index = -1;
  int lowLink;
  int component = -1;

  Vertex(int literal) {
    this.literal = literal;
  }

  boolean hasEdgesLeft() {
    return nextEdge < successors.size();
  }
}

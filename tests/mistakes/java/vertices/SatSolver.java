package sat;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.List;
import java.util.Stack;

/** Tarjan's algorithm, without recursion, in a package. */
public class SatSolver {
  private static int counter = 0;
  private static int components = 0;
  private final Vertex[] vertices;
  private final Stack<Vertex> path = new Stack<>();
  private final Stack<Vertex> pending = new Stack<>();

  SatSolver(String file) throws IOException {
    List<String> lines = Files.readAllLines(Paths.get(file));
    vertices = new Vertex[2 * Integer.parseInt(lines.get(0).split(" ")[0])];
    for (int i = 0; i < vertices.length; i++) {
      vertices[i] = new Vertex(i % 2 == 0 ? i / 2 + 1 : -(i / 2 + 1));
    }
    for (String line : lines.subList(1, lines.size())) {
      String[] words = line.trim().split(" +");
      int p = Integer.parseInt(words[0]);
      int q = Integer.parseInt(words[words.length - 1]);
      of(-p).successors.add(of(q));
      of(-q).successors.add(of(p));
    }
  }

  private Vertex of(int literal) {
    return vertices[2 * Math.abs(literal) - (literal > 0 ? 2 : 1)];
  }

  void buildImplicationGraph(PrintWriter out) {
    for (Vertex v : vertices) {
      out.print(v.literal);
      for (Vertex w : v.successors) {
        out.printf(" %d", w.literal);
      }
      out.println();
    }
  }

  private void enter(Vertex v) {
    v.index = counter++;
    v.lowLink = v.index;
    path.push(v);
    pending.push(v);
  }

  private void leave(PrintWriter out) {
    Vertex v = path.pop();
    if (!path.isEmpty() && v.lowLink < path.peek().lowLink) {
      path.peek().lowLink = v.lowLink;
    }
    if (v.lowLink != v.index) {
      return;
    }
    while (v.component < 0) {
      Vertex member = pending.pop();
      member.component = components;
      out.print(member.literal + " ");
    }
    components++;
    out.println();
  }

  void findComponents(PrintWriter out) {
    for (Vertex start : vertices) {
      if (start.index < 0) {
        enter(start);
      }
      while (!path.isEmpty()) {
        Vertex v = path.peek();
        if (!v.hasEdgesLeft()) {
          leave(out);
          continue;
        }
        Vertex w = v.successors.get(v.nextEdge++);
        if (w.index < 0) {
          enter(w);
        } else if (w.component < 0) {
          v.lowLink = Math.min(v.lowLink, w.index);
        }
      }
    }
  }

  void findAssignment(PrintWriter out) {
    boolean satisfiable = true;
    for (int i = 0; i < vertices.length; i += 2) {
      satisfiable &= vertices[i].component != vertices[i + 1].component;
    }
    for (int i = 0; satisfiable && i < vertices.length; i += 2) {
      out.print(vertices[i].component < vertices[i + 1].component ? "1 " : "0 ");
    }
    out.println(satisfiable ? "" : "-1");
  }
}

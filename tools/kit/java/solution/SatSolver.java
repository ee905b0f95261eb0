import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.StringJoiner;
import java.util.StringTokenizer;

/**
 * Solves 2-SAT in three stages, in time linear in the size of the formula. A literal is an int: 3
 * stands for x3, and -3 for its negation.
 */
public class SatSolver {
  /** The implication graph has one vertex for each literal. */
  private static class Vertex {
    final int literal;
    final List<Vertex> successors = new ArrayList<>();
    int edgesFollowed;
    int index; // when the search entered it, counted from 1; 0 until then
    int lowLink; // the least index on the stack reached by tree edges, then at most one other
    boolean onStack;
    int component; // its place in the list of components

    Vertex(int literal) {
      this.literal = literal;
    }
  }

  private final int variables;
  private final List<int[]> clauses = new ArrayList<>();
  private final List<Vertex> vertices = new ArrayList<>(); // for -N, ..., -1, 1, ..., N
  private int entered; // how many vertices the search has entered
  private final Deque<Vertex> stack = new ArrayDeque<>(); // entered, and not yet in a component
  private final List<List<Vertex>> components = new ArrayList<>(); // in the order of completion

  /** The first line has N and M, and each further line is a clause. */
  public SatSolver(String inputPath) throws IOException {
    try (BufferedReader in = Files.newBufferedReader(Path.of(inputPath))) {
      variables = Integer.parseInt(new StringTokenizer(in.readLine()).nextToken());
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        StringTokenizer words = new StringTokenizer(line);
        if (words.hasMoreTokens()) {
          int a = Integer.parseInt(words.nextToken());
          // The unit clause (a) is the same as (a or a).
          int b = words.hasMoreTokens() ? Integer.parseInt(words.nextToken()) : a;
          clauses.add(new int[] {a, b});
        }
      }
    }
  }

  private Vertex vertex(int literal) {
    return vertices.get(literal < 0 ? variables + literal : variables + literal - 1);
  }

  /**
   * Stage 1. The clause (a or b) says: if a is false then b is true, and if b is false then a is
   * true. So it gives an edge from -a to b, and one from -b to a.
   */
  public void buildImplicationGraph(PrintWriter out) {
    for (int literal = -variables; literal <= variables; literal++) {
      if (literal != 0) {
        vertices.add(new Vertex(literal));
      }
    }
    for (int[] clause : clauses) {
      int a = clause[0];
      int b = clause[1];
      vertex(-a).successors.add(vertex(b));
      if (a != b) {
        vertex(-b).successors.add(vertex(a));
      }
    }
    for (Vertex v : vertices) {
      out.println(v.literal + " " + literalsOf(v.successors));
    }
  }

  private static String literalsOf(List<Vertex> some) {
    StringJoiner line = new StringJoiner(" ");
    for (Vertex v : some) {
      line.add(Integer.toString(v.literal));
    }
    return line.toString();
  }

  /**
   * Stage 2. Literals that all imply each other form a strongly connected component. They must all
   * get the same value.
   */
  public void findComponents(PrintWriter out) {
    for (Vertex v : vertices) {
      if (v.index == 0) {
        search(v);
      }
    }
    // A component is completed after all that it implies, so backwards is a topological order.
    for (int i = components.size() - 1; i >= 0; i--) {
      out.println(literalsOf(components.get(i)));
    }
  }

  /**
   * Tarjan's algorithm (SIAM J. Comput. 1(2), 1972) finds components by depth-first search.
   *
   * <p>Each vertex that the search enters gets the next index and goes on a stack. If its low-link
   * still equals its index when all its edges are done, then no path leads from it to an earlier
   * vertex on the stack, and it is the root of a component.
   */
  private void search(Vertex start) {
    // The path from the start to the current vertex takes the place of recursion, which would
    // overflow the call stack on a long chain of implications.
    Deque<Vertex> path = new ArrayDeque<>();
    enter(start);
    path.push(start);
    while (!path.isEmpty()) {
      Vertex v = path.peek();
      if (v.edgesFollowed < v.successors.size()) {
        Vertex w = v.successors.get(v.edgesFollowed++);
        if (w.index == 0) { // A tree edge: go deeper.
          enter(w);
          path.push(w);
        } else if (w.onStack) { // w leads back here, so this edge closes a cycle.
          v.lowLink = Math.min(v.lowLink, w.index);
        }
      } else { // No edge is left, so we go back to the parent.
        path.pop();
        if (v.lowLink == v.index) {
          popComponent(v);
        }
        if (!path.isEmpty()) { // Whatever a child reaches, its parent reaches too.
          Vertex parent = path.peek();
          parent.lowLink = Math.min(parent.lowLink, v.lowLink);
        }
      }
    }
  }

  private void enter(Vertex v) {
    v.index = ++entered;
    v.lowLink = v.index;
    v.onStack = true;
    stack.push(v);
  }

  /** The component is its root and all vertices that were put on the stack after it. */
  private void popComponent(Vertex root) {
    List<Vertex> members = new ArrayList<>();
    Vertex v;
    do {
      v = stack.pop();
      v.onStack = false;
      v.component = components.size();
      members.add(v);
    } while (v != root);
    components.add(members);
  }

  /** Stage 3, by the rule of Aspvall, Plass and Tarjan (1979). */
  public void findAssignment(PrintWriter out) {
    StringJoiner values = new StringJoiner(" ");
    for (int x = 1; x <= variables; x++) {
      // If x and -x share a component, each implies the other, so x can be neither true nor false.
      if (vertex(x).component == vertex(-x).component) {
        out.println(-1);
        return;
      }
      // Otherwise, of x and -x, the one whose component was completed first is true. It comes later
      // in topological order, so no edge can lead from a true literal to a false one.
      values.add(vertex(x).component < vertex(-x).component ? "1" : "0");
    }
    out.println(values);
  }
}

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Scanner;
import java.util.Set;
import java.util.TreeMap;

/** Kosaraju's algorithm, on maps of literals. */
public class SatSolver {
  int variables;
  Map<Integer, List<Integer>> graph = new TreeMap<>();
  Map<Integer, List<Integer>> reverse = new TreeMap<>();
  Map<Integer, Integer> component = new HashMap<>();
  Set<Integer> visited = new HashSet<>();
  Deque<Integer> order = new ArrayDeque<>();

  SatSolver(String path) throws IOException {
    try (Scanner in = new Scanner(new File(path))) {
      variables = Integer.parseInt(in.nextLine().split(" ")[0]);
      for (int x = -variables; x <= variables; x++) {
        if (x != 0) {
          graph.put(x, new ArrayList<>());
          reverse.put(x, new ArrayList<>());
        }
      }
      while (in.hasNextLine()) {
        String[] parts = in.nextLine().trim().split(" +");
        int first = Integer.parseInt(parts[0]);
        int second = parts.length > 1 ? Integer.parseInt(parts[1]) : first;
        addEdge(-first, second);
        addEdge(-second, first);
      }
    }
  }

  void addEdge(int from, int to) {
    graph.get(from).add(to);
    reverse.get(to).add(from);
  }

  void buildImplicationGraph(PrintWriter out) {
    for (int from : graph.keySet()) {
      out.print(from);
      for (int to : graph.get(from)) {
        out.print(" " + to);
      }
      out.println();
    }
  }

  void firstPass(int literal) {
    visited.add(literal);
    for (int next : graph.get(literal)) {
      if (!visited.contains(next)) {
        firstPass(next);
      }
    }
    order.addFirst(literal);
  }

  void secondPass(int literal, int number, PrintWriter out) {
    component.put(literal, number);
    out.print(literal + " ");
    for (int next : reverse.get(literal)) {
      if (!component.containsKey(next)) {
        secondPass(next, number, out);
      }
    }
  }

  void findComponents(PrintWriter out) {
    for (int literal : graph.keySet()) {
      if (!visited.contains(literal)) {
        firstPass(literal);
      }
    }
    int number = 0;
    for (int literal : order) {
      if (!component.containsKey(literal)) {
        secondPass(literal, number, out);
        number++;
        out.println();
      }
    }
  }

  void findAssignment(PrintWriter out) {
    for (int x = 1; x <= variables; x++) {
      if (component.get(x).equals(component.get(-x))) {
        out.println("-1");
        return;
      }
    }
    for (int x = 1; x <= variables; x++) {
      out.print(component.get(x) > component.get(-x) ? "1 " : "0 ");
    }
  }
}

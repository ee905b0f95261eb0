import java.io.BufferedReader;
import java.io.FileReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;

/** Tarjan's algorithm, with recursion. */
public class SatSolver {
  private final int count;
  private final List<List<Integer>> adj = new ArrayList<>();
  private final List<List<Integer>> groups = new ArrayList<>();
  private int[] disc;
  private int[] low;
  private int[] comp;
  private int[] stack;
  private boolean[] onStack;
  private int top;
  private int time;

  SatSolver(String path) throws IOException {
    try (BufferedReader in = new BufferedReader(new FileReader(path))) {
      String[] header = in.readLine().trim().split("\\s+");
      count = Integer.parseInt(header[0]);
      int clauses = Integer.parseInt(header[1]);
      for (int i = 0; i < 2 * count; i++) {
        adj.add(new ArrayList<>());
      }
      for (int i = 0; i < clauses; i++) {
        String[] words = in.readLine().trim().split("\\s+");
        int a = Integer.parseInt(words[0]);
        int b = Integer.parseInt(words[words.length - 1]);
        adj.get(node(-a)).add(node(b));
        adj.get(node(-b)).add(node(a));
      }
    }
  }

  private int node(int literal) {
    return literal > 0 ? literal - 1 : count - literal - 1;
  }

  private int literal(int node) {
    return node < count ? node + 1 : count - node - 1;
  }

  void buildImplicationGraph(PrintWriter out) {
    for (int u = 0; u < adj.size(); u++) {
      out.print(literal(u));
      for (int v : adj.get(u)) {
        out.print(" " + literal(v));
      }
      out.println();
    }
  }

  private void dfs(int u) {
    disc[u] = low[u] = ++time;
    stack[top++] = u;
    onStack[u] = true;
    for (int v : adj.get(u)) {
      if (disc[v] == 0) {
        dfs(v);
        low[u] = Math.min(low[u], low[v]);
      } else if (onStack[v]) {
        low[u] = Math.min(low[u], disc[v]);
      }
    }
    if (low[u] == disc[u]) {
      List<Integer> group = new ArrayList<>();
      int w;
      do {
        w = stack[--top];
        onStack[w] = false;
        comp[w] = groups.size();
        group.add(w);
      } while (w != u);
      groups.add(group);
    }
  }

  void findComponents(PrintWriter out) {
    int size = adj.size();
    disc = new int[size];
    low = new int[size];
    comp = new int[size];
    stack = new int[size];
    onStack = new boolean[size];
    for (int u = 0; u < size; u++) {
      if (disc[u] == 0) {
        dfs(u);
      }
    }
    for (List<Integer> group : groups) {
      group.forEach(v -> out.print(literal(v) + " "));
      out.println();
    }
  }

  void findAssignment(PrintWriter out) {
    StringBuilder values = new StringBuilder();
    for (int i = 0; i < count; i++) {
      if (comp[i] == comp[i + count]) {
        out.println(-1);
        return;
      }
      values.append(comp[i] < comp[i + count] ? "1 " : "0 ");
    }
    out.println(values);
  }
}

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** 2-SAT by the transitive closure. The literal ¬x3 is at place n - 3. */
public class Solver {
  public static void main(String[] arguments) throws IOException {
    Path input = Path.of(arguments[0]);
    List<String> lines = Files.readAllLines(input);
    int n = Integer.parseInt(lines.get(0).trim().split(" ")[0]);
    boolean[][] reaches = new boolean[2 * n + 1][2 * n + 1];
    StringBuilder[] parts = {new StringBuilder(), new StringBuilder(), new StringBuilder()};
    for (String line : lines.subList(1, lines.size())) {
      String[] words = line.trim().split(" ");
      int a = Integer.parseInt(words[0]);
      int b = Integer.parseInt(words[words.length - 1]);
      reaches[n - a][n + b] = reaches[n - b][n + a] = true;
      parts[0].append(-a).append(' ').append(b).append('\n');
      parts[0].append(-b).append(' ').append(a).append('\n');
    }
    for (int via = 0; via <= 2 * n; via++) {
      reaches[via][via] = true;
      for (boolean[] row : reaches) {
        for (int to = 0; row[via] && to <= 2 * n; to++) row[to] |= reaches[via][to];
      }
    }
    // A component that reaches fewer literals comes later in topological order.
    long[] rank = new long[2 * n + 1];
    for (int v = 0; v <= 2 * n; v++) {
      int first = 0;
      while (!reaches[v][first] || !reaches[first][v]) first++;
      rank[v] = first;
      for (int w = 0; w <= 2 * n; w++) {
        if (reaches[v][w]) rank[v] += 2 * n + 1;
        if (first == v && v != n && reaches[v][w] && reaches[w][v]) parts[1].append(w - n + " ");
      }
      parts[1].append('\n');
    }
    boolean satisfiable = true;
    for (int x = 1; x <= n; x++) {
      satisfiable &= rank[n + x] != rank[n - x];
      parts[2].append(rank[n + x] < rank[n - x] ? "1 " : "0 ");
    }
    if (!satisfiable) parts[2] = new StringBuilder("-1");
    String stem = input.getFileName().toString().replaceFirst("[.][^.]*$", "");
    for (int i = 0; i < 3; i++) Files.writeString(Path.of(stem + "_part" + (i + 1) + ".txt"), parts[i]);
  }
}

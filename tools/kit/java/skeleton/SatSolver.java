import java.io.IOException;
import java.io.PrintWriter;

/**
 * Your solver. Main calls the constructor and then each stage once, in this order. Keep these four
 * as they are, and add whatever else you need. README.md describes the formats.
 */
public class SatSolver {
  /** Reads the formula. */
  public SatSolver(String inputPath) throws IOException {
    // Your code: read N, M and the clauses.
  }

  /** Stage 1: writes the implication graph. */
  public void buildImplicationGraph(PrintWriter out) {
    // Your code.
  }

  /** Stage 2: writes its strongly connected components. */
  public void findComponents(PrintWriter out) {
    // Your code.
  }

  /** Stage 3: writes a satisfying assignment, or -1. */
  public void findAssignment(PrintWriter out) {
    // Your code.
  }
}

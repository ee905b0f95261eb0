import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;

/** Runs the three stages of SatSolver on one input file. Do not change this file. */
public class Main {
  /** The one argument is the path of the input. */
  public static void main(String[] args) throws Exception {
    if (args.length != 1) {
      System.err.println("usage: java Main testcases/inputX.txt");
      System.exit(2);
    }
    SatSolver solver = new SatSolver(args[0]);
    try (PrintWriter out = openStageFile(args[0], 1)) {
      solver.buildImplicationGraph(out);
    }
    try (PrintWriter out = openStageFile(args[0], 2)) {
      solver.findComponents(out);
    }
    try (PrintWriter out = openStageFile(args[0], 3)) {
      solver.findAssignment(out);
    }
  }

  /** Opens "input1_part2.txt" for stage 2 of "testcases/input1.txt". */
  private static PrintWriter openStageFile(String input, int stage) throws IOException {
    String stem = Path.of(input).getFileName().toString().replaceFirst("[.][^.]*$", "");
    return new PrintWriter(stem + "_part" + stage + ".txt", "UTF-8");
  }
}

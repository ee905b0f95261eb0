package twosat.search;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Scanner;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * Changes a copy of a Java program in one small place at a time, and runs it. search.py says what
 * it answers. The arguments are the main file, and those that may be changed.
 */
public final class Server {
  static final String STEP = "twosat.search.Steps.take();";

  private final Builder builder = new Builder();
  private final Map<URI, Source> sources = new TreeMap<>();
  private final List<URI> own = new ArrayList<>();
  private final List<Editor.Change> changes = new ArrayList<>();
  private final String mainClass;
  private int current = -2;
  private boolean compiles;

  private Server(String[] files) throws IOException {
    Path main = Path.of(files[0]);
    mainClass = main.getFileName().toString().replace(".java", "");
    Stream.of(files).skip(1).forEach(file -> own.add(Path.of(file).toUri()));
    try (Stream<Path> all = Files.walk(main.getParent())) {
      for (Path file : (Iterable<Path>) all::iterator) {
        if (file.toString().endsWith(".java") && Files.isRegularFile(file)) {
          String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
          sources.put(file.toUri(), new Source(file.toUri(), text));
        }
      }
    }
    // The program was built, so it does not use a file that has errors.
    do {
      builder.taskFor(sources.values()).call();
    } while (sources.keySet().removeAll(builder.filesWithErrors));
    for (Editor editor : visitAll(Server::countSteps)) {
      List<Source.Edit> edits = new ArrayList<>();
      editor.changes.forEach(change -> edits.addAll(change.edits));
      sources.put(editor.source.toUri(), editor.source.with(edits));
    }
  }

  /** Shows the visitor each tree of the student's files, but for the counting of steps. */
  private List<Editor> visitAll(BiConsumer<Editor, TreePath> visitor) throws IOException {
    JavacTask task = builder.taskFor(sources.values());
    Iterable<? extends CompilationUnitTree> units = task.parse();
    task.analyze();
    List<Editor> editors = new ArrayList<>();
    for (CompilationUnitTree unit : units) {
      URI file = unit.getSourceFile().toUri();
      Editor editor = new Editor(Trees.instance(task), unit, sources.get(file));
      if (!own.contains(file)) {
        continue;
      }
      editors.add(editor);
      new TreePathScanner<Void, Void>() {
        @Override
        public Void scan(Tree tree, Void unused) {
          if (!editor.isWritten(tree) || editor.text(tree).equals(STEP)) {
            return null;
          }
          visitor.accept(editor, new TreePath(getCurrentPath(), tree));
          return super.scan(tree, unused);
        }
      }.scan(new TreePath(unit), null);
    }
    return editors;
  }

  private static void countSteps(Editor editor, TreePath path) {
    Tree tree = path.getLeaf();
    Tree parent = path.getParentPath().getLeaf();
    boolean isBody =
        parent instanceof ForLoopTree && ((ForLoopTree) parent).getStatement() == tree
            || parent instanceof EnhancedForLoopTree
                && ((EnhancedForLoopTree) parent).getStatement() == tree
            || tree instanceof StatementTree
                && (parent instanceof WhileLoopTree || parent instanceof DoWhileLoopTree);
    int start = editor.start(tree);
    int end = editor.end(tree);
    if (isBody && tree.getKind() == Tree.Kind.BLOCK) {
      editor.add(null, List.of(new Source.Edit(start + 1, start + 1, STEP)));
    } else if (isBody) {
      editor.add(
          null, List.of(new Source.Edit(start, start, "{" + STEP), new Source.Edit(end, end, "}")));
    } else if (editor.text(tree).equals("System.exit")) {
      editor.add(null, List.of(editor.edit(tree, "twosat.search.Steps.exit")));
    }
  }

  private static void addChanges(Editor editor, TreePath path) {
    ExpressionChanges.addAll(editor, path);
    NameChanges.addAll(editor, path);
    StatementChanges.addAll(editor, path);
  }

  private String listChanges() throws IOException {
    visitAll(Server::addChanges).forEach(editor -> changes.addAll(editor.changes));
    changes.sort(Comparator.comparing(change -> change.rank));
    current = -2;
    StringJoiner list = new StringJoiner(" ");
    changes.forEach(change -> list.add(own.indexOf(change.source.toUri()) + ":" + change.line));
    return list.toString();
  }

  private String run(int number, long mostSteps, String input)
      throws IOException, ReflectiveOperationException {
    if (number != current) {
      Map<URI, Source> changed = new TreeMap<>(sources);
      if (number >= 0) {
        Editor.Change change = changes.get(number);
        changed.put(change.source.toUri(), change.source.with(change.edits));
      }
      compiles = builder.taskFor(changed.values()).call();
      current = number;
    }
    if (!compiles) {
      return "failed";
    }
    StageFiles.remove();
    Steps.filesAtExit = null;
    Steps.taken = 0;
    Steps.most = mostSteps;
    Method main = builder.freshClass(mainClass).getMethod("main", String[].class);
    main.setAccessible(true);
    try {
      main.invoke(null, (Object) new String[] {input});
    } catch (InvocationTargetException thrown) {
      if (!(thrown.getCause() instanceof Steps.Stop)) {
        return "failed";
      }
    } catch (LinkageError inStaticFields) {
      return "failed";
    }
    String files = Steps.filesAtExit == null ? StageFiles.inBase64() : Steps.filesAtExit;
    return Steps.taken > mostSteps ? "failed" : Steps.taken + "," + files;
  }

  /** Answers requests until there are no more. */
  public static void main(String[] files) throws IOException, ReflectiveOperationException {
    final Scanner requests = new Scanner(System.in);
    final PrintStream answers = System.out;
    System.setIn(InputStream.nullInputStream());
    Server server = new Server(files);
    while (requests.hasNextLine()) {
      System.setOut(new PrintStream(OutputStream.nullOutputStream()));
      String[] words = requests.nextLine().split(" ");
      answers.println(
          words.length == 1
              ? server.listChanges()
              : server.run(Integer.parseInt(words[0]), Long.parseLong(words[1]), words[2]));
      answers.flush();
    }
  }
}

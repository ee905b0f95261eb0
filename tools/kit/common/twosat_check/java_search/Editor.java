package twosat.search;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.type.TypeMirror;

/** Collects the changes of one file. None of them knows what the program is for. */
final class Editor {
  /** In the order in which they are tried. The smaller a change, the likelier its line. */
  enum Rank {
    OPERATOR,
    NAME,
    SWAP,
    CONDITION,
    NUMBER,
    DROPPED,
    MOVED
  }

  static final class Change {
    Rank rank;
    Source source;
    long line;
    List<Source.Edit> edits;
  }

  final List<Change> changes = new ArrayList<>();
  final Trees trees;
  final Source source;
  private final CompilationUnitTree unit;

  Editor(Trees trees, CompilationUnitTree unit, Source source) {
    this.trees = trees;
    this.unit = unit;
    this.source = source;
  }

  int start(Tree tree) {
    return (int) trees.getSourcePositions().getStartPosition(unit, tree);
  }

  int end(Tree tree) {
    return (int) trees.getSourcePositions().getEndPosition(unit, tree);
  }

  /** The compiler adds trees of its own, such as a default constructor. */
  boolean isWritten(Tree tree) {
    return tree != null && end(tree) > start(tree);
  }

  String text(Tree tree) {
    return source.text.substring(start(tree), end(tree));
  }

  String typeOf(TreePath path) {
    TypeMirror type = trees.getTypeMirror(path);
    String name = type == null ? "" : type.toString();
    return name.matches("java.lang.(Integer|Long)|long|short") ? "int" : name;
  }

  Source.Edit edit(Tree tree, String text) {
    return new Source.Edit(start(tree), end(tree), text);
  }

  /** The first edit gives the change its line. */
  void add(Rank rank, List<Source.Edit> edits) {
    Change change = new Change();
    change.rank = rank;
    change.source = source;
    change.line = unit.getLineMap().getLineNumber(edits.get(0).start);
    change.edits = edits;
    changes.add(change);
  }

  /** In each form, %1$s and %2$s stand for the text of the parts. */
  void rewrite(Rank rank, Tree tree, List<? extends Tree> parts, String... forms) {
    Object[] texts = parts.stream().map(this::text).toArray();
    for (String form : forms) {
      add(rank, List.of(edit(tree, String.format(form, texts))));
    }
  }

  void swap(Rank rank, Tree one, Tree other) {
    add(rank, List.of(edit(one, text(other)), edit(other, text(one))));
  }
}

package twosat.search;

import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Scope;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.Element;
import twosat.search.Editor.Rank;

/** Changes that put one name in place of another. */
final class NameChanges {
  // Words of the library that are easily taken for each other.
  private static final List<List<String>> WORDS =
      List.of(
          List.of("min", "max"),
          List.of("print", "println"),
          List.of("add", "push", "addFirst", "addLast"),
          List.of("pop", "peek", "poll", "pollLast", "peekLast", "removeFirst", "removeLast"));

  private NameChanges() {}

  static void addAll(Editor editor, TreePath path) {
    Tree tree = path.getLeaf();
    boolean isName = tree instanceof IdentifierTree || tree instanceof MemberSelectTree;
    Element named = isName ? editor.trees.getElement(path) : null;
    if (named == null || named.getKind().isClass() || named.getKind().isInterface()) {
      return;
    }
    String word = named.getSimpleName().toString();
    Set<String> others = new TreeSet<>();
    WORDS.stream().filter(family -> family.contains(word)).forEach(others::addAll);
    // A text or a path may name a file, and a changed program must write no other.
    boolean isOwn = editor.trees.getTree(named) != null;
    if (isOwn && !named.asType().toString().matches(".*[.](String|File|Path)\\b.*")) {
      for (Element rival : rivalsOf(named, editor, path)) {
        if (rival.asType().toString().equals(named.asType().toString())) {
          others.add(rival.getSimpleName().toString());
        }
      }
    }
    others.removeAll(List.of(word, "this", "super", "<init>"));
    int end = editor.end(tree);
    for (String other : others) {
      Source.Edit edit = new Source.Edit(end - word.length(), end, other);
      editor.add(isOwn ? Rank.NAME : Rank.OPERATOR, List.of(edit));
    }
  }

  private static List<Element> rivalsOf(Element named, Editor editor, TreePath path) {
    if (path.getLeaf() instanceof MemberSelectTree) {
      return new ArrayList<>(named.getEnclosingElement().getEnclosedElements());
    }
    List<Element> rivals = new ArrayList<>();
    Scope scope = editor.trees.getScope(path);
    for (; scope != null && scope.getEnclosingClass() != null; scope = scope.getEnclosingScope()) {
      scope.getLocalElements().forEach(rivals::add);
      rivals.addAll(scope.getEnclosingClass().getEnclosedElements());
    }
    return rivals;
  }
}

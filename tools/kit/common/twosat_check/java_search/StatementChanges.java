package twosat.search;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.util.TreePath;
import java.util.List;
import twosat.search.Editor.Rank;

/** Changes of whole statements. */
final class StatementChanges {
  private StatementChanges() {}

  static void addAll(Editor editor, TreePath path) {
    Tree tree = path.getLeaf();
    if (tree instanceof WhileLoopTree) {
      WhileLoopTree loop = (WhileLoopTree) tree;
      List<Tree> parts = List.of(loop.getCondition(), loop.getStatement());
      editor.rewrite(Rank.OPERATOR, tree, parts, "if %s %s");
    } else if (tree instanceof IfTree && ((IfTree) tree).getElseStatement() == null) {
      IfTree choice = (IfTree) tree;
      List<Tree> parts = List.of(choice.getCondition(), choice.getThenStatement());
      editor.rewrite(Rank.OPERATOR, tree, parts, "while %s { " + Server.STEP + " %s }");
    } else if (editor.text(tree).matches("(break|continue|return);")) {
      editor.rewrite(Rank.OPERATOR, tree, List.of(), "break;", "continue;", "return;");
    }
    Tree parent = path.getParentPath().getLeaf();
    if (!(parent instanceof BlockTree) || tree.getKind() == Tree.Kind.VARIABLE) {
      return;
    }
    editor.rewrite(Rank.DROPPED, tree, List.of(), "");
    List<? extends StatementTree> block = ((BlockTree) parent).getStatements();
    int place = block.indexOf(tree);
    if (place + 1 < block.size()) {
      editor.swap(Rank.MOVED, tree, block.get(place + 1));
    } else {
      int end = editor.end(parent);
      Source.Edit arrival = new Source.Edit(end, end, editor.text(tree));
      editor.add(Rank.MOVED, List.of(editor.edit(tree, ""), arrival));
    }
  }
}

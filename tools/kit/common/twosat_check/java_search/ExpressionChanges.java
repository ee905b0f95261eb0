package twosat.search;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.util.TreePath;
import java.util.List;
import java.util.Map;
import twosat.search.Editor.Rank;

/** Changes of operators, conditions, numbers and calls. */
final class ExpressionChanges {
  private static final Map<String, String> OTHER_OPERATORS =
      Map.ofEntries(
          Map.entry("LESS_THAN", "<= > !="),
          Map.entry("LESS_THAN_EQUAL", "< >= =="),
          Map.entry("GREATER_THAN", ">= < !="),
          Map.entry("GREATER_THAN_EQUAL", "> <= =="),
          Map.entry("EQUAL_TO", "!= <= >="),
          Map.entry("NOT_EQUAL_TO", "== < >"),
          Map.entry("PLUS", "- ^"),
          Map.entry("MINUS", "+"),
          Map.entry("MULTIPLY", "+ /"),
          Map.entry("DIVIDE", "* %%"),
          Map.entry("REMAINDER", "/"),
          Map.entry("XOR", "+ &"),
          Map.entry("CONDITIONAL_AND", "||"),
          Map.entry("CONDITIONAL_OR", "&&"));

  private ExpressionChanges() {}

  static void addAll(Editor editor, TreePath path) {
    Tree tree = path.getLeaf();
    String type = editor.typeOf(path);
    if (tree instanceof BinaryTree && !type.equals("java.lang.String")) {
      changeBinary(editor, path, (BinaryTree) tree);
    } else if (tree instanceof AssignmentTree) {
      AssignmentTree assignment = (AssignmentTree) tree;
      List<Tree> parts = List.of(assignment.getVariable(), assignment.getExpression());
      if (type.equals("int")) {
        editor.rewrite(
            Rank.OPERATOR, tree, parts, "%s = Math.min(%1$s, %2$s)", "%s = Math.max(%1$s, %2$s)");
        editor.rewrite(Rank.SWAP, tree, parts, "%s += %s", "%2$s = %1$s");
      } else if (type.equals("boolean")) {
        editor.rewrite(Rank.OPERATOR, tree, parts, "%s &= %s", "%s |= %s");
      }
    } else if (tree instanceof CompoundAssignmentTree) {
      CompoundAssignmentTree assignment = (CompoundAssignmentTree) tree;
      List<Tree> parts = List.of(assignment.getVariable(), assignment.getExpression());
      editor.rewrite(Rank.OPERATOR, tree, parts, "%s = %s", "%s += %s", "%s -= %s");
    } else if (tree instanceof UnaryTree) {
      List<Tree> operand = List.of(((UnaryTree) tree).getExpression());
      editor.rewrite(Rank.OPERATOR, tree, operand, "%s");
      if (tree.getKind().name().endsWith("CREMENT")) {
        editor.rewrite(Rank.OPERATOR, tree, operand, "++%s", "%s++", "--%s", "%s--");
      }
    } else if (tree instanceof MethodInvocationTree) {
      List<? extends Tree> arguments = ((MethodInvocationTree) tree).getArguments();
      for (int i = 0; i < arguments.size(); i++) {
        if (i > 0) {
          editor.swap(Rank.SWAP, arguments.get(i - 1), arguments.get(i));
        }
        if (type.equals("int")) {
          editor.rewrite(Rank.DROPPED, tree, List.of(arguments.get(i)), "(%s)");
        }
      }
    }
    if (tree instanceof ExpressionTree && isValue(path)) {
      changeValue(editor, tree, type);
    }
  }

  private static void changeBinary(Editor editor, TreePath path, BinaryTree tree) {
    List<Tree> parts = List.of(tree.getLeftOperand(), tree.getRightOperand());
    for (String sign : OTHER_OPERATORS.getOrDefault(tree.getKind().name(), "").split(" ")) {
      if (!sign.isEmpty()) {
        editor.rewrite(Rank.OPERATOR, tree, parts, "((%s) " + sign + " (%s))");
      }
    }
    if (editor.typeOf(path).equals(editor.typeOf(new TreePath(path, parts.get(0))))) {
      editor.rewrite(Rank.DROPPED, tree, parts, "%1$s", "%2$s");
      editor.swap(Rank.SWAP, parts.get(0), parts.get(1));
    }
    if (tree.getKind().name().endsWith("EQUAL_TO")) {
      String not = tree.getKind() == Tree.Kind.EQUAL_TO ? "" : "!";
      editor.rewrite(Rank.OPERATOR, tree, parts, not + "java.util.Objects.equals(%s, %s)");
    }
  }

  private static void changeValue(Editor editor, Tree tree, String type) {
    List<Tree> whole = List.of(tree);
    if (type.equals("boolean")) {
      editor.rewrite(Rank.CONDITION, tree, whole, "(!(%s))", "Boolean.TRUE");
    } else if (type.equals("int")) {
      editor.rewrite(Rank.NUMBER, tree, whole, "((%s) + 1)", "((%s) - 1)", "(-(%s))");
      if (!(tree instanceof LiteralTree)) {
        editor.rewrite(Rank.MOVED, tree, whole, "((%s) * 2)", "Math.abs(%s)");
      }
    }
  }

  /** Whether the expression is read, and is not only parentheses or the name of a type. */
  private static boolean isValue(TreePath path) {
    Tree tree = path.getLeaf();
    Tree parent = path.getParentPath().getLeaf();
    boolean isSet =
        parent instanceof AssignmentTree && ((AssignmentTree) parent).getVariable() == tree
            || parent instanceof CompoundAssignmentTree
                && ((CompoundAssignmentTree) parent).getVariable() == tree
            || parent.getKind().name().endsWith("CREMENT");
    return !isSet
        && tree.getKind() != Tree.Kind.PARENTHESIZED
        && parent.getKind() != Tree.Kind.EXPRESSION_STATEMENT
        && parent.getKind() != Tree.Kind.PARAMETERIZED_TYPE;
  }
}

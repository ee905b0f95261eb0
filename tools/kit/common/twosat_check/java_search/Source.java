package twosat.search;

import java.net.URI;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import javax.tools.SimpleJavaFileObject;

/** The text of a file. */
final class Source extends SimpleJavaFileObject {
  /** Puts a text in place of the characters from start up to end. */
  static final class Edit {
    final int start;
    final int end;
    final String text;

    Edit(int start, int end, String text) {
      this.start = start;
      this.end = end;
      this.text = text;
    }
  }

  final String text;

  Source(URI file, String text) {
    super(file, Kind.SOURCE);
    this.text = text;
  }

  /** The edits must not overlap. */
  Source with(List<Edit> edits) {
    List<Edit> sorted = new ArrayList<>(edits);
    sorted.sort(Comparator.comparingInt(edit -> -edit.start));
    StringBuilder changed = new StringBuilder(text);
    sorted.forEach(edit -> changed.replace(edit.start, edit.end, edit.text));
    return new Source(toUri(), changed.toString());
  }

  @Override
  public CharSequence getCharContent(boolean ignoresErrors) {
    return text;
  }
}

package twosat.search;

import com.sun.source.util.JavacTask;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.Writer;
import java.net.URI;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.tools.Diagnostic;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** Compiles sources into memory. */
final class Builder extends ForwardingJavaFileManager<JavaFileManager> {
  private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();
  // The usual way to join strings is slow the first time, and here each time is the first.
  private static final List<String> OPTIONS =
      List.of("-proc:none", "-g:lines", "-nowarn", "-XDstringConcat=inline");

  /** Of the last task. */
  final Set<URI> filesWithErrors = new HashSet<>();

  private final Map<String, ByteArrayOutputStream> classes = new HashMap<>();

  Builder() {
    super(JAVAC.getStandardFileManager(null, null, null));
  }

  JavacTask taskFor(Collection<Source> sources) {
    classes.clear();
    filesWithErrors.clear();
    return (JavacTask) JAVAC.getTask(Writer.nullWriter(), this, this::note, OPTIONS, null, sources);
  }

  private void note(Diagnostic<? extends JavaFileObject> message) {
    if (message.getKind() == Diagnostic.Kind.ERROR && message.getSource() != null) {
      filesWithErrors.add(message.getSource().toUri());
    }
  }

  @Override
  public JavaFileObject getJavaFileForOutput(
      Location place, String name, JavaFileObject.Kind kind, FileObject sibling) {
    return new SimpleJavaFileObject(URI.create("memory:/class"), kind) {
      @Override
      public OutputStream openOutputStream() {
        return classes.computeIfAbsent(name, key -> new ByteArrayOutputStream());
      }
    };
  }

  /** A class of the last task, with its static fields as new. */
  Class<?> freshClass(String wanted) throws ClassNotFoundException {
    return new ClassLoader(Steps.class.getClassLoader()) {
      @Override
      protected Class<?> findClass(String name) throws ClassNotFoundException {
        if (!classes.containsKey(name)) {
          throw new ClassNotFoundException(name);
        }
        return defineClass(name, classes.get(name).toByteArray(), 0, classes.get(name).size());
      }
    }.loadClass(wanted);
  }
}

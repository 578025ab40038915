package dev.lockcheck.audit.input;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import org.jspecify.annotations.Nullable;

/** One source file's tree, as parsed and before the compiler rewrites it. */
final class Syntax {
  final Source source;
  final CompilationUnitTree unit;

  private final SourcePositions positions;
  private final List<Tree> nodes = new ArrayList<>();

  Syntax(JavaCompiler javac, JavaFileManager files, Source source) {
    this.source = source;
    JavacTask task =
        (JavacTask)
            javac.getTask(
                Writer.nullWriter(),
                files,
                ignored -> {},
                List.of("-proc:none"),
                null,
                List.of(source));
    try {
      unit = task.parse().iterator().next();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    positions = Trees.instance(task).getSourcePositions();
    new TreeScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
        if (tree != null) {
          nodes.add(tree);
        }
        return super.scan(tree, null);
      }
    }.scan(unit, null);
  }

  int start(Tree tree) {
    return (int) positions.getStartPosition(unit, tree);
  }

  int end(Tree tree) {
    return (int) positions.getEndPosition(unit, tree);
  }

  <T extends Tree> List<T> all(Class<T> kind) {
    return nodes.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** The nodes of this kind around a position, outermost first. */
  <T extends Tree> List<T> around(long position, Class<T> kind) {
    return all(kind).stream().filter(n -> start(n) <= position && position < end(n)).toList();
  }

  <T extends Tree> Optional<T> outermost(long position, Class<T> kind) {
    return around(position, kind).stream().findFirst();
  }

  String qualified(CharSequence simpleName) {
    return source.packageName().isEmpty()
        ? simpleName.toString()
        : source.packageName() + "." + simpleName;
  }

  List<String> topLevelClasses() {
    return unit.getTypeDecls().stream()
        .filter(ClassTree.class::isInstance)
        .map(type -> qualified(((ClassTree) type).getSimpleName()))
        .toList();
  }
}

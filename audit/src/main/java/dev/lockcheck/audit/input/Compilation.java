package dev.lockcheck.audit.input;

import dev.lockcheck.contract.BadInputException;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticListener;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Runs javac, and again after each round of repairs, until the sources compile or cannot. */
final class Compilation {
  private static final List<String> OPTIONS =
      List.of("-g", "-proc:none", "-Xlint:none", "-nowarn", "-Xmaxerrs", "10000");

  /** With errors in more siblings than this, a whole project has been drawn in. */
  private static final int FEW_SIBLINGS = 5;

  private final JavaCompiler javac;
  private final List<Source> audited;
  private final List<Source> roots;
  private final Siblings siblings;
  private final Set<String> notes = new LinkedHashSet<>();
  private final List<CompilerFiles.Compiled> classes;
  private boolean pruned;

  Compilation(List<Source> audited, List<Path> classpath) throws IOException {
    javac = ToolProvider.getSystemJavaCompiler();
    if (javac == null) {
      throw new BadInputException(
          "This Java has no compiler. Run lockcheck on a JDK, or give it compiled classes.");
    }
    this.audited = audited;
    roots = new ArrayList<>(audited);
    siblings = new Siblings(audited, classpath);
    try (StandardJavaFileManager standard =
        javac.getStandardFileManager(ignored -> {}, Locale.ROOT, StandardCharsets.UTF_8)) {
      standard.setLocationFromPaths(StandardLocation.CLASS_PATH, classpath);
      standard.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
      // Even with -proc:none, javac starts plugins from the class path unless this is set.
      standard.setLocationFromPaths(StandardLocation.ANNOTATION_PROCESSOR_PATH, List.of());
      classes = compile(standard);
    }
  }

  private List<CompilerFiles.Compiled> compile(StandardJavaFileManager standard) {
    Function<Source, Syntax> parser = source -> new Syntax(javac, standard, source);
    while (true) {
      CompilerFiles files = new CompilerFiles(standard, siblings);
      List<Diagnostic<? extends JavaFileObject>> errors = errorsOf(files);
      if (errors.isEmpty()) {
        return files.compiled;
      }
      mend(errors, parser);
    }
  }

  /** Changes something that may cure the errors, or reports them. */
  private void mend(
      List<Diagnostic<? extends JavaFileObject>> errors, Function<Source, Syntax> parser) {
    if (errors.stream().anyMatch(e -> "compiler.err.duplicate.class".equals(e.getCode()))) {
      CompileErrors.refuseDuplicates(roots.stream().map(parser).toList());
    }
    Set<Source> broken = sourcesOf(errors);
    long brokenSiblings = brokenSiblings(errors);
    if (brokenSiblings > FEW_SIBLINGS && pruneOnce(parser)) {
      return;
    }
    Map<Source, Syntax> parsed = new LinkedHashMap<>();
    broken.forEach(source -> parsed.put(source, parser.apply(source)));
    List<Problem> problems = errors.stream().map(error -> Problem.of(error, parsed)).toList();
    boolean changed =
        addMisnamedSiblings(problems)
            || repair(parsed, problems)
            || (brokenSiblings > 0 && pruneOnce(parser));
    if (!changed) {
      throw CompileErrors.describe(problems);
    }
  }

  private boolean pruneOnce(Function<Source, Syntax> parser) {
    if (pruned) {
      return false;
    }
    pruned = true;
    new Pruning(audited, siblings, parser).apply(roots, notes);
    notes.add(
        "Some sibling sources do not compile in full, so their unused static methods were left"
            + " out, and every main() and toString().");
    return true;
  }

  private List<Diagnostic<? extends JavaFileObject>> errorsOf(CompilerFiles files) {
    List<Diagnostic<? extends JavaFileObject>> errors = new ArrayList<>();
    DiagnosticListener<JavaFileObject> listener =
        diagnostic -> {
          if (diagnostic.getKind() == Diagnostic.Kind.ERROR) {
            errors.add(diagnostic);
            if (!pruned && brokenSiblings(errors) > FEW_SIBLINGS) {
              // The only way to stop javac before it has checked that whole project.
              throw new CancellationException();
            }
          }
        };
    boolean compiled = false;
    try {
      compiled = javac.getTask(Writer.nullWriter(), files, listener, OPTIONS, null, roots).call();
    } catch (RuntimeException e) {
      if (!(e.getCause() instanceof CancellationException)) {
        throw e;
      }
    }
    if (!compiled && errors.isEmpty()) {
      throw new BadInputException(
          "The Java compiler gave up on %s%s: the code is too large or too deeply nested."
              .formatted(roots.get(0).path(), roots.size() > 1 ? " and the other files" : ""));
    }
    return errors;
  }

  private static Set<Source> sourcesOf(List<Diagnostic<? extends JavaFileObject>> errors) {
    Set<Source> sources = new LinkedHashSet<>();
    for (Diagnostic<? extends JavaFileObject> error : errors) {
      if (error.getSource() instanceof Source source) {
        sources.add(source);
      }
    }
    return sources;
  }

  private long brokenSiblings(List<Diagnostic<? extends JavaFileObject>> errors) {
    return sourcesOf(errors).stream().filter(source -> !audited.contains(source)).count();
  }

  /** javac looks for a class only in the file of its name. */
  private boolean addMisnamedSiblings(List<Problem> problems) {
    int before = roots.size();
    for (String missing :
        problems.stream().flatMap(p -> p.candidates().stream()).distinct().toList()) {
      List<Source> holders =
          siblings.inPackage(missing.substring(0, Math.max(missing.lastIndexOf('.'), 0))).stream()
              .filter(source -> source.mayDeclare(missing.replace('.', '/')))
              .filter(source -> !LoggingStubs.isStub(source))
              .toList();
      if (holders.size() == 1 && !roots.contains(holders.get(0))) {
        roots.add(holders.get(0));
      }
    }
    return roots.size() > before;
  }

  private boolean repair(Map<Source, Syntax> parsed, List<Problem> problems) {
    boolean repaired = false;
    for (Syntax syntax : parsed.values()) {
      List<Problem> own = problems.stream().filter(p -> syntax.equals(p.syntax())).toList();
      repaired |= new Repairs(syntax, notes).apply(own);
    }
    return repaired;
  }

  void writeTo(Path auditedRoot, Path siblingRoot) throws IOException {
    for (CompilerFiles.Compiled compiled : classes) {
      Binaries.write(
          audited.contains(compiled.source()) ? auditedRoot : siblingRoot,
          compiled.name().replace('.', '/'),
          compiled.bytes().toByteArray());
    }
  }

  /** The user's files that went into the classes. */
  List<Source> sources() {
    return used().filter(source -> !LoggingStubs.isStub(source)).toList();
  }

  List<String> notes() {
    Stream<String> stubbed =
        used()
            .filter(LoggingStubs::isStub)
            .map(
                stub ->
                    stub.packageName() + " is not on the class path, so its loggers do nothing.");
    return Stream.concat(notes.stream(), stubbed).distinct().toList();
  }

  private Stream<Source> used() {
    return classes.stream().map(CompilerFiles.Compiled::source).distinct();
  }
}

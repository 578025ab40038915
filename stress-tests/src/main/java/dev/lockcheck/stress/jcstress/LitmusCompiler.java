package dev.lockcheck.stress.jcstress;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.lockcheck.contract.BadInputException;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.openjdk.jcstress.infra.processors.JCStressTestProcessor;
import org.openjdk.jcstress.infra.runners.TestList;
import org.openjdk.jcstress.util.TestLineReader;

/** Compiles jcstress tests. No processor but jcstress's own runs, whatever the class path holds. */
final class LitmusCompiler {
  private static final int ERRORS_SHOWN = 10;

  private LitmusCompiler() {}

  /** Returns the name of each test, and how many actors it has. */
  static SortedMap<String, Integer> compile(List<Path> sources, List<Path> classpath, Path classes)
      throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    if (javac == null) {
      throw new BadInputException("This Java has no compiler. Run lockcheck on a JDK.");
    }
    if (sources.isEmpty()) {
      throw new BadInputException("jcstress needs the tests as .java files, and none was given.");
    }
    for (Path source : sources) {
      if (!Files.isRegularFile(source) || !source.toString().endsWith(".java")) {
        throw new BadInputException(source + " is not a .java file.");
      }
    }
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, Locale.ROOT, UTF_8)) {
      files.setLocationFromPaths(StandardLocation.CLASS_PATH, classpath);
      files.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(classes));
      files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
      // An empty processor path also keeps out compiler plug-ins that start by themselves.
      files.setLocationFromPaths(StandardLocation.ANNOTATION_PROCESSOR_PATH, List.of());
      JavaCompiler.CompilationTask task =
          javac.getTask(
              new StringWriter(),
              files,
              diagnostics,
              List.of("-g", "-nowarn"),
              null,
              files.getJavaFileObjectsFromPaths(sources));
      task.setProcessors(List.of(new JCStressTestProcessor()));
      if (!task.call()) {
        throw new BadInputException(
            "The tests do not compile with jcstress, which needs public classes in a named package:\n"
                + errors(diagnostics));
      }
    }
    SortedMap<String, Integer> tests = readList(classes.resolve(TestList.LIST.substring(1)));
    if (tests.isEmpty()) {
      throw new BadInputException("The sources hold no class annotated with @JCStressTest.");
    }
    return tests;
  }

  private static String errors(DiagnosticCollector<JavaFileObject> diagnostics) {
    return diagnostics.getDiagnostics().stream()
        .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
        .limit(ERRORS_SHOWN)
        .map(Object::toString)
        .collect(joining("\n"));
  }

  private static SortedMap<String, Integer> readList(Path list) throws IOException {
    SortedMap<String, Integer> tests = new TreeMap<>();
    for (String line : Files.exists(list) ? Files.readAllLines(list) : List.<String>of()) {
      TestLineReader fields = new TestLineReader(line);
      if (fields.isCorrect()) {
        String name = fields.nextString();
        // The binary name, the runner and the description come before the number of actors.
        for (int skipped = 0; skipped < 3; skipped++) {
          fields.nextString();
        }
        tests.put(name, fields.nextInt());
      }
    }
    return tests;
  }
}

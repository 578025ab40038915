package dev.lockcheck.contract.driver;

import dev.lockcheck.contract.BadInputException;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Compiles the expression of {@code --new} into a class that a driver calls. */
final class ExpressionCompiler {
  private static final String SOURCE =
      """
      %s
      %s
      import java.time.*;
      import java.util.concurrent.*;
      import java.util.concurrent.locks.*;
      final class %s {
        %s create(int threads) throws Throwable {
          return %s;
        }
      }
      """;

  private ExpressionCompiler() {}

  static Value.Expression compile(
      String expression, Classes classes, String lock, List<Path> classpath, Path output) {
    String factory = DriverWriter.nameFor(lock, "") + "$new";
    String folder = Classes.packageOf(factory);
    String type = canonicalName(classes, lock);
    String source =
        SOURCE.formatted(
            folder.isEmpty() ? "" : "package " + Classes.binaryName(folder).replaceFirst(".$", ";"),
            folder.isEmpty() ? "" : "import " + type + ";",
            factory.substring(folder.length()),
            type,
            expression);
    String errors = errors(source, classpath, output);
    if (!errors.isEmpty()) {
      throw new BadInputException(
          "--new '"
              + expression
              + "' does not compile to a "
              + type
              + ":\n"
              + errors.indent(2).stripTrailing());
    }
    return new Value.Expression(expression, factory);
  }

  private static String canonicalName(Classes classes, String name) {
    return classes
        .find(name)
        .flatMap(Classes::outerOf)
        .map(outer -> canonicalName(classes, outer) + "." + Classes.simpleName(name))
        .orElse(Classes.binaryName(name));
  }

  private static String errors(String source, List<Path> classpath, Path output) {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    if (javac == null) {
      throw new BadInputException("--new needs a Java compiler. Run lockcheck on a JDK.");
    }
    JavaFileObject file =
        new SimpleJavaFileObject(URI.create("string:///New.java"), JavaFileObject.Kind.SOURCE) {
          @Override
          public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return source;
          }
        };
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    try (StandardJavaFileManager files =
        javac.getStandardFileManager(diagnostics, Locale.ROOT, StandardCharsets.UTF_8)) {
      files.setLocationFromPaths(
          StandardLocation.CLASS_OUTPUT, List.of(Files.createDirectories(output)));
      files.setLocationFromPaths(StandardLocation.CLASS_PATH, classpath);
      files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
      // javac looks for plugins on the class path unless there is a processor path.
      files.setLocationFromPaths(StandardLocation.ANNOTATION_PROCESSOR_PATH, List.of());
      List<String> options = List.of("-proc:none", "-g:none", "-source", "17", "-target", "17");
      javac.getTask(null, files, diagnostics, options, null, List.of(file)).call();
    } catch (IOException e) {
      throw new BadInputException("Cannot write a driver under " + output + ": " + e, e);
    }
    return diagnostics.getDiagnostics().stream()
        .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
        .map(diagnostic -> diagnostic.getMessage(Locale.ROOT))
        .collect(Collectors.joining("\n"));
  }
}

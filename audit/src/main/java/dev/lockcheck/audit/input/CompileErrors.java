package dev.lockcheck.audit.input;

import dev.lockcheck.contract.BadInputException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Words for code that does not compile. */
final class CompileErrors {
  private static final int SHOWN = 5;
  private static final int LINE_WIDTH = 160;

  private CompileErrors() {}

  static BadInputException declaredTwice(Path first, Path second, String className) {
    return new BadInputException(
        "%s and %s both declare %s. Audit them one at a time.".formatted(first, second, className));
  }

  static void refuseDuplicates(List<Syntax> files) {
    Map<String, Source> declaring = new HashMap<>();
    for (Syntax file : files) {
      for (String name : file.topLevelClasses()) {
        Source earlier = declaring.putIfAbsent(name, file.source);
        if (earlier != null && !earlier.equals(file.source)) {
          throw declaredTwice(earlier.path(), file.source.path(), name);
        }
      }
    }
  }

  /** A missing class causes errors of other kinds, so it is reported alone. */
  static BadInputException describe(List<Problem> problems) {
    Map<String, String> missing = new LinkedHashMap<>();
    for (Problem problem : problems) {
      if (!problem.missing().isEmpty()) {
        missing.putIfAbsent(
            Problem.lastName(problem.missing()),
            place(problem) + ": cannot find " + problem.missing());
      }
    }
    if (!missing.isEmpty()) {
      return new BadInputException(
          "The code needs classes that are missing:\n"
              + list(List.copyOf(missing.values()))
              + "Add their jars or folders with --classpath, or keep their sources under the same"
              + " package root.");
    }
    return new BadInputException(
        "The code does not compile:\n"
            + list(problems.stream().map(CompileErrors::quote).toList())
            + "Mend it, or give only the files that compile.");
  }

  private static String quote(Problem problem) {
    String message = place(problem) + ": " + problem.error().getMessage(Locale.ROOT);
    Syntax syntax = problem.syntax();
    if (syntax == null || problem.error().getLineNumber() < 1) {
      return message;
    }
    String line =
        syntax
            .source
            .original()
            .lines()
            .skip(problem.error().getLineNumber() - 1)
            .findFirst()
            .orElse("")
            .strip();
    return message + "\n    " + line.substring(0, Math.min(line.length(), LINE_WIDTH));
  }

  private static String place(Problem problem) {
    Syntax syntax = problem.syntax();
    return syntax == null ? "javac" : syntax.source.path() + ":" + problem.error().getLineNumber();
  }

  private static String list(List<String> items) {
    String more = items.size() > SHOWN ? "\nand " + (items.size() - SHOWN) + " more" : "";
    String text = items.stream().limit(SHOWN).collect(Collectors.joining("\n", "", more));
    return text.replaceAll("[\\p{Cc}\\p{Cf}&&[^\\n\\t]]", "?").indent(2);
  }
}

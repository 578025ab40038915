package dev.lockcheck.audit.input;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Sources of loggers that do nothing, for code whose logging jar is missing. The real classes are
 * used if they are on the class path.
 */
final class LoggingStubs {
  private static final Path FOLDER = Path.of("logging stubs");
  private static final List<String> LEVELS =
      List.of("Trace", "Debug", "Info", "Warn", "Error", "Fatal");

  private LoggingStubs() {}

  static boolean isStub(Source source) {
    return source.path().startsWith(FOLDER);
  }

  static List<Source> inPackage(String name) {
    return switch (name) {
      case "org.slf4j" ->
          List.of(
              logger(name, "Logger", ""),
              type(name, "LoggerFactory", factory("Logger", "getLogger")));
      case "org.apache.commons.logging" ->
          List.of(logger(name, "Log", ""), type(name, "LogFactory", factory("Log", "getLog")));
      case "org.apache.log4j" ->
          List.of(
              logger(name, "Logger", factory("Logger", "getLogger") + root() + byLevel()),
              type(name, "LogManager", factory("Logger", "getLogger") + root()),
              type(name, "BasicConfigurator", "public static void configure() {}"),
              level(name));
      case "org.apache.logging.log4j" ->
          List.of(
              logger(name, "Logger", byLevel()),
              type(
                  name,
                  "LogManager",
                  factory("Logger", "getLogger")
                      + factory("Logger", "getFormatterLogger")
                      + root()),
              level(name));
      default -> List.of();
    };
  }

  private static Source logger(String packageName, String name, String more) {
    String methods =
        LEVELS.stream()
            .map(
                level ->
                    """
                    public boolean is%1$sEnabled() { return false; }
                    public void %2$s(Object message) {}
                    public void %2$s(Object message, Object... arguments) {}
                    public void %2$s(java.util.function.Supplier<?> message) {}
                    public void %2$s(String message, java.util.function.Supplier<?>... arguments) {}
                    """
                        .formatted(level, level.toLowerCase(Locale.ROOT)))
            .collect(Collectors.joining());
    return type(packageName, name, methods + more);
  }

  private static String factory(String logger, String method) {
    return "public static %1$s %2$s(Object... name) { return new %1$s(); }\n"
        .formatted(logger, method);
  }

  private static String root() {
    return factory("Logger", "getRootLogger");
  }

  private static String byLevel() {
    return """
        public void log(Level level, Object message, Object... arguments) {}
        public void setLevel(Level level) {}
        public boolean isEnabled(Level level) { return false; }
        public boolean isEnabledFor(Level level) { return false; }
        """;
  }

  private static Source level(String packageName) {
    return type(
        packageName,
        "Level",
        Stream.concat(LEVELS.stream(), Stream.of("All", "Off"))
            .map(level -> level.toUpperCase(Locale.ROOT) + " = new Level()")
            .collect(Collectors.joining(", ", "public static final Level ", ";")));
  }

  private static Source type(String packageName, String name, String body) {
    return new Source(
        FOLDER.resolve(packageName).resolve(name + ".java"),
        "package %s; public class %s { %s }".formatted(packageName, name, body));
  }
}

package dev.lockcheck.audit.input;

import dev.lockcheck.contract.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.SimpleJavaFileObject;

/** A source file as the compiler sees it: decoded, and perhaps repaired with its lines in place. */
final class Source extends SimpleJavaFileObject {
  private static final Pattern PACKAGE =
      Pattern.compile(
          "(?:[\\s\\h]++|//[^\\n]*+|/\\*.*?\\*/)*+package[\\s\\h]++([^;/]++)", Pattern.DOTALL);

  private final Path path;
  private final String original;
  private final String packageName;
  private String text;

  Source(Path path, String text) {
    super(path.toAbsolutePath().normalize().toUri(), Kind.SOURCE);
    this.path = path;
    this.original = text;
    this.text = text;
    Matcher declaration = PACKAGE.matcher(text);
    packageName = declaration.lookingAt() ? declaration.group(1).replaceAll("[\\s\\h]", "") : "";
  }

  static Source read(Path path) throws IOException {
    return new Source(
        path,
        Decoder.decode(Files.readAllBytes(path))
            .orElseThrow(() -> new BadInputException(path + " is not a text file.")));
  }

  Path path() {
    return path;
  }

  Path folder() {
    return Path.of(toUri()).resolve("..").normalize();
  }

  String fileName() {
    return path.getFileName().toString();
  }

  String packageName() {
    return packageName;
  }

  /** The class that a file of this name would usually hold. */
  String usualClass() {
    String simple = fileName().substring(0, fileName().length() - Kind.SOURCE.extension.length());
    return packageName.isEmpty() ? simple : packageName + "." + simple;
  }

  /** Whether it seems to declare this class or its outer class, judging without a parse. */
  boolean mayDeclare(String internalName) {
    int slash = internalName.lastIndexOf('/');
    String simple = internalName.substring(slash + 1).replaceFirst("(?<=.)\\$.*", "");
    return packageName.equals(internalName.substring(0, Math.max(slash, 0)).replace('/', '.'))
        && original.contains(simple)
        && Pattern.compile("\\b(class|interface|enum|record)\\s+" + Pattern.quote(simple) + "\\b")
            .matcher(original)
            .find();
  }

  String original() {
    return original;
  }

  String text() {
    return text;
  }

  /** Puts {@code replacement} for a stretch of the text, and keeps the stretch's line ends. */
  void replace(int start, int end, String replacement) {
    String blank = text.substring(start, end).replaceAll("[^\\n]", " ");
    text = text.substring(0, start) + replacement + blank + text.substring(end);
  }

  @Override
  public CharSequence getCharContent(boolean ignoreEncodingErrors) {
    return text;
  }

  /** A public class may be saved under any name. */
  @Override
  public boolean isNameCompatible(String simpleName, Kind kind) {
    return kind == Kind.SOURCE && !simpleName.endsWith("-info");
  }
}

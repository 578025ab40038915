package dev.lockcheck.modelchecks.jpf;

import dev.lockcheck.contract.Engine;
import dev.lockcheck.contract.Evidence;
import dev.lockcheck.contract.Settings;
import dev.lockcheck.contract.Subject;
import dev.lockcheck.modelchecks.jpf.Installation.Unavailable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Checks locks exhaustively on Java PathFinder, under sequential consistency whatever the settings
 * say. A check's {@code millis} is its search alone, without the start of the JVM or of JPF.
 */
public final class JpfEngine implements Engine {
  static final String NAME = "jpf";

  /** The native class path for each work folder and installation, as compiling takes a second. */
  private final Map<List<Path>, List<Path>> compiled = new HashMap<>();

  public JpfEngine() {}

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Optional<String> unavailable() {
    try {
      Installation.find();
      return Optional.empty();
    } catch (Unavailable e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }

  @Override
  public Evidence check(Subject subject, Settings settings) {
    return checkAll(List.of(subject), settings).get(0);
  }

  @Override
  public List<Evidence> checkAll(List<Subject> subjects, Settings settings) {
    String reason;
    try {
      Installation jpf = Installation.find();
      Path root = settings.workDirectory().toAbsolutePath().normalize().resolve(NAME);
      return new Batch(jpf, extension(jpf, root.resolve("extension")), root, settings)
          .check(subjects);
    } catch (Unavailable e) {
      reason = String.valueOf(e.getMessage());
    } catch (IOException e) {
      reason = "JPF could not be started: " + e.getMessage();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      reason = "the check was interrupted";
    }
    return Collections.nCopies(subjects.size(), Verdicts.incomplete(reason, settings));
  }

  private synchronized List<Path> extension(Installation jpf, Path directory) throws IOException {
    List<Path> key = List.of(directory, jpf.home());
    List<Path> classpath = compiled.get(key);
    if (classpath == null || !Files.isDirectory(directory)) {
      classpath = Extension.compile(jpf, directory);
      compiled.put(key, classpath);
    }
    return classpath;
  }
}

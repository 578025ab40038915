package dev.lockcheck.audit.input;

import dev.lockcheck.contract.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Loads source files, class files, folders and jars. */
public final class Inputs {
  private Inputs() {}

  /**
   * Compiles and gathers what {@code paths} hold, in a new folder under {@code workDirectory}.
   *
   * @param paths may be empty, when the lock is in a library or the JDK
   * @param classpath jars and folders, of classes or of sources; {@code folder/*} means its jars
   * @throws BadInputException if anything is missing, corrupt, too large or does not compile
   */
  public static Program load(List<Path> paths, List<Path> classpath, Path workDirectory) {
    try {
      Path work = Files.createTempDirectory(Files.createDirectories(workDirectory), "input");
      return load(new InputFiles(paths, classpath, workDirectory), work);
    } catch (IOException e) {
      throw unreadable(e);
    } catch (UncheckedIOException e) {
      throw unreadable(e.getCause() == null ? new IOException(e) : e.getCause());
    }
  }

  /** The source files among {@code paths}, and in the folders among them. */
  public static List<Path> sourceFiles(List<Path> paths, Path workDirectory) throws IOException {
    return new InputFiles(paths, List.of(), workDirectory).sources;
  }

  private static Program load(InputFiles files, Path work) throws IOException {
    Path compiled = work.resolve("compiled");
    Path copied = work.resolve("copied");
    Path siblings = work.resolve("siblings");
    List<Source> sources = new ArrayList<>();
    for (Path file : files.sources) {
      sources.add(Source.read(file));
    }
    Binaries.copyClasses(files.classes, sources, copied);

    List<Path> audited = new ArrayList<>(files.jars);
    if (Files.exists(copied)) {
      audited.add(0, copied);
    }
    List<Path> libraries = new ArrayList<>(files.libraries);
    if (sources.isEmpty()) {
      return new Program(audited, libraries, Map.of(), List.of());
    }

    List<Path> visible = new ArrayList<>(audited);
    visible.addAll(libraries);
    Compilation compilation = new Compilation(sources, visible);
    compilation.writeTo(compiled, siblings);
    audited.add(0, Files.createDirectories(compiled));
    if (Files.exists(siblings)) {
      libraries.add(0, siblings);
    }
    return new Program(audited, libraries, byName(compilation.sources()), compilation.notes());
  }

  private static Map<String, String> byName(List<Source> sources) {
    Map<String, String> texts = new HashMap<>();
    Set<String> shared = new HashSet<>();
    for (Source source : sources) {
      if (texts.put(source.fileName(), source.original()) != null) {
        shared.add(source.fileName());
      }
    }
    texts.keySet().removeAll(shared);
    return texts;
  }

  private static BadInputException unreadable(IOException e) {
    String cause = e instanceof AccessDeniedException ? ": permission denied" : "";
    return new BadInputException("Cannot use " + e.getMessage() + cause + ".", e);
  }
}

package dev.lockcheck.modelchecks.jpf;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;

/** A built jpf-core, and a Java 17 to run it on. */
record Installation(Path home, Path javaHome) {
  static final String GUIDE = "https://github.com/javapathfinder/jpf-core/wiki/How-to-install-JPF";
  private static final int JAVA_17_CLASS_FILE = 61;
  private static final Pattern REFERENCE = Pattern.compile("\\$\\{([^}]+)}");
  private static final int NESTING_LIMIT = 20;

  /** Why JPF cannot run here, and the cure. */
  static final class Unavailable extends Exception {
    private static final long serialVersionUID = 1L;

    Unavailable(String reason) {
      super(reason);
    }
  }

  static Installation find() throws Unavailable {
    return find(System.getProperties(), System.getenv());
  }

  static Installation find(Properties system, Map<String, String> environment) throws Unavailable {
    try {
      Path home = home(system, environment).toAbsolutePath().normalize();
      requireBuilt(home);
      return new Installation(home, Java17.find(system, environment));
    } catch (IOException | IllegalArgumentException e) {
      throw notInstalled("Java PathFinder's installation cannot be read: " + e.getMessage());
    }
  }

  Path jar() {
    return home.resolve("build/jpf.jar");
  }

  Path launcher() {
    return home.resolve("build/RunJPF.jar");
  }

  /** The value of a system property, or else of an environment variable. */
  static Optional<Path> setting(
      String property, String variable, Properties system, Map<String, String> environment) {
    return Stream.of(system.getProperty(property, ""), environment.getOrDefault(variable, ""))
        .filter(value -> !value.isBlank())
        .findFirst()
        .map(Path::of);
  }

  private static Path home(Properties system, Map<String, String> environment)
      throws IOException, Unavailable {
    Optional<Path> named = setting("lockcheck.jpf.home", "JPF_HOME", system, environment);
    if (named.isPresent()) {
      return named.get();
    }
    Path folder = Path.of(system.getProperty("user.home", ""), ".jpf");
    Path file = folder.resolve("site.properties");
    if (!Files.isRegularFile(file)) {
      throw notInstalled("Java PathFinder is not installed");
    }
    Properties site = new Properties(system);
    site.setProperty("config_path", folder.toString());
    try (InputStream in = Files.newInputStream(file)) {
      site.load(in);
    }
    String home = site.getProperty("jpf-core", "").strip();
    for (int i = 0; i < NESTING_LIMIT; i++) {
      home =
          REFERENCE
              .matcher(home)
              .replaceAll(
                  name -> Matcher.quoteReplacement(site.getProperty(name.group(1), "").strip()));
    }
    if (home.isEmpty()) {
      throw notInstalled(file + " does not set jpf-core");
    }
    return folder.resolve(home);
  }

  private static void requireBuilt(Path home) throws IOException, Unavailable {
    for (String part : new String[] {"jpf.properties", "build/jpf.jar", "build/jpf-classes.jar"}) {
      if (!Files.isRegularFile(home.resolve(part))) {
        throw notInstalled(home + " is not a built Java PathFinder, as it has no " + part);
      }
    }
    try (JarFile jar = new JarFile(home.resolve("build/jpf.jar").toFile())) {
      ZipEntry main = jar.getEntry("gov/nasa/jpf/JPF.class");
      if (main == null || majorVersion(jar.getInputStream(main)) != JAVA_17_CLASS_FILE) {
        throw notInstalled("The Java PathFinder in " + home + " is not built for Java 17");
      }
    }
  }

  private static int majorVersion(InputStream classFile) throws IOException {
    classFile.skipNBytes(Integer.BYTES + Short.BYTES);
    return new DataInputStream(classFile).readUnsignedShort();
  }

  private static Unavailable notInstalled(String problem) {
    return new Unavailable(
        problem
            + ". Build jpf-core's branch java-17 ("
            + GUIDE
            + ") and name it with --jpf-home, JPF_HOME or ~/.jpf/site.properties.");
  }
}
